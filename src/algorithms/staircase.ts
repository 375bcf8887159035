// Tracks the envelope for an algorithm as it reads: L (`low`) and U (`high`) are the least and greatest sums
// of a sorted list that agrees with the entries read so far.

import type { AlgorithmParameters, ExactList } from "../game/algorithm.js";
import { Exact, roughRoot, roundDown } from "../support/exact/exact.js";
import { possibleWords, showAbout, showEntry } from "../support/exact/show.js";
import { brief, type Note } from "./notes/words.js";

/** A rank and the value there. */
export interface Stair {
  readonly rank: bigint;
  readonly value: Exact;
}

export class Staircase {
  /** Rank 1, which is read first: until then U is unbounded. */
  readonly top: Stair;
  /** Rank n + 1, which stands for the least value an entry may have. */
  readonly foot: Stair;
  low: Exact;
  high: Exact;
  reads = 1;
  private readonly d: Exact;
  private readonly D: Exact;

  constructor(
    private readonly list: ExactList,
    { d, min = Exact.ZERO }: AlgorithmParameters["exact"],
    readonly note?: Note,
  ) {
    this.d = d;
    this.D = d.mul(d);
    note?.(() => ({
      text: `Read the largest entry, ${showEntry(list.n, list.n)}: until it is known, the sum has no upper limit. It has rank 1, since ranks count from the end.`,
    }));
    this.top = { rank: 1n, value: list.query(list.n) };
    this.foot = { rank: list.n + 1n, value: min };
    this.low = this.top.value.add(min.mul(list.n - 1n));
    this.high = this.top.value.mul(list.n);
  }

  /** Reads a rank that lies between two neighbouring steps. `why` is a sentence for the note. */
  split(upper: Stair, rank: bigint, lower: Stair, why: string): Stair {
    if (this.note) this.noteRank(rank, why);
    const value = this.list.query(this.list.n - rank + 1n);
    this.reads++;
    this.low = this.low.add(value.sub(lower.value).mul(rank - upper.rank));
    this.high = this.high.sub(upper.value.sub(value).mul(lower.rank - rank));
    return { rank, value };
  }

  /** Notes why a rank is read next, with the envelope so far. */
  noteRank(rank: bigint, why: string): void {
    const { n } = this.list;
    this.note?.(() => ({
      text: `${why} Read rank ${brief(rank)}, ${showEntry(n + 1n - rank, n)}.`,
      values: { "least sum": this.low, "greatest sum": this.high },
    }));
  }

  /** U ≤ d²·L, so that one answer serves every list that agrees. */
  get settled(): boolean {
    return this.high.le(this.low.mul(this.D));
  }

  /**
   * Returns about √(L·U), the answer with the smallest worst-case error factor. Once the staircase is
   * settled, the answer is clamped to [U/d, d·L], so that rounding cannot make it wrong.
   */
  answer(): Exact {
    const { low, high, d } = this;
    this.note?.(() => ({
      text: high.le(low)
        ? `The replies fix the sum at ${showAbout(low)}.`
        : `The sum is from ${possibleWords(low, high)}, so answer near the square root of their product.`,
      values: { "least sum": low, "greatest sum": high },
    }));
    if (low.sign() <= 0 || high.le(low)) return low;
    const middle = roundDown(roughRoot(low.mul(high)), 15).max(low);
    return this.settled ? middle.max(high.div(d)).min(low.mul(d)) : middle;
  }
}
