// Given the true sums or counts of several draws, finds the answer that is right for the most of them. The
// answer is chosen in doubles, and judged in exact arithmetic later.

import { commonRange, isRight, reach, rightRange, rulesOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact, log2Of } from "../../support/exact/exact.js";

/** An offset larger than any logarithm that occurs. It keeps negative, zero and positive values far apart. */
const SIGN_OFFSET = 1e5;

/**
 * Maps a true sum or count to a signed log scale. One answer can be right for two such values when their
 * places are within `widthOf` of each other.
 */
export const placeOf = (truth: Exact): number =>
  truth.sign() === 0 ? 0 : truth.sign() * (SIGN_OFFSET + log2Of(truth));
export const widthOf = (settings: Settings): number => log2Of(reach(settings)) + 1e-10;

/** The truths from `from` to `to` share an answer, and `count` of those given lie there. */
export interface Guess {
  readonly from: Exact;
  readonly to: Exact;
  readonly count: number;
}

export function bestGuess(settings: Settings, truths: readonly Exact[]): Guess {
  const sorted = truths.map((truth) => ({ truth, place: placeOf(truth) })).sort((a, b) => a.place - b.place);
  const width = widthOf(settings);
  let best = { from: Exact.ZERO, to: Exact.ZERO, count: 0 };
  let first = 0;
  for (const [last, { truth, place }] of sorted.entries()) {
    while (place - sorted[first]!.place > width) first++;
    if (last - first >= best.count) best = { from: sorted[first]!.truth, to: truth, count: last - first + 1 };
  }
  return best;
}

/** Whether the answer midway in the guess, with the guess scaled by `unit`, is right for this truth. */
export function guessesRight(settings: Settings, guess: Guess, truth: Exact, unit = Exact.ONE): boolean {
  const [one, other] = [guess.from.mul(unit), guess.to.mul(unit)];
  const { from, to } = commonRange(settings, one, other) ?? rightRange(settings, one);
  const middle = from.add(to).div(2n);
  const { answerOf, roundEstimate } = rulesOf(settings);
  return isRight(settings, truth, answerOf(settings, roundEstimate({ from: middle, to: middle })));
}
