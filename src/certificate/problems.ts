// The auditor's own statement of each problem. It repeats the referee's on purpose, and shares no code with it.

import type { Problem } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { greatest, least } from "../support/exact/integer.js";

export interface Terms {
  readonly n: bigint;
  readonly d: Exact;
  readonly threshold: Exact;
}

export interface AuditedProblem {
  readonly signed: boolean;
  readonly takesThreshold: boolean;
  readonly takesPromise: boolean;
  readonly tolerant: boolean;
  /** What one entry adds to the total. A larger entry never adds less. */
  term(terms: Terms, value: Exact): Exact;
  /** The total of the terms of a stretch that rises from `first` to `last`. */
  total(terms: Terms, stretch: { first: Exact; last: Exact; step: Exact; length: bigint }): Exact;
  /** How far apart two totals may be and still share an answer. */
  reach(terms: Terms): Exact;
  /** The reason why a number is not a valid answer, or null if it is valid. */
  objection(terms: Terms, answer: Exact): string | null;
  /** What an answer says the total is. */
  stated(terms: Terms, answer: Exact): Exact;
  /**
   * The least and greatest values of `stated` that are right for the true total `truth`, which is at least
   * 0.
   */
  limits(terms: Terms, truth: Exact): [Exact, Exact];
}

const SUM: AuditedProblem = {
  signed: false,
  takesThreshold: false,
  takesPromise: true,
  tolerant: true,
  term: (_, value) => value,
  total: (_, { first, last, length }) => first.add(last).mul(length).div(2n),
  reach: ({ d }) => d.mul(d),
  objection: () => null,
  stated: (_, answer) => answer,
  limits: ({ d }, truth) => [truth.div(d), truth.mul(d)],
};

export const AUDITED: Record<Problem, AuditedProblem> = {
  sum: SUM,
  "signed-sum": { ...SUM, signed: true, takesPromise: false },
  region: {
    signed: false,
    takesThreshold: true,
    takesPromise: false,
    tolerant: false,
    term: ({ threshold }, value) => (value.ge(threshold) ? Exact.ONE : Exact.ZERO),
    total({ threshold }, { last, step, length }) {
      if (last.lt(threshold)) return Exact.ZERO;
      const above = step.sign() > 0 ? last.sub(threshold).div(step).floor() + 1n : length;
      return Exact.of(greatest(0n, least(length, above)));
    },
    reach: ({ d }) => d,
    objection: ({ n }, answer) =>
      answer.isWhole() && answer.ge(1n) && answer.le(n + 1n)
        ? null
        : "the answer is not a whole position from 1 to n + 1",
    stated: ({ n }, answer) => answer.neg().add(n + 1n),
    limits: ({ d, n }, truth) => [truth, Exact.of(truth.mul(d).floor()).min(n)],
  },
};
