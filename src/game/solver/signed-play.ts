// Best play while the sum could still be negative or positive. Some list that fits then sums to 0, and rises at every
// unread entry that its neighbours do not fix. The adversary plays that list, so each such entry must be read.
import { Exact } from "../../support/exact/exact.js";
import { byPosition } from "../envelope.js";
import { envelopeOf } from "../problems/rules.js";
import type { Settings, Transcript } from "../types.js";
import { TOP } from "./question.js";
import { roundValues } from "./round-values.js";

/** How many entries are in doubt, and the last of them. */
export function entriesInDoubt(n: bigint, sorted: Transcript): { queries: bigint; position: bigint } {
  let [queries, position] = [0n, n];
  for (let at = 0; at <= sorted.length; at++) {
    const [left, right] = [sorted[at - 1], sorted[at]];
    const [from, to] = [(left?.index ?? 0n) + 1n, (right?.index ?? n + 1n) - 1n];
    if (from > to || (left && right?.value.eq(left.value))) continue;
    queries += to - from + 1n;
    position = to;
  }
  return { queries, position };
}

/** A reply strictly between `below` and `above`, where they are given, after which the sum could still be 0. */
export function replyAboutZero(
  settings: Settings,
  sorted: Transcript,
  index: bigint,
  [below, above]: readonly [Exact | undefined, Exact | undefined],
): Exact {
  const [atZero, atOne] = [Exact.ZERO, Exact.ONE].map((value) =>
    envelopeOf(settings, byPosition([...sorted, { index, value }])),
  );
  // Each end of the envelope is linear in the reply, and this is the reply that makes it 0.
  const root = (end: "low" | "high"): Exact | undefined => atZero![end]?.div(atZero![end].sub(atOne![end]!));
  const [from, to] = [
    root("high")?.max(below ?? root("high")!) ?? below,
    root("low")?.min(above ?? root("low")!) ?? above,
  ];
  const low = from ?? (to ?? TOP).sub(TOP.mul(2n));
  const high = to ?? low.add(TOP.mul(2n));
  if (low.eq(high)) return low;
  const middle = low.add(high).div(2n);
  return [...roundValues(middle, high.sub(low).div(10n))].find((value) => value.gt(low) && value.lt(high))!;
}
