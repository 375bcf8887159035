// What was known after the first k queries, for any k, in time that does not grow with the duel.
import { type Envelope, topOf } from "../game/envelope.js";
import { bottomOf, maxWeight, weightOf } from "../game/problems/rules.js";
import type { Query, Settings, Transcript } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";

const SPACING = 64;

/**
 * The totals of the lightest and the heaviest list. The lightest counts entries before the leftmost read as
 * 0, and the heaviest does so after the rightmost read. `envelopeAt` adds those two ends.
 */
type Totals = readonly [light: Exact, heavy: Exact];

/**
 * Precomputed data that is slow to build for a long transcript. It is plain data, so a worker thread can
 * build it.
 */
export interface TimelineIndex {
  /**
   * The queries' indices in the transcript, sorted by position. An index into this array is called a slot,
   * and `slots` maps each query back to its slot.
   */
  readonly order: Uint32Array;
  readonly slots: Uint32Array;
  readonly checkpoints: readonly Totals[];
}

function sortedByPosition(queries: Transcript): Pick<TimelineIndex, "order" | "slots"> {
  // Sort on doubles in a typed array, which is several times faster than comparing bigints on the heap. The
  // exact bigints are compared only when the doubles are equal.
  const rough = Float64Array.from(queries, ({ index }) => Number(index));
  const compare = (a: number, b: number): number =>
    rough[a]! - rough[b]! || (queries[a]!.index < queries[b]!.index ? -1 : 1);
  const order = Uint32Array.from(queries.map((_, at) => at).sort(compare));
  const slots = new Uint32Array(queries.length);
  for (let slot = 0; slot < queries.length; slot++) slots[order[slot]!] = slot;
  return { order, slots };
}

export class Timeline {
  readonly index: TimelineIndex;
  private readonly times: ReadTimes;

  constructor(
    readonly settings: Settings,
    readonly queries: Transcript,
    index?: TimelineIndex,
  ) {
    const checkpoints: Totals[] = [];
    this.index = index ?? { ...sortedByPosition(queries), checkpoints };
    this.times = new ReadTimes(this.index.order);
    if (index) return;
    let totals: Totals = [Exact.ZERO, Exact.ZERO];
    for (let at = 0; at <= queries.length; at++) {
      if (at % SPACING === 0) checkpoints.push(totals);
      if (at < queries.length) totals = this.totalsAfter(at, totals);
    }
  }

  get length(): number {
    return this.queries.length;
  }

  /**
   * The leftmost of the first k queries for which `passes` is true. This is a binary search, so `passes` must
   * be false up to some position and true from there on.
   */
  firstPassing(passes: (query: Query) => boolean, k = this.length): Query | undefined {
    return this.seek(this.slotWhere(passes), 1, k);
  }

  /**
   * The rightmost of the first k queries for which `passes` is false. See `firstPassing` for the rule on it.
   */
  lastFailing(passes: (query: Query) => boolean, k = this.length): Query | undefined {
    return this.seek(this.slotWhere(passes) - 1, -1, k);
  }

  /** The nearest of the first k queries on each side. A position that was read is its own neighbour. */
  neighbours(position: bigint, k = this.length): [left: Query | undefined, right: Query | undefined] {
    const slot = this.slotWhere(({ index }) => index >= position);
    const right = this.seek(slot, 1, k);
    return [right?.index === position ? right : this.seek(slot - 1, -1, k), right];
  }

  /** The least and greatest value that a position may hold; null where unbounded. */
  limitsAt(position: bigint, k = this.length): [least: Exact | null, greatest: Exact | null] {
    const [left, right] = this.neighbours(position, k);
    return [left?.value ?? bottomOf(this.settings), right?.value ?? this.topAt(k)];
  }

  /** Which query, counting from 1, read this position; null if none did. */
  numberOf(position: bigint): number | null {
    const at = this.index.order[this.slotWhere(({ index }) => index >= position)];
    return at !== undefined && this.queries[at]!.index === position ? at + 1 : null;
  }

