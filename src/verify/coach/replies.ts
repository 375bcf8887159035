// The replies that a person in the adversary's seat may give, and lists that fit the replies given so far.

import { breachAmong } from "../../game/breach.js";
import { byPosition, type Envelope, lightestList, topOf } from "../../game/envelope.js";
import { bottomOf, envelopeOf, reach, rulesOf } from "../../game/problems/rules.js";
import { estimatedRungs, rungsFrom } from "../../game/rank-ladder.js";
import { append, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { firstWhere } from "../../support/exact/integer.js";
import type { Breach } from "../../support/messages/breaches.js";

/** A ladder of this many rungs is counted between two keys. */
const SHORT_LADDER = 2000;

export const envelopeAfter = (settings: Settings, replies: Transcript): Envelope =>
  envelopeOf(settings, byPosition(replies));

export const breachBy = (settings: Settings, replies: Transcript, reply: Query): Breach | null =>
  breachAmong(settings, byPosition([...replies, reply]));

/** The values that keep the list sorted and within its promise. A null end has no limit. */
export interface Allowed {
  readonly least: Exact | null;
  readonly most: Exact | null;
  /** Under --ratio, 0 may be allowed although the values just above it are not. */
  readonly orZero: boolean;
}

export function allowedAt(settings: Settings, replies: Transcript, position: bigint): Allowed {
  const sorted = byPosition(replies);
  const least = sorted.findLast(({ index }) => index < position)?.value ?? bottomOf(settings);
  const most = sorted.find(({ index }) => index > position)?.value ?? topOf(settings, sorted);
  const leastPositive = settings.ratio && sorted.at(-1)?.value.div(settings.ratio);
  return leastPositive && least?.lt(leastPositive) && most?.ge(leastPositive)
    ? { least: leastPositive, most, orZero: true }
    : { least, most, orZero: false };
}

/** At most two replies, as far apart in effect as any: one on each side of the threshold, or else the two ends. */
export function extremeReplies(settings: Settings, replies: Transcript, position: bigint): Exact[] {
  const { least, most, orZero } = allowedAt(settings, replies, position);
  const cutoff = rulesOf(settings).cutoff(settings);
  const low = orZero ? Exact.ZERO : (least ?? (most ?? Exact.ZERO).sub(100n));
  if (cutoff) return low.ge(cutoff) || most?.lt(cutoff) ? [low] : [low, cutoff];
  const high = most ?? low.mul(10n).max(100n);
  return low.eq(high) ? [low] : [low, high];
}

/** How many different answers the counts in this envelope need. Null for a sum, and where they are too many to count. */
export function answersNeeded(settings: Settings, { low, high }: Envelope): number | null {
  if (rulesOf(settings).total !== "count") return null;
  const [fewest, most] = [low!.floor(), high!.floor()];
  const isShort =
    most - fewest < SHORT_LADDER ||
    estimatedRungs(most, settings.d) - estimatedRungs(fewest, settings.d) <= SHORT_LADDER;
  return isShort ? [...rungsFrom(fewest, most, settings.d)].length : null;
}

/** A list that fits the replies and holds no other value, so that it keeps any promise that they keep. */
export function plainList(settings: Settings, replies: Transcript): Stretches {
  const sorted = byPosition(replies);
  return lightestList(settings.n, sorted, sorted[0]?.value ?? settings.min ?? Exact.ZERO);
}

/**
 * A list that fits the replies and is hard to sum. As in the list of `harmonic`, an entry falls in proportion to its
 * rank wherever the replies allow, so that every step of the ladder holds about the same share of the sum.
 */
export function hardList(settings: Settings, replies: Transcript): Stretches {
  const { n, ratio } = settings;
  const sorted = byPosition(replies);
  let factor = reach(settings);
  while (estimatedRungs(n, factor) > SHORT_LADDER) factor = factor.mul(2n).sub(1n);
  const rungs = [...rungsFrom(1n, n, factor)];
  const rungOf = (index: bigint): bigint =>
    rungs[firstWhere(rungs.length, (at) => rungs[at]! > n + 1n - index) - 1]!;

  const last = sorted.at(-1);
  const peak = last?.value.sign() === 1 ? last.value.mul(rungOf(last.index)) : Exact.of(100n * n);
  const largest = peak.min(topOf(settings, sorted) ?? peak);
  const smallest = ratio ? largest.div(ratio) : (settings.min ?? Exact.ZERO);
  const starts = new Set([1n, ...rungs.slice(1).map((rank) => n + 2n - rank)]);
  for (const { index } of sorted) starts.add(index).add(index + 1n);
  const edges = [...starts.add(n + 1n)].sort((a, b) => (a < b ? -1 : 1));

  const stretches: Stretch[] = [];
  for (const [at, from] of edges.slice(0, -1).entries()) {
    const next = firstWhere(sorted.length, (slot) => sorted[slot]!.index >= from);
    const [left, right] = [sorted[next - 1], sorted[next]];
    // Many programs read whole numbers only.
    const wanted = Exact.of(largest.div(rungOf(from)).floor())
      .max(smallest.ceil())
      .min(largest.max(smallest));
    const value = right?.index === from ? right.value : wanted.max(left?.value ?? wanted);
    append(stretches, edges[at + 1]! - from, value.min(right?.value ?? value));
  }
  return stretches;
}
