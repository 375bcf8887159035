// The referee judges from the transcript alone, in exact arithmetic, and trusts neither player.

import { Exact } from "../support/exact/exact.js";
import type { PairFlaw } from "../support/messages/breaches.js";
import { causeOf } from "../support/messages/faults.js";
import { breachAmong, breachInList, firstBreach } from "./breach.js";
import { byPosition, type Envelope, within, worstFactorOf } from "./envelope.js";
import {
  commonRange,
  envelopeOf,
  estimateOf,
  extremeLists,
  isRight,
  rightRange,
  rulesOf,
  totalOf,
} from "./problems/rules.js";
import { readerOf, type Stretches } from "./stretches.js";
import type { Run, Settings, Transcript, Verdict } from "./types.js";

export interface Judgement extends Run, Envelope {
  readonly verdict: Verdict;
  /** How far off the answer can be over the envelope; null where unbounded, or with no answer. */
  readonly worstFactor: Exact | null;
  /** The answer lost, but by no more than the tolerance. */
  readonly rounding: boolean;
}

/** Whether no answer is right for both ends of the envelope. */
export function isForced(settings: Settings, { low, high }: Envelope): boolean {
  return low === null || high === null || commonRange(settings, low, high) === null;
}

export function judge(settings: Settings, { queries, answer, fault }: Run): Judgement {
  const sorted = byPosition(queries);
  if (breachAmong(settings, sorted) !== null) {
    // Whatever the algorithm did after an impossible reply is not its fault.
    const { at, breach } = firstBreach(settings, queries);

    return judge(settings, {
      queries: queries.slice(0, at),
      answer: null,
      fault: { kind: "broke-rules", query: at + 1, breach },
    });
  }
  const envelope = envelopeOf(settings, sorted);
  const forced = isForced(settings, envelope);
  const facts = { queries, answer, fault, ...envelope, worstFactor: null, rounding: false };
  if (answer === null)
    return { ...facts, verdict: forced && causeOf(fault) === "budget" ? "forced" : "fault" };

  const { low, high } = envelope;
  if (low === null || high === null) return { ...facts, verdict: "forced" };
  const right = isRight(settings, low, answer) && isRight(settings, high, answer);
  const verdict = forced ? "forced" : right ? "survived" : "wrong";
  const estimate = estimateOf(settings, answer);
  return {
    ...facts,
    verdict,
    worstFactor: worstFactorOf(estimate, low, high),
    rounding: verdict !== "survived" && isRounding(settings, sorted, [low, high], estimate, forced),
  };
}

/**
 * Whether the answer misses by no more than the tolerance. It is tested at the envelope's ends, where the
 * miss is greatest, so that no real miss passes as rounding.
 */
function isRounding(
  settings: Settings,
  sorted: Transcript,
  ends: Exact[],
  estimate: Exact,
  forced: boolean,
): boolean {
  const { tolerance } = settings;
  if (forced || !rulesOf(settings).signed) {
    return ends.every((end) => within(rightRange(settings, end), estimate, tolerance));
  }
  // Positive and negative entries can cancel to a tiny sum while the rounding error stays large. So the
  // tolerance is scaled by the sum of the absolute values.
  return extremeLists(settings, sorted).every((list, at) => {
    const slack = list
      .reduce((sum, stretch) => sum.add(stretch.first.abs().mul(stretch.length)), Exact.ZERO)
      .mul(tolerance);
    const { from, to } = rightRange(settings, ends[at]!);
    return within({ from: from.sub(slack), to: to.add(slack) }, estimate);
  });
}

export type Pair = readonly [Stretches, Stretches];

/** The lists that prove a verdict: two for `forced`, one for `wrong`, none otherwise. */
export interface Witness {
  readonly witness: "proof" | "envelope" | null;
  readonly lists: readonly Stretches[];
}

/** Why an adversary's pair is not two inputs that agree with the transcript; null if it is. */
export function flawInPair(settings: Settings, queries: Transcript, pair: Pair): PairFlaw | null {
  for (const [at, list] of pair.entries()) {
    const breach = breachInList(settings, list);
    if (breach !== null) return { list: at + 1, breach };
    const read = readerOf(list);
    const denied = queries.find(({ index, value }) => !read(index).eq(value));
    if (denied) return { list: at + 1, disagreesAt: String(denied.index), n: String(settings.n) };
  }
  return null;
}

/**
 * Picks the lists that prove the verdict. It prefers the adversary's `pair` if no answer is right for both of
 * its lists. That pair must already have passed `flawInPair`.
 */
export function witnessOf(settings: Settings, judgement: Judgement, pair: Pair | null = null): Witness {
  const { verdict, queries, answer, low } = judgement;
  if (verdict !== "forced" && verdict !== "wrong") return { witness: null, lists: [] };
  if (pair && commonRange(settings, totalOf(settings, pair[0]), totalOf(settings, pair[1])) === null) {
    return { witness: "proof", lists: pair };
  }
  const [light, heavy] = extremeLists(settings, byPosition(queries));
  if (verdict === "forced") return { witness: "envelope", lists: [light, heavy] };
  return { witness: "envelope", lists: [isRight(settings, low!, answer!) ? heavy : light] };
}
