// The paper's Approximate-Sum in doubles. It has the same repairs as algorithms/fu.ts, and finds the same
// regions. It skips any read whose outcome follows from entries already read. So each read falls between two
// known neighbours, and comparing it with those two is enough to check that all the entries read are sorted.
import type { Entries } from "./entries.js";
import { type Bounds, type Scaling, Tally } from "./scaling.js";

export function fu(scaling: Scaling): Bounds {
  const { entries, scale, d, last, strict } = scaling;
  const delta = (3 * (d - 1)) / (3 + d);
  const descent = new Descent(scaling, 1 + delta, (delta * last.value * scale) / (3 * entries.n));
  descent.peelAll();
  const { total } = descent.sum;
  const low = total / (1 + delta);
  // `total` is a right answer too. Strict mode uses it because, unlike `low`, it needs no rounding when the
  // sum is subnormal.
  return { low, high: total + descent.rest, estimate: strict ? total : low };
}

/** A walk down the list. `right` is the last entry passed, and `left` the nearest one read ahead of it. */
class Descent {
  /** The regions so far, each valued at its largest entry. */
  readonly sum = new Tally();
  private readonly entries: Entries;
  /** The entries read beyond `left`, nearest last: a position, then its value. */
  private readonly ahead = [0, 0];
  private depth = 2;
  // Square roots are most of the work, which is why the paper keeps a table of them. Each search mostly
  // repeats the steps of the one before, so this cache holds two slots for each step: the last number whose
  // root was taken, and that root. No search takes as many as 128 steps.
  private readonly roots = new Float64Array(256);
  // These fields start as numbers, because V8 would box the doubles in a field that started as undefined.
  private readonly scale: number = 1;
  private readonly factor: number = 1;
  private readonly negligible: number = 0;
  private leftAt = 0;
  private left = 0;
  private rightAt = 0;
  private right = 0;

  constructor({ entries, scale, first, last }: Scaling, factor: number, negligible: number) {
    this.entries = entries;
    this.scale = scale;
    this.factor = factor;
    this.negligible = Math.max(negligible, Number.MIN_VALUE);
    this.leftAt = first.position;
    this.left = first.value;
    this.rightAt = last.position;
    this.right = last.value;
  }

  /** The most that the entries outside the regions can add. */
  get rest(): number {
    return this.right * this.scale * this.rightAt;
  }

  peelAll(): void {
    while (this.rightAt > 0 && this.right * this.scale >= this.negligible) this.peel();
  }

  private peel(): void {
    const end = this.rightAt;
    const largest = this.right * this.scale;
    const threshold = largest / this.factor;
    while (this.left * this.scale >= threshold) this.pass();
    const size = this.rightAt === 1 ? end : this.regionSize(end, threshold);
    this.sum.add(largest * size);

    const next = end - size;
    while (this.leftAt >= next && this.leftAt > 0) this.pass();
    if (this.rightAt > next && next > 0) {
      this.right = this.entries.between(next, this.leftAt, this.left, this.rightAt, this.right);
    }
    this.rightAt = next;
  }

  /** Approximate-Region: square the rank until it fails, then bisect. Invariant: low ≤ the size ≤ high. */
  private regionSize(end: number, threshold: number): number {
    const { entries, scale, factor, ahead, roots } = this;
    let { leftAt, left, rightAt, right, depth } = this;
    let low = 1;
    let high = end - 1;
    for (let step = 0, squaring = true; squaring || factor * low < high; ) {
      let rank = low * low;
      if (!squaring) {
        const square = low * (high + 1);
        if (roots[step] !== square) {
          roots[step] = square;
          roots[step + 1] = Math.floor(Math.sqrt(square));
        }
        rank = roots[step + 1]!;
        step += 2;
      }
      if (rank <= low) rank = low + 1;
      const position = end + 1 - rank;
      if (position > leftAt && position < rightAt) {
        const value = entries.between(position, leftAt, left, rightAt, right);
        if (value * scale >= threshold) {
          rightAt = position;
          right = value;
        } else {
          ahead[depth++] = leftAt;
          ahead[depth++] = left;
          leftAt = position;
          left = value;
        }
      }
      if (position >= rightAt) {
        low = rank;
      } else {
        if (rank <= high) high = rank - 1;
        squaring = false;
      }
    }
    this.leftAt = leftAt;
    this.left = left;
    this.rightAt = rightAt;
    this.right = right;
    this.depth = depth;
    return high;
  }

  private pass(): void {
    this.rightAt = this.leftAt;
    this.right = this.left;
    this.left = this.ahead[--this.depth]!;
    this.leftAt = this.ahead[--this.depth]!;
  }
}
