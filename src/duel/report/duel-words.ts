// The sentences about a duel, shared by the text report and the screens. All are safe for a terminal.

import { factorBetween, type Range, within } from "../../game/envelope.js";
import {
  commonRange,
  estimateOf,
  isRight,
  rightRange,
  rulesOf,
  takes,
  totalOf,
} from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import {
  digitsToTellApart,
  figureOf,
  possibleWords,
  showAbout,
  showEquals,
  showFactorMarked,
  showMarked,
  showPosition,
  showRounded,
  showSize,
} from "../../support/exact/show.js";
import { causeOf } from "../../support/messages/faults.js";
import { noteWords } from "../../support/messages/notes.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { type Duel, holdsIfSorted, type Move } from "../duel.js";
import { digitsToJudge, rangeWords } from "./range-words.js";

export { rangeWords };

/** The name of the list's total: its sum or its count. */
export const totalName = (settings: Settings): string => rulesOf(settings).total;

interface SettingsStyle {
  /** Leaves out the problem's name and a threshold of 1, for a title with little room. */
  readonly brief?: boolean;
  /** Set when n is the greatest length among many lists, so that it is shown as "n up to". */
  readonly nIsLimit?: boolean;
}

const sizeEquals = (n: bigint): string =>
  n < 10n ** 15n || /^10+$/.test(String(n)) ? `= ${showSize(n)}` : showEquals(n);

