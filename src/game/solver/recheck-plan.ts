// Works out a plan's cut again in whole numbers, from its reads alone. No double of the search is trusted.
//
// A gap that a plan splits adds no more than its heaviest piece would. Of two next plans, the algorithm follows the one
// whose cut is less on the replies, and that is no more than any blend of the two cuts.
import { Exact } from "../../support/exact/exact.js";
import { gcd, greatest, magnitude } from "../../support/exact/integer.js";
import { gapOf, type Plan, type SumGame, withRank } from "./position.js";

/** A weight for each gap, over one positive denominator. */
export interface Cut {
  readonly weights: readonly bigint[];
  readonly den: bigint;
}

export interface ProvedPlan extends Cut {
  readonly reads: readonly number[];
  readonly next: readonly ProvedPlan[];
  /** The most reads that it makes. */
  readonly queries: number;
}

/** Blending doubles the digits of a cut. Past this denominator its weights are rounded up, which keeps it true. */
const FINEST = 1n << 128n;

export const totalOf = ({ weights, den }: Cut, heights: readonly Exact[]): Exact =>
  heights.reduce((total, height, gap) => total.add(height.mul(weights[gap]!)), Exact.ZERO).div(den);

/** If the slopes of the two cuts have opposite signs, the blend's slope is 0. */
export function levelBlend(cuts: readonly Cut[], slopeOf: (weights: readonly bigint[]) => bigint): Cut {
  const [one, other] = [cuts[0]!, cuts.at(-1)!];
  const [ofOne, ofOther] = [magnitude(slopeOf(other.weights)), magnitude(slopeOf(one.weights))];
  if (one === other || ofOther === 0n) return one;
  const weights = one.weights.map((weight, gap) => ofOne * weight + ofOther * other.weights[gap]!);
  const den = ofOne * one.den + ofOther * other.den;
  if (den > FINEST)
    return { weights: weights.map((weight) => Exact.of(weight * FINEST, den).ceil()), den: FINEST };
  const shared = weights.reduce(gcd, den);
  return { weights: weights.map((weight) => weight / shared), den: den / shared };
}

/** Gives a function that proves plans. It gives null for a plan that reads a rank twice, or outside the list. */
export function planProver({ n, D }: SumGame): (plan: Plan, ranks: readonly number[]) => ProvedPlan | null {
  const done = new Map<Plan, { ranks: string; proved: ProvedPlan }>();
  const atRest = (ranks: readonly number[]): Cut => ({
    weights: ranks.slice(1).map((b, gap) => D.den * BigInt(b - 1) - D.num * BigInt(ranks[gap]!)),
    den: D.den,
  });

  return function prove(plan, ranks): ProvedPlan | null {
    const earlier = done.get(plan);
    if (earlier) return earlier.ranks === ranks.join() ? earlier.proved : null;
    const { reads } = plan;
    const after = reads.reduce(withRank, ranks);
    if (new Set(after).size < after.length || reads.some((rank) => rank < 1 || rank > n)) return null;
    const next = plan.next.map((each) => prove(each, after));
    if (!next.every((each) => each !== null)) return null;
    const split = gapOf(ranks, reads[0] ?? 1);
    const pieces =
      next.length === 0 ? atRest(after) : levelBlend(next, (cut) => cut[split]! - cut[split + 1]!);
    const weights = ranks
      .slice(1)
      .map((b, gap) => pieces.weights.slice(after.indexOf(ranks[gap]!), after.indexOf(b)).reduce(greatest));
    const queries = reads.length + Math.max(0, ...next.map((each) => each.queries));
    const proved = { weights, den: pieces.den, reads, next, queries };
    done.set(plan, { ranks: ranks.join(), proved });
    return proved;
  };
}
