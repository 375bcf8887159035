// The lengths and values on which an algorithm has given an answer. A pass says nothing of lists outside them.
import { lastOf } from "../game/stretches.js";
import type { Exact } from "../support/exact/exact.js";
import { greatest } from "../support/exact/integer.js";
import { type Attempt, listPlayed } from "./attempt.js";

export interface Span {
  readonly longest: bigint;
  /** The least and the greatest entry, other than 0. Null until there has been such an entry. */
  readonly values: readonly [Exact, Exact] | null;
  readonly hasZeros: boolean;
}

export const NO_SPAN: Span = { longest: 0n, values: null, hasZeros: false };

export function spanOfBoth(one: Span, other: Span): Span {
  const [a, b] = [one.values, other.values];
  return {
    longest: greatest(one.longest, other.longest),
    values: a && b ? [a[0].min(b[0]), a[1].max(b[1])] : (a ?? b),
    hasZeros: one.hasZeros || other.hasZeros,
  };
}

/** A list is sorted, so its extremes are among its first stretches and its last. An adversary has only its replies. */
export function spanOf(attempt: Attempt): Span {
  const list = listPlayed(attempt);
  const entries = list
    ? [
        ...list
          .slice(0, 2)
          .flatMap(({ length, first, step }) =>
            length > 1n && step.sign() !== 0 ? [first, first.add(step)] : first,
          ),
        lastOf(list.at(-1)!),
      ]
    : attempt.run.queries.map(({ value }) => value);
  const others = entries.filter((value) => value.sign() !== 0);
  return {
    longest: attempt.match.settings.n,
    values: others[0] ? [others.reduce((a, b) => a.min(b)), others.reduce((a, b) => a.max(b))] : null,
    hasZeros: others.length < entries.length,
  };
}