export function settingsWords(settings: Settings, { brief, nIsLimit }: SettingsStyle = {}): string {
  const { problem, n, d, threshold, ratio, min, max, budget } = settings;
  return [
    !brief && problem,
    nIsLimit ? `n up to ${showSize(n)}` : `n ${sizeEquals(n)}`,
    `d ${showEquals(d, 12)}`,
    takes(problem, "threshold") && !(brief && threshold.eq(1n)) && `threshold ${showAbout(threshold)}`,
    ratio && `ratio ≤ ${showRounded(ratio, "up")}`,
    min && `entries ≥ ${showRounded(min, "down")}`,
    max && `entries ≤ ${showRounded(max, "up")}`,
    budget !== undefined && `budget ${withCommas(budget)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export const isRightOnListPlayed = ({ settings, truth, answer }: Duel): boolean =>
  truth !== null && answer !== null && isRight(settings, truth, answer);

/** The verdict in a plain sentence. */
export function headline(duel: Duel): string {
  const { verdict, algorithm, queries, answer, fault, rounding, truth } = duel;
  const isRightHere = isRightOnListPlayed(duel);
  const [name, asked] = [oneLine(algorithm), countQueries(queries.length)];
  const byRounding = rounding ? ", by rounding alone" : "";
  const so = duel.randomized ? "With these coin flips," : "So";
  switch (verdict) {
    case "survived":
      return `SURVIVED: ${name} gave an answer that is right for every list that fits the replies to its ${asked}.`;
    case "wrong":
      return isRightHere
        ? `WRONG${byRounding}: ${name} is right on the list played, but wrong on another list that fits the replies to its ${asked}. It had read enough to be right on both.`
        : `WRONG${byRounding}: ${name} read enough to answer, but its answer is wrong for a list that fits the replies to its ${asked}.`;
    case "forced":
      if (answer === null)
        return `FORCED: when its budget of ${asked} ran out, ${name} still could not tell two lists apart, and no answer is right for both.`;
      if (isRightHere)
        return `FORCED${byRounding}: ${name} loses the duel. Being right on the list played is not enough. Two lists, L1 and L2, fit the same replies, and no answer is right for both.`;
      return truth
        ? `FORCED${byRounding}: the replies to its ${asked} also fit the lists L1 and L2, and no answer is right for both. ${so} ${name} would fail on L1 or L2.`
        : `FORCED${byRounding}: after ${asked}, ${name} cannot tell two lists apart, and no answer is right for both. ${so} it fails on at least one of them, L1 or L2.`;
    case "fault":
      return causeOf(fault) === "adversary"
        ? `FAULT (adversary): the adversary broke down after ${asked}, so ${name} is not judged.`
        : `FAULT (${causeOf(fault)}): ${name} gave no valid answer, after ${asked}.`;
  }
}

/**
 * The answers that are right for every list that fits, where there are any. If the answer won only by the tolerance,
 * they include the tolerance, so that a winning answer always lies among them.
 */
export function safeRange({ settings, low, high, answer, verdict }: Duel): Range | null {
  const range = low && high && commonRange(settings, low, high);
  if (!range || verdict !== "survived" || within(range, estimateOf(settings, answer!))) return range;
  const slack = (end: Exact): Exact => end.abs().mul(settings.tolerance);
  return { from: range.from.sub(slack(range.from)), to: range.to.add(slack(range.to)) };
}

/** Enough digits to see on which side of its limits the answer lies. */
export function digitsFor(duel: Duel): number {
  const { settings, answer, lists, verdict } = duel;
  const ranges =
    verdict === "survived"
      ? [safeRange(duel)!]
      : lists.map((list) => rightRange(settings, totalOf(settings, list)));
  return digitsToJudge(ranges, answer && estimateOf(settings, answer));
}

export function answerWords({ settings, answer }: Duel, digits?: number): string {
  if (answer === null) return "none";
  if (!rulesOf(settings).cutoff(settings)) return showAbout(answer, digits);
  const words = wordsOf(settings).answer(settings, answer, digits);
  // A region's start is given either as it is or by its distance from n, and its size is given too.
  const { isExact } = figureOf(estimateOf(settings, answer), digits);
  return isExact ? words : `${words} (rounded)`;
}

/** What the transcript shows about the sum or count. */
export const envelopeWords = (duel: Duel): string => `${limitWords(duel)}${ifSortedWords(duel)}`;

export const ifSortedWords = (duel: Duel): string => (holdsIfSorted(duel) ? ", if sorted" : "");

function limitWords({ settings, low, high }: Duel): string {
  const what = `the ${totalName(settings)}`;
  if (low && high)
    return low.eq(high) ? `${what} is ${showAbout(low)}` : `${what} lies from ${possibleWords(low, high)}`;
  if (low) return `${what} is at least ${showRounded(low, "down")}, with no upper limit since X[n] is unread`;
  if (high) return `${what} is at most ${showRounded(high, "up")}, with no lower limit since X[1] is unread`;
  return `${what} may be anything, since X[1] and X[n] are unread`;
}

/** Formats a factor. If it exceeds d by more than `tolerance`, enough digits are kept to show that. */
export function factorWords({ d, tolerance }: Pick<Settings, "d" | "tolerance">, factor: Exact): string {
  return showFactorMarked("about ", factor, factor.gt(d.mul(tolerance.add(1n))) ? d : factor);
}

/** Describes an answer's error on one list, such as "3.2× too low" or "exact". */
export function errorWords(settings: Settings, truth: Exact, answer: Exact): string {
  const estimate = estimateOf(settings, answer);
  if (estimate.eq(truth)) return "exact";
  const factor = factorBetween(estimate, truth);
  const direction = `too ${estimate.lt(truth) ? "low" : "high"}`;
  return factor
    ? `${factorWords(settings, factor)} ${direction}`
    : `${direction} by ${showAbout(estimate.sub(truth).abs())}`;
}

/** The word for whose answer it is: an algorithm's, or that of a person who played by hand. */
export type Whose = "Its" | "Your";

/** Each list on which the answer fails, with how far off it is there, such as "3.2× too low on L1". */
export function missWords({ settings, answer, lists }: Duel): string[] {
  // The tolerance is dropped, so that even a miss by rounding shows in the digits.
  const strict = { ...settings, tolerance: Exact.ZERO };
  return lists.flatMap((list, at) => {
    const truth = totalOf(settings, list);
    if (answer === null || within(rightRange(settings, truth), estimateOf(settings, answer))) return [];
    return `${errorWords(strict, truth, answer)} on ${lists.length > 1 ? `L${at + 1}` : "the list shown"}`;
  });
}

/** Which list the answer fails on. Gives null if there is none. */
export function failureWords(duel: Duel, whose: Whose = "Its"): string | null {
  if (duel.answer === null)
    return duel.verdict === "forced" ? "Any answer given now would be wrong for L1 or for L2." : null;
  const misses = missWords(duel);
  return misses.length > 0 ? `${whose} answer is ${misses.join(", and ")}.` : null;
}

/** Why no factor, however large, covers the answer's error on all the lists that fit. */
function noFactorWords({ settings, low, high }: Duel, answer: Exact): string {
  const estimate = estimateOf(settings, answer);
  const beyond = [low, high].find((end) => end && factorBetween(estimate, end) === null);
  return beyond
    ? `the ${totalName(settings)} may be ${showAbout(beyond)}, and the ${wordsOf(settings).estimate} given, ${showAbout(estimate)}, is not within any factor of that`
    : `${high ? "X[1]" : "X[n]"} was never read, so the ${totalName(settings)} could be as ${high ? "low" : "large"} as you like`;
}

/** How far off the answer can be over all the lists that agree, and which answers would have been safe. */
export function worstCaseWords(duel: Duel, whose: Whose = "Its"): string[] {
  const { settings, answer, worstFactor, verdict } = duel;
  if (answer === null) return [];
  const strict = verdict === "survived" ? settings : { ...settings, tolerance: Exact.ZERO };
  const common = verdict === "wrong" && safeRange(duel);
  const kind = wordsOf(settings).estimate;
  const subject = whose === "Your" ? "Your answer" : `The answer from ${oneLine(duel.algorithm)}`;
  return [
    common &&
      `A safe ${kind}, right for every list that gives these replies, was ${common.from.eq(common.to) ? "" : "from "}${rangeWords(common, digitsFor(duel))}.`,
    worstFactor?.eq(1n)
      ? `${subject} is exact on every list that gives these replies.`
      : worstFactor
        ? `On the worst list that gives these replies, the answer is off by ${factorWords(strict, worstFactor)}. The task allows ${showFactorMarked("about ", settings.d, verdict === "survived" ? settings.d : worstFactor)}.`
        : `No larger ε would help: ${noFactorWords(duel, answer)}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** What happened on the list that was really played, where there was one. That is a separate fact from the verdict. */
export function trueErrorWords(duel: Duel, isByHand = false): string | null {
  const { settings, truth, answer, algorithm, adversary, distribution } = duel;
  if (truth === null || answer === null) return null;
  const list = distribution
    ? `On the list that ${oneLine(adversary)} picked at random (seed ${settings.seed})`
    : "On this list";
  const standing = isRight(settings, truth, answer) ? "right" : "wrong";
  const who = isByHand ? "you are" : `${oneLine(algorithm)} is`;
  const estimate = estimateOf(settings, answer);
  const digits = Math.max(digitsToTellApart([truth, estimate]), 6);
  const only = standing === "right" && !estimate.eq(truth) ? "only " : "";
  const given = `the ${wordsOf(settings).estimate} given, ${showAbout(estimate, digits)}, is ${only}${errorWords(settings, truth, answer)}`;
  return `${list}, ${who} ${standing}: the ${totalName(settings)} is ${showAbout(truth, digits)}${ifSortedWords(duel)}, and ${given}.`;
}

/** Says how the rerun differed from the first run. Gives null if it did not. */
export function differenceWords({ difference, lists, settings }: Duel): string | null {
  if (difference === null) return null;
  const lead = `Run again on ${lists.length > 1 ? `L${difference.list + 1}` : "the list"}`;
  if (difference.kind === "other-position")
    return `${lead}, it asked for a position that the first run did not.`;
  const { query, first, second } = difference;
  const digits = digitsToTellApart(
    [first, second].flatMap((move) => ("answered" in move ? [move.answered] : [])),
  );
  const did = (move: Move): string => {
    if ("asked" in move) return `asked for position ${showPosition(move.asked, settings.n, showMarked)}`;
    return "answered" in move ? `answered ${showAbout(move.answered, digits)}` : `broke down (${move.broke})`;
  };
  const when = query === null ? "after the same queries" : `at query ${query}`;
  return `${lead}, ${when} it ${did(second)}, where the first run ${did(first)}.`;
}

export const noteLines = ({ notes }: Duel): string[] => notes.map((note) => noteWords(note));
