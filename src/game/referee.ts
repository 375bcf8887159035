// The referee judges from the transcript alone, in exact arithmetic, and trusts neither player.

import { byPosition, type Envelope, within, worstFactorOf } from "../core/envelope.js";
import type { Play, Settings, Transcript, Verdict } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import {
  claimOf,
  commonRange,
  envelopeOf,
  extremeLists,
  isRight,
  rightRange,
  rulesOf,
} from "../problems/rules.js";
import { breachAmong, firstBreach } from "./breach.js";

export interface Judgement extends Play, Envelope {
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

export function judge(settings: Settings, { queries, answer, fault }: Play): Judgement {
  const sorted = byPosition(queries);
  if (breachAmong(settings, sorted) !== null) {
    // Whatever the algorithm did after an impossible reply is not its fault.
    const { at, breach } = firstBreach(settings, queries);

    return judge(settings, {
      queries: queries.slice(0, at),
      answer: null,
      fault: { cause: "adversary", kind: "broke-rules", query: at + 1, breach },
    });
  }
  const envelope = envelopeOf(settings, sorted);
  const forced = isForced(settings, envelope);
  const facts = { queries, answer, fault, ...envelope, worstFactor: null, rounding: false };
  if (answer === null) return { ...facts, verdict: forced && fault?.cause === "budget" ? "forced" : "fault" };

  const { low, high } = envelope;
  if (low === null || high === null) return { ...facts, verdict: "forced" };
  const right = isRight(settings, low, answer) && isRight(settings, high, answer);
  const verdict = forced ? "forced" : right ? "survived" : "wrong";
  const claim = claimOf(settings, answer);
  return {
    ...facts,
    verdict,
    worstFactor: worstFactorOf(claim, low, high),
    rounding: verdict !== "survived" && isRounding(settings, sorted, [low, high], claim, forced),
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
  claim: Exact,
  forced: boolean,
): boolean {
  const { tolerance } = settings;
  if (forced || !rulesOf(settings).signed) {
    return ends.every((end) => within(rightRange(settings, end), claim, tolerance));
  }
  // Positive and negative entries can cancel to a tiny sum while the rounding error stays large. So the
  // tolerance is scaled by the sum of the absolute values.
  return extremeLists(settings, sorted).every((list, at) => {
    const slack = list
      .reduce((sum, run) => sum.add(run.first.abs().mul(run.length)), Exact.ZERO)
      .mul(tolerance);
    const { from, to } = rightRange(settings, ends[at]!);
    return within({ from: from.sub(slack), to: to.add(slack) }, claim);
  });
}
