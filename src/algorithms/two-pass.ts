// Fewer queries than `coreset` on every list, by letting the first replies say where the rest should go.
//
// Cut the ranks into blocks. A block cut evenly into k pieces adds at most (x_a − x_b)·v(k) to U − D·L, where
// v(k) is the largest b − 1 − D·a over the pieces. Take the least k with v(k) ≤ 0. One piece fewer would add
// p·G, where G = (x_a − x_b)·(v(k − 1) − v(k)) is the gain of the last piece and p = v(k − 1)/(v(k − 1) − v(k)).
// The first pass reads each block's first rank, which shows every G. The second gives the last piece only to
// the ⌈Σp⌉ blocks of largest gain. Those outweigh any fractional choice of Σp gains, so U − D·L ≤ 0.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { ladderLength } from "../game/rank-ladder.js";
import { Exact } from "../support/exact/exact.js";
import { bitLength, isSafe, least } from "../support/exact/integer.js";
import { coreset } from "./coreset.js";
import { whenWatched } from "./notes/words.js";
import { type Stair, Staircase } from "./staircase.js";

const MOST_PIECES = 10n;
/** The price of one query. Prices are fixed-point numbers in units of 2^−32 of a query, rounded up. */
const QUERY = 1n << 32n;
/**
 * The largest θ = 1/(d² − 1) to plan for. Planning compares a dozen blocks at each of about θ·ln θ steps, so
 * it is too slow beyond this.
 */
const LARGEST_THETA = 10_000n;

/** The ranks from `from` to `to` − 1. `gain` is v(k − 1) − v(k), multiplied by D's denominator. */
interface Block {
  readonly from: bigint;
  readonly to: bigint;
  readonly pieces: bigint;
  readonly price: bigint;
  readonly gain: bigint;
}

interface Plan {
  readonly queries: number;
  /** At a huge n the blocks take much memory, so they are listed only for a run. */
  blocks(): readonly Block[];
}

function blockOf(from: bigint, to: bigint, { num, den }: Exact): Block | null {
  let before = 0n;
  for (let pieces = 1n; pieces <= MOST_PIECES; pieces++) {
    // The wider pieces come last, so the worst is the first piece or the first wider one.
    const [width, wider] = [(to - from) / pieces, (to - from) % pieces];
    const narrow = den * (from + width - 1n) - num * from;
    const wide = wider > 0n ? (den - num) * (from + (pieces - wider) * width) + den * width : narrow;
    const v = wide > narrow ? wide : narrow;
    if (v <= 0n) {
      const gain = before - v;
      const price = pieces === 1n ? QUERY : (pieces - 1n) * QUERY + (before * QUERY + gain - 1n) / gain;
      return { from, to, pieces, price, gain };
    }
    before = v;
  }
  return null;
}

/** Of the blocks that start at this rank, the one with the lowest price per unit of log(rank + θ) covered. */
function cheapestFrom(from: bigint, n: bigint, D: Exact): Block {
  const excess = D.num - D.den;
  const step = (excess * from) / D.den + 1n;
  // Past rank 64θ², rounding to whole ranks wastes so little that a block of one piece is good enough.
  if (from * excess * excess > 64n * D.den * D.den) return blockOf(from, least(n + 1n, from + step), D)!;
  const ends = [1n, 2n, 3n, 4n, 5n, 6n].flatMap((times) => [from + times * step, from + times * (step + 1n)]);
  const rate = ({ to, price }: Block): number =>
    Number(price) / Math.log1p(Number((to - from) * excess) / Number(from * excess + D.den));
  return ends
    .flatMap((to) => blockOf(from, least(n + 1n, to), D) ?? [])
    .map((block) => ({ block, rate: rate(block) }))
    .sort((a, b) => a.rate - b.rate || Number(a.block.to - b.block.to))[0]!.block;
}

/** The last plan is cached, because repeated trials ask for the same one. */
let latest: { n: bigint; d: Exact; plan: Plan | null } | undefined;

/** The blocks to read, or null if the plan would not beat `coreset` or ε is too small to plan for. */
export function twoPassPlan({ n, d }: { n: bigint; d: Exact }): Plan | null {
  if (latest?.n !== n || !latest.d.eq(d)) latest = { n, d, plan: planOf(n, d) };
  return latest.plan;
}

function planOf(n: bigint, d: Exact): Plan | null {
  const D = d.mul(d).reduced();
  const rungs = D.sub(1n).mul(LARGEST_THETA).lt(1n) ? null : ladderLength(n, D);
  if (rungs === null) return null;
  // A block that starts below this rank cannot reach rank n in MOST_PIECES pieces, so it cannot be the last.
  const nearEnd = n >> BigInt(6 + 11 * bitLength(D.ceil()));
  // Only the blocks at small ranks are costly to choose, so only they are kept.
  const early: Block[] = [];
  let best = { price: BigInt(rungs - 1) * QUERY + 1n, last: null as Block | null };
  for (let [from, price] = [1n, 0n]; from <= n; ) {
    const last = from >= nearEnd ? blockOf(from, n + 1n, D) : null;
    if (last && price + last.price < best.price) best = { price: price + last.price, last };
    const block = cheapestFrom(from, n, D);
    if (isSafe(from)) early.push(block);
    price += block.price;
    from = block.to;
  }
  const { last } = best;
  if (last === null) return null;
  let all: Block[] | undefined;
  const listed = (): Block[] => {
    const blocks = early.filter(({ from }) => from < last.from);
    for (let from = blocks.at(-1)?.to ?? 1n; from < last.from; from = blocks.at(-1)!.to)
      blocks.push(cheapestFrom(from, n, D));
    return [...blocks, last];
  };
  return {
    queries: Number(Exact.of(best.price, QUERY).ceil()),
    blocks() {
      all ??= listed();
      return all;
    },
  };
}

const FIRST_PASS =
  "First pass: cut the list into groups, and read one entry of each, to see where the values change most.";
const SECOND_PASS =
  "Second pass: read at even steps inside each group. The groups that change most get one extra read.";

export const twoPass: BuiltInAlgorithm = (list, parameters) => {
  const plan = twoPassPlan({ n: list.exact.n, d: parameters.exact.d });
  if (plan === null) return coreset(list, parameters);
  const stairs = new Staircase(list.exact, parameters.exact, whenWatched(parameters));
  const blocks = plan.blocks();
  const steps = [stairs.top];
  for (const { from } of blocks.slice(1))
    steps.push(stairs.split(steps.at(-1)!, from, stairs.foot, FIRST_PASS));
  steps.push(stairs.foot);

  const open = blocks
    .flatMap((block, at) => {
      const [upper, lower] = [steps[at]!, steps[at + 1]!];
      return block.pieces > 1n
        ? { block, upper, lower, gain: upper.value.sub(lower.value).mul(block.gain) }
        : [];
    })
    .sort((a, b) => b.gain.compare(a.gain));
  const spare = open.reduce(
    (left, { block }) => left - Number(block.pieces - 2n),
    plan.queries - blocks.length,
  );
  for (const [place, { block, upper, lower }] of open.entries())
    cut(stairs, upper, lower, place < spare ? block.pieces : block.pieces - 1n);
  return stairs.answer();
};

function cut(stairs: Staircase, upper: Stair, lower: Stair, pieces: bigint): void {
  let last = upper;
  for (let left = pieces; left > 1n; left--)
    last = stairs.split(last, last.rank + (lower.rank - last.rank) / left, lower, SECOND_PASS);
}
