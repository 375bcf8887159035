// Among the lists that agree with a transcript, the lightest gives each unread position the nearest value
// read to its left, and the heaviest the nearest value read to its right. Every other lies between them.
import { Exact } from "../support/exact/exact.js";
import { append, type Stretch, type Stretches } from "./stretches.js";
import type { Query, Settings, Transcript } from "./types.js";

/** The least and greatest total of a list that agrees with the transcript; null where unbounded. */
export interface Envelope {
  readonly low: Exact | null;
  readonly high: Exact | null;
}

export interface Range {
  readonly from: Exact;
  readonly to: Exact;
}

export const byPosition = <Read extends Query>(queries: readonly Read[]): Read[] =>
  queries.toSorted((a, b) => (a.index < b.index ? -1 : 1));

/** The greatest value an entry after the last one read may have; null if there is no greatest. */
export function topOf({ ratio, max }: Settings, sorted: Transcript): Exact | null {
  if (ratio === undefined) return max ?? null;
  return sorted.find(({ value }) => value.sign() > 0)?.value.mul(ratio) ?? null;
}

export function lightestList(n: bigint, sorted: Transcript, bottom: Exact): Stretches {
  const stretches: Stretch[] = [];
  append(stretches, (sorted[0]?.index ?? n + 1n) - 1n, bottom);
  for (const [at, { index, value }] of sorted.entries())
    append(stretches, (sorted[at + 1]?.index ?? n + 1n) - index, value);
  return stretches;
}

export function heaviestList(n: bigint, sorted: Transcript, top: Exact): Stretches {
  const stretches: Stretch[] = [];
  for (const [at, { index, value }] of sorted.entries())
    append(stretches, index - (sorted[at - 1]?.index ?? 0n), value);
  append(stretches, n - (sorted.at(-1)?.index ?? 0n), top);
  return stretches;
}

/** Whether the estimate lies in the range, after widening each end by the relative tolerance `share`. */
export const within = ({ from, to }: Range, estimate: Exact, share = Exact.ZERO): boolean =>
  estimate.ge(from.sub(from.abs().mul(share))) && estimate.le(to.add(to.abs().mul(share)));

/**
 * The ratio of the larger number to the smaller, by magnitude. Null if their signs differ, as with 0 and 1.
 */
export function factorBetween(one: Exact, other: Exact): Exact | null {
  if (one.sign() !== other.sign()) return null;
  return one.sign() === 0 ? Exact.ONE : one.div(other).max(other.div(one));
}

/**
 * The largest factor by which an estimate can be wrong, when the true total is between `low` and `high`. Null
 * if no factor is large enough, because the signs differ.
 */
export function worstFactorOf(estimate: Exact, low: Exact, high: Exact): Exact | null {
  const [below, above] = [factorBetween(estimate, low), factorBetween(estimate, high)];
  return below && above && below.max(above);
}
