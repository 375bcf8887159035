// What each problem measures in a list, and which answers are right for that measure.
// `region` is judged by sizes: a start s stands for the n − s + 1 positions from s on.
import { Exact } from "../exact/exact.js";
import { countAtLeast, type Runs, sumOf } from "./runs.js";
import type { Settings } from "./types.js";

export interface Range {
  readonly from: Exact;
  readonly to: Exact;
}

/** The truth about a list: its sum, or in `region` its count k. */
export function measure({ problem, threshold }: Settings, list: Runs): Exact {
  return problem === "region" ? Exact.of(countAtLeast(list, threshold)) : sumOf(list);
}

/** What one entry adds to `measure`. */
export function weightOf({ problem, threshold }: Settings, value: Exact): Exact {
  if (problem !== "region") return value;
  return value.ge(threshold) ? Exact.ONE : Exact.ZERO;
}

/** An answer, on the scale of `measure`. */
export function claimOf({ problem, n }: Settings, answer: Exact): Exact {
  return problem === "region" ? Exact.of(n + 1n).sub(answer) : answer;
}

/** The claims that are right for a list with this measure. */
export function rightRange({ problem, d, n }: Settings, truth: Exact): Range {
  if (problem === "region") return { from: truth, to: Exact.of(truth.mul(d).floor()).min(n) };
  const [near, far] = [truth.div(d), truth.mul(d)];
  return truth.sign() < 0 ? { from: far, to: near } : { from: near, to: far };
}

/** The claims that are right for both measures; null if there is none. */
export function commonRange(settings: Settings, one: Exact, other: Exact): Range | null {
  const [a, b] = [rightRange(settings, one), rightRange(settings, other)];
  const range = { from: a.from.max(b.from), to: a.to.min(b.to) };
  return range.from.le(range.to) ? range : null;
}

/** Whether the claim lies in the range once each end has moved outward by this share of itself. */
export function within({ from, to }: Range, claim: Exact, share = Exact.ZERO): boolean {
  return claim.ge(from.sub(from.abs().mul(share))) && claim.le(to.add(to.abs().mul(share)));
}

/** Whether an answer passes on a list with this measure. The two sum problems allow the tolerance. */
export function isRight(settings: Settings, truth: Exact, answer: Exact): boolean {
  const share = settings.problem === "region" ? Exact.ZERO : settings.tolerance;
  return within(rightRange(settings, truth), claimOf(settings, answer), share);
}

/** The factor between two numbers; null where none covers it, as between 0 and 1. */
export function factorBetween(one: Exact, other: Exact): Exact | null {
  if (one.sign() !== other.sign()) return null;
  return one.sign() === 0 ? Exact.ONE : one.div(other).max(other.div(one));
}

/** How far off a claim can be for a measure from `low` to `high`; null where no factor covers it. */
export function worstFactorOf(claim: Exact, low: Exact, high: Exact): Exact | null {
  const [below, above] = [factorBetween(claim, low), factorBetween(claim, high)];
  return below && above && below.max(above);
}

/** How far apart two measures can be while one answer still serves both: d for `region`, else d². */
export function reach({ problem, d }: Pick<Settings, "problem" | "d">): Exact {
  return problem === "region" ? d : d.mul(d);
}
