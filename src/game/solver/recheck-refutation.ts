// Checks in whole numbers that the adversary has a reply to every read that keeps the total above 0. The search's
// doubles only say which replies to try. Every rounding here lowers the total, so a total above 0 is a proof.
import { Exact } from "../../support/exact/exact.js";
import { greatest, least } from "../../support/exact/integer.js";
import type { Position, Refutation, SumGame } from "./position.js";

/** Heights, shares and weights are whole numbers in units of 2^−BITS. */
const BITS = 52n;
const ONE = 1n << BITS;

const inUnits = (value: number): bigint => BigInt(Math.round(value * 2 ** Number(BITS)));

/** The least total of some gaps with at most 0, 1, 2, … reads among them. More reads than it lists gain nothing. */
type Totals = readonly bigint[];

function combined(one: Totals, other: Totals, left: number): Totals {
  const totals: bigint[] = [];
  for (let first = 0; first < one.length; first++)
    for (let second = 0; second < other.length && first + second <= left; second++) {
      const total = one[first]! + other[second]!;
      if (first + second === totals.length || total < totals[first + second]!) totals[first + second] = total;
    }
  return totals;
}

const leastWith = (totals: Totals, reads: number): bigint => totals[Math.min(reads, totals.length - 1)]!;

export class RefutationChecker {
  private readonly n: number;
  /** It is rounded up, which can only help the algorithm. */
  private readonly D: bigint;
  private readonly shape: readonly bigint[];
  /** By first rank, reads and last rank: the least that the fixed list's gap adds. */
  private readonly layers: bigint[][][] = [];
  /** By first and last rank: the same for a gap of height 1, with each number of reads. */
  private readonly floors: bigint[][][] = [];
  private readonly done = new WeakMap<Refutation, { at: string; heights: bigint[]; margin: bigint }>();

  /** `shape` holds the fixed list's values by rank. They must be whole, and fall strictly. */
  constructor({ n, D }: SumGame, shape: Float64Array) {
    this.n = n;
    this.D = D.mul(ONE).ceil();
    this.shape = Array.from(shape, BigInt);
  }

  proves(refutation: Refutation, { ranks, heights }: Position<Exact>, left: number): boolean {
    const size = heights.reduce((sum, height) => sum.add(height.abs()), Exact.ZERO);
    if (size.sign() === 0) return false;
    const units = heights.map((height) => height.mul(ONE).div(size).floor());
    // Each height has lost less than one unit, and no weight is as large as D·n.
    return this.margin(refutation, ranks, units, left) > BigInt(heights.length * this.n) * this.D;
  }

  private weight(a: number, b: number): bigint {
    return (BigInt(b - 1) << BITS) - this.D * BigInt(a);
  }

  /**
   * The adversary can keep to a refutation's shares at other heights than its own. A unit of a gap's height then ends
   * with a weight between that of the gap's last rank alone and that of the whole gap.
   */
  private margin(
    refutation: Refutation,
    ranks: readonly number[],
    heights: readonly bigint[],
    left: number,
  ): bigint {
    const at = `${ranks} ${left}`;
    let own = this.done.get(refutation);
    if (own?.at !== at) {
      const units = heights.map((_, gap) => {
        const height = inUnits(refutation.heights[gap] ?? 0);
        return ranks[gap + 1]! > ranks[gap]! + 1 ? greatest(0n, height) : height;
      });
      own = { at, heights: units, margin: this.ownMargin(refutation, ranks, units, left) };
      this.done.set(refutation, own);
    }
    let { margin } = own;
    for (const [gap, height] of heights.entries()) {
      const [change, b] = [height - own.heights[gap]!, ranks[gap + 1]!];
      if (change !== 0n) margin += change * this.weight(change > 0n ? b - 1 : ranks[gap]!, b);
    }
    return margin;
  }

  private ownMargin(
    { replies }: Refutation,
    ranks: readonly number[],
    heights: bigint[],
    left: number,
  ): bigint {
    const gaps = heights.map((height, gap) => this.totals(ranks[gap]!, ranks[gap + 1]!, height, left));
    const before: Totals[] = [[0n]];
    for (const totals of gaps) before.push(combined(before.at(-1)!, totals, left));
    if (replies === null || left === 0) return leastWith(before.at(-1)!, left);

    // The algorithm may stop here. A read in a flat gap tells it nothing, so that is no better than one read fewer.
    let margin = before.at(-1)![0]!;
    for (let [gap, after]: [number, Totals] = [gaps.length - 1, [0n]]; gap >= 0; gap--) {
      const [a, b, height] = [ranks[gap]!, ranks[gap + 1]!, heights[gap]!];
      const others = b > a + 1 ? combined(before[gap]!, after, left - 1) : [];
      for (let rank = a + 1; rank < b && height !== 0n; rank++) {
        const share = replies.shares[rank] ?? 0;
        const next = replies.after.find((each) => each.rank === rank)?.next;
        const upper = (height * inUnits(Math.min(1, Math.max(0, share)))) >> BITS;
        const lower = height - upper;
        if (next) {
          const split = heights.toSpliced(gap, 1, upper, lower);
          margin = least(margin, this.margin(next, ranks.toSpliced(gap + 1, 0, rank), split, left - 1));
          continue;
        }
        const halves = combined(
          this.totals(a, rank, upper, left - 1),
          this.totals(rank, b, lower, left - 1),
          left - 1,
        );
        for (let reads = 0; reads < halves.length; reads++)
          margin = least(margin, halves[reads]! + leastWith(others, left - 1 - reads));
      }
      after = combined(after, gaps[gap]!, left - 1);
    }
    return margin;
  }

  /** What a gap adds if the adversary keeps to the shape of the fixed list inside it. */
  private totals(a: number, b: number, height: bigint, left: number): Totals {
    this.floors[a] ??= [];
    this.floors[a][b] ??= [];
    const floors = this.floors[a][b];
    const totals: bigint[] = [];
    for (let reads = 0; reads <= left && reads < b - a; reads++) {
      floors[reads] ??= Exact.of(this.layer(a, reads)[b]!, this.shape[a]! - this.shape[b]!).floor();
      totals.push(height * floors[reads]!);
    }
    return totals;
  }

  private layer(a: number, reads: number): readonly bigint[] {
    this.layers[a] ??= [];
    if (this.layers[a][reads]) return this.layers[a][reads];
    const { n, shape } = this;
    const fewer = reads > 0 ? this.layer(a, reads - 1) : null;
    const layer: bigint[] = [];
    for (let b = a + 1; b <= n + 1; b++) {
      let [weight, total] = [this.weight(a, b), (shape[a]! - shape[b]!) * this.weight(a, b)];
      for (let last = a + 1; fewer && last < b; last++) {
        weight -= this.D;
        total = least(total, fewer[last]! + (shape[last]! - shape[b]!) * weight);
      }
      layer[b] = total;
    }
    this.layers[a][reads] = layer;
    return layer;
  }
}