  countBetween(from: bigint, to: bigint): number {
    return this.slotWhere(({ index }) => index > to) - this.slotWhere(({ index }) => index >= from);
  }

  /** What the referee's `envelopeOf` gives for the first k queries. */
  envelopeAt(k: number): Envelope {
    let totals = this.index.checkpoints[Math.floor(k / SPACING)]!;
    for (let at = k - (k % SPACING); at < k; at++) totals = this.totalsAfter(at, totals);
    const { n } = this.settings;
    const head = (this.seek(0, 1, k)?.index ?? n + 1n) - 1n;
    const tail = n - (this.seek(this.length - 1, -1, k)?.index ?? 0n);
    const [bottom, top] = [bottomOf(this.settings), maxWeight(this.settings) ?? this.topAt(k)];
    return {
      low: head === 0n ? totals[0] : bottom && totals[0].add(bottom.mul(head)),
      high: tail === 0n ? totals[1] : top && totals[1].add(top.mul(tail)),
    };
  }

  private topAt(k: number): Exact | null {
    const positive = this.firstPassing(({ value }) => value.sign() > 0, k);
    return topOf(this.settings, positive ? [positive] : []);
  }

  /**
   * Updates the totals for query `at`. Its reply raises the lightest list from its position up to the next
   * read on the right, and lowers the heaviest list back to the nearest read on the left.
   */
  private totalsAfter(at: number, [light, heavy]: Totals): Totals {
    const query = this.queries[at]!;
    const slot = this.index.slots[at]!;
    const [left, right] = [this.seek(slot - 1, -1, at), this.seek(slot + 1, 1, at)];
    const weight = this.weightOf(query);
    return [
      light.add(weight.sub(this.weightOf(left)).mul((right?.index ?? this.settings.n + 1n) - query.index)),
      heavy.add(weight.sub(this.weightOf(right)).mul(query.index - (left?.index ?? 0n))),
    ];
  }

  private weightOf(query: Query | undefined): Exact {
    return query ? weightOf(this.settings, query.value) : Exact.ZERO;
  }

  private slotWhere(passes: (query: Query) => boolean): number {
    return firstWhere(this.length, (slot) => passes(this.queries[this.index.order[slot]!]!));
  }

  private seek(slot: number, direction: 1 | -1, k: number): Query | undefined {
    const at = this.times.seek(slot, direction, k);
    return at < 0 ? undefined : this.queries[at];
  }
}

const NEVER = 0xffff_ffff;

/**
 * A segment tree of minima. Slot i holds the time (the index in the transcript) of the i-th query in order of
 * position. The tree finds the nearest slot whose query was made before a given time.
 */
class ReadTimes {
  private readonly count: number;
  private readonly leaves: number;
  private readonly tree: Uint32Array;

  constructor(times: ArrayLike<number>) {
    this.count = times.length;
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, times.length)));
    this.tree = new Uint32Array(2 * this.leaves).fill(NEVER);
    this.tree.set(times, this.leaves);
    for (let node = this.leaves - 1; node > 0; node--) {
      this.tree[node] = Math.min(this.tree[2 * node]!, this.tree[2 * node + 1]!);
    }
  }

  /** Searches from `slot` in `direction`, and returns the first time below `limit`, or −1 if none is. */
  seek(slot: number, direction: 1 | -1, limit: number): number {
    if (slot < 0 || slot >= this.count) return -1;
    const { tree, leaves } = this;
    const farSide = direction > 0 ? 1 : 0;
    let node = leaves + slot;
    while (tree[node]! >= limit) {
      while (node > 1 && (node & 1) === farSide) node >>= 1;
      if (node === 1) return -1;
      node += direction;
    }
    while (node < leaves) {
      const near = 2 * node + 1 - farSide;
      node = tree[near]! < limit ? near : near ^ 1;
    }
    return tree[node]!;
  }
}
