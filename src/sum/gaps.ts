// `bracket` in doubles: the entries read so far, held as the unread gaps between them.
// Invariant: the sum lies from `low` to `low + area`, where a gap's area is its height times its unread entries.
import TinyQueue from "tinyqueue";
import type { Entry } from "./entries.js";
import { type Bounds, centred, type Scaling, Tally } from "./scaling.js";

export interface Gap {
  readonly leftAt: number;
  readonly left: number;
  readonly rightAt: number;
  readonly right: number;
  readonly area: number;
}

/**
 * The running area is updated by subtraction, which loses precision. So it is added up afresh whenever it has
 * shrunk by this factor.
 */
const RECOUNT_AFTER = 1024;

export class Gaps {
  readonly low = new Tally();
  readonly open = new TinyQueue<Gap>([], (a, b) => b.area - a.area);
  area = 0;
  reads: number;
  /** Whether every entry read is a whole number. */
  whole: boolean;
  private lastCount: number;

  /** `inner` holds the entries between the two ends that are known already, in order. */
  constructor(
    readonly scaling: Scaling,
    inner: readonly Entry[] = [],
  ) {
    const { first, last, scale } = scaling;
    this.reads = 1 + first.position + inner.length;
    this.whole = Number.isInteger(first.value) && Number.isInteger(last.value);
    this.low.add(last.value * scale);
    this.low.add(first.value * scale * (last.position - 1));
    let left = first;
    for (const entry of inner) {
      this.whole &&= Number.isInteger(entry.value);
      this.low.add((entry.value - left.value) * scale * (last.position - entry.position));
      this.keep(left.position, left.value, entry.position, entry.value);
      left = entry;
    }
    this.keep(left.position, left.value, last.position, last.value);
    this.lastCount = this.area;
  }

  /** The largest total area at which one answer is still right for every list that agrees with the reads. */
  get allowance(): number {
    return this.low.total * (this.scaling.spread - 1);
  }

  /**
   * Splits the largest gaps until the answer is settled, and returns true. Returns false if `mostReads`
   * entries have been read before then.
   */
  narrow(mostReads: number): boolean {
    while (!this.isSettled()) {
      if (this.reads >= mostReads) return false;
      this.split(this.open.pop()!);
    }
    return true;
  }

  bounds(): Bounds {
    this.recount();
    return centred(this.low.total, this.low.total + this.area);
  }

  /** The result for the user: the bounds in the list's own units, and the number of entries read. */
  range(bounds: Bounds): Bounds & { readonly queries: number } {
    const unrounded = this.whole && bounds.high / this.scaling.scale <= Number.MAX_SAFE_INTEGER;
    const { estimate, low, high } = this.scaling.unscale(bounds, unrounded);
    return { estimate, low, high, queries: this.reads };
  }

  isSettled(): boolean {
    const { allowance } = this;
    if (this.area <= allowance || this.area * RECOUNT_AFTER < this.lastCount) this.recount();
    return this.area <= allowance;
  }

  private split({ leftAt, left, rightAt, right, area }: Gap): void {
    const { entries, scale } = this.scaling;
    const end = entries.n + 1;
    const middle = end - Math.floor(Math.sqrt((end - leftAt) * (end - rightAt)));
    const position = Math.max(leftAt + 1, Math.min(rightAt - 1, middle));
    const value = entries.between(position, leftAt, left, rightAt, right);
    this.reads++;
    this.whole &&= Number.isInteger(value);
    this.low.add((value - left) * scale * (rightAt - position));
    this.area -= area;
    this.keep(leftAt, left, position, value);
    this.keep(position, value, rightAt, right);
  }

  private keep(leftAt: number, left: number, rightAt: number, right: number): void {
    const area = (right - left) * this.scaling.scale * (rightAt - leftAt - 1);
    if (area > 0) this.open.push({ leftAt, left, rightAt, right, area });
    this.area += area;
  }

  private recount(): void {
    const area = new Tally();
    for (const gap of this.open.data) area.add(gap.area);
    this.area = area.total;
    this.lastCount = this.area;
  }
}
