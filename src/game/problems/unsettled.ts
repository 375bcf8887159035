// What some queries have left in doubt. Every hint is made from this: for a person who plays by hand, for the
// author of a refuted algorithm, and for a student.

import { Exact } from "../../support/exact/exact.js";
import { byPosition, type Range, topOf } from "../envelope.js";
import type { Query, Settings, Transcript } from "../types.js";
import { bottomOf, commonRange, envelopeOf, rulesOf, weightOf } from "./rules.js";

export type Unsettled =
  /** Enough has been read. Any estimate in `right` is right for every list that agrees with the replies. */
  | { readonly kind: "none"; readonly right: Range }
  /** The entry at this end is unread, and it could be large enough to outweigh all the others. */
  | { readonly kind: "unread-end"; readonly end: "first" | "last"; readonly position: bigint }
  /** Most doubt lies between these two reads. Position 0 or n + 1 stands for an end of the list. */
  | { readonly kind: "gap"; readonly left: Query; readonly right: Query };

export function unsettledOf(settings: Settings, queries: Transcript): Unsettled {
  const sorted = byPosition(queries);
  const { low, high } = envelopeOf(settings, sorted);
  if (high === null) return { kind: "unread-end", end: "last", position: settings.n };
  if (low === null) return { kind: "unread-end", end: "first", position: 1n };
  const right = commonRange(settings, low, high);
  return right ? { kind: "none", right } : { kind: "gap", ...widestGap(settings, sorted) };
}

/** The neighbouring reads, or ends of the list, between which most of the total is in doubt. */
export function widestGap(settings: Settings, sorted: Transcript): { left: Query; right: Query } {
  const top = rulesOf(settings).cutoff(settings) ?? topOf(settings, sorted) ?? Exact.ZERO;
  const first = { index: 0n, value: bottomOf(settings) ?? Exact.ZERO };
  const gaps = [...sorted, { index: settings.n + 1n, value: top }].map((right, at) => {
    const left = sorted[at - 1] ?? first;
    const rise = weightOf(settings, right.value).sub(weightOf(settings, left.value));
    return { left, right, area: rise.mul(right.index - left.index - 1n) };
  });
  const { left, right } = gaps.reduce((widest, gap) => (gap.area.gt(widest.area) ? gap : widest));
  return { left, right };
}
