// The auditor's own statement of the game. It shares only exact numbers with the referee, on purpose.

import { Exact } from "../support/exact/exact.js";
import type { Certificate } from "./format.js";
import { AUDITED, type AuditedProblem, type Terms } from "./problems.js";

export interface Rules extends Terms {
  readonly problem: AuditedProblem;
  readonly ratio: Exact | null;
  readonly min: Exact | null;
  readonly max: Exact | null;
  readonly tolerance: Exact;
}

/** The first reason found why a certificate does not stand. */
export class Objection extends Error {}

export function insist(holds: unknown, otherwise: string | (() => string)): asserts holds {
  if (!holds) throw new Objection(typeof otherwise === "string" ? otherwise : otherwise());
}

export const exactOrNull = (text: string | null): Exact | null => (text === null ? null : Exact.from(text));

export function positiveWhole(text: string, what: string): bigint {
  const value = Exact.from(text);
  insist(value.isWhole() && value.sign() > 0, `${what} is not a whole number of at least 1`);
  return value.floor();
}

export function auditTerms(certificate: Certificate): Rules {
  const problem = AUDITED[certificate.problem];
  const [d, tolerance] = [Exact.from(certificate.d), Exact.from(certificate.tolerance)];
  const [ratio, min, max] = [
    exactOrNull(certificate.ratio),
    exactOrNull(certificate.min),
    exactOrNull(certificate.max),
  ];
  const threshold = exactOrNull(certificate.threshold);
  insist(d.gt(1n), "d is not above 1");
  insist(tolerance.sign() >= 0 && tolerance.lt(1n), "the tolerance is not at least 0 and below 1");
  const failureRate = Exact.from(certificate.failureRate ?? 0n);
  insist(failureRate.sign() >= 0 && failureRate.lt(1n), "the failure rate is not at least 0 and below 1");
  insist(
    !problem.takesThreshold || threshold?.sign() === 1,
    `the ${certificate.problem} problem needs a threshold above 0`,
  );
  insist(problem.takesPromise || !(ratio ?? min ?? max), "only the sum problem may carry a promise");
  insist(!ratio || (ratio.ge(1n) && !min && !max), "the ratio is below 1, or stands beside min or max");
  insist(!min?.lt(0n) && !max?.lt(min ?? 0n), "min and max are not a range of non-negative numbers");
  const n = positiveWhole(certificate.n, "n");
  return { problem, n, d, threshold: threshold ?? Exact.ONE, ratio, min, max, tolerance };
}

/** The default tolerance is ε/1000, and at most 1e-9. */
export function hasWideTolerance({ d, tolerance }: Certificate): boolean {
  const epsilon = Exact.from(d).sub(1n);
  return epsilon.sign() > 0 && epsilon.div(1000n).min("1e-9").lt(tolerance);
}

/** Checks values that are given in the order of their positions. */
export function checkValues(
  { problem, ratio, min, max }: Rules,
  values: readonly Exact[],
  whose: string,
): void {
  const positive = values.find((value) => value.sign() > 0);
  for (const [at, value] of values.entries()) {
    insist(at === 0 || value.ge(values[at - 1]!), `${whose} are not sorted`);
    insist(problem.signed || value.sign() >= 0, `${whose} include a negative one`);
    insist(!min?.gt(value) && !max?.lt(value), `${whose} leave the promised range`);
    insist(!ratio || !positive || value.le(positive.mul(ratio)), `${whose} break the promised ratio`);
  }
}

/** Whether one answer can be right for both of two sums, or both of two counts. */
export function shareAnAnswer(rules: Rules, a: Exact, b: Exact): boolean {
  const factor = rules.problem.reach(rules);
  return a.sign() === b.sign() && a.abs().le(b.abs().mul(factor)) && b.abs().le(a.abs().mul(factor));
}

/**
 * Whether an answer is right for a sum or count, allowing a relative tolerance of `share` and an absolute
 * tolerance of `slack`.
 */
export function accepts(
  rules: Rules,
  truth: Exact,
  answer: Exact,
  share: Exact,
  slack = Exact.ZERO,
): boolean {
  const said = truth.sign() < 0 ? answer.neg() : rules.problem.stated(rules, answer);
  const [least, most] = rules.problem.limits(rules, truth.abs());
  return said.add(slack).ge(least.mul(Exact.ONE.sub(share))) && said.sub(slack).le(most.mul(share.add(1n)));
}

export const passes = (rules: Rules, truth: Exact, answer: Exact): boolean =>
  accepts(rules, truth, answer, rules.problem.tolerant ? rules.tolerance : Exact.ZERO);
