import { Exact, log2Of } from "../support/exact/exact.js";
import { least } from "../support/exact/integer.js";
import { OutOfReach } from "../support/messages/errors.js";

const LONGEST_LADDER = 1_000_000;

/**
 * The "ladder" of ranks r₁ = 1, r_(j+1) = ⌊factor·r_j⌋ + 1, up to n. Each of these ranks is called a rung.
 * Ranks count from the end of the list, so rank 1 is the largest entry.
 */
export function rankLadder(n: bigint, factor: Exact): bigint[] {
  refuseLongLadder(n, factor);
  const { num, den } = factor;
  const ranks: bigint[] = [];
  for (let rank = 1n; rank <= n; rank = (rank * num) / den + 1n) ranks.push(rank);
  return ranks;
}

/** The length of `rankLadder(n, factor)`, counted without keeping it. */
export function rungCount(n: bigint, factor: Exact): number {
  refuseLongLadder(n, factor);
  const { num, den } = factor;
  let count = 0;
  for (let rank = 1n; rank <= n; rank = (rank * num) / den + 1n) count++;
  return count;
}

function refuseLongLadder(n: bigint, factor: Exact): void {
  const rungs = estimatedRungs(n, factor);
  if (rungs > LONGEST_LADDER)
    throw new OutOfReach({ kind: "ladder-too-long", n: String(n), rungs, limit: LONGEST_LADDER });
}

/** The rungs of a ladder that starts at `first`, one at a time. */
export function* rungsFrom(first: bigint, last: bigint, { num, den }: Exact): Generator<bigint, undefined> {
  for (let rank = first; rank <= last; rank = (rank * num) / den + 1n) yield rank;
}

/** Whether there are few enough rungs from `first` to `last` to count them. */
export const isCountable = (first: bigint, last: bigint, factor: Exact): boolean =>
  last - first < LONGEST_LADDER ||
  estimatedRungs(last, factor) - estimatedRungs(first, factor) <= LONGEST_LADDER;

/** The number of ranks in `rankLadder(n, factor)`, or null if there are too many to list. */
export const ladderLength = (n: bigint, factor: Exact): number | null =>
  estimatedRungs(n, factor) > LONGEST_LADDER ? null : rungCount(n, factor);

/**
 * An upper bound on the ladder's length, found without building it. With θ = 1/(factor − 1), the first
 * ⌊θ⌋ + 1 ranks are all rungs, and each later rung is more than `factor` times the one before.
 */
function mostRungs(n: bigint, factor: Exact): number {
  const excess = factor.sub(1n);
  const first = least(n, Exact.ONE.div(excess).floor() + 1n);
  const x = Exact.of(n - first, first);
  const log = x.lt(1n) ? Math.log1p(x.toNumber()) : log2Of(x.add(1n)) * Math.LN2;
  // The margin is far more than the error of the logarithms.
  return Number(least(n, first + BigInt(Math.floor((log / Math.log1p(excess.toNumber())) * (1 + 1e-9)))));
}

export interface LadderNeed {
  readonly queries: number;
  readonly unplayable?: true;
}

/**
 * The number of queries an algorithm needs, given as a function of its ladder's length. If the ladder is too
 * long to build, an upper bound on its length is used and the result is marked `unplayable`.
 */
export function ladderNeed(n: bigint, factor: Exact, queriesFor: (rungs: number) => number): LadderNeed {
  const rungs = ladderLength(n, factor);
  return rungs === null
    ? { queries: queriesFor(mostRungs(n, factor)), unplayable: true }
    : { queries: queriesFor(rungs) };
}

/** About how many ranks `rankLadder(n, factor)` has, found without building it. */
export function estimatedRungs(n: bigint, factor: Exact): number {
  // With e = factor − 1, about 1/(j·e) rungs are followed by a step of j ranks. Summing over j up to the
  // widest step gives a harmonic number divided by e. The 0.5772 below is Euler's constant.
  const excess = factor.sub(1n);
  const widest = excess.mul(n);
  const logWidest = log2Of(widest.add("0.5")) * Math.LN2;
  return widest.le(1n) ? Number(n) : Math.ceil((logWidest + 0.5772) / Math.log1p(excess.toNumber()));
}
