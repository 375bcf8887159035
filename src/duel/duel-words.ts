// The sentences about a duel, shared by the text report and the screens. All are safe for a terminal.

import { countQueries, oneLine, withCommas } from "../base/text.js";
import { factorBetween, type Range, within } from "../core/envelope.js";
import type { Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { digitsToTellApart, showFactor, showNumber, showPosition, showSize } from "../exact/show.js";
import { noteWords } from "../messages/notes.js";
import { claimOf, commonRange, isRight, measure, rightRange, rulesOf, takes } from "../problems/rules.js";
import { wordsOf } from "../problems/words.js";
import type { Duel, Move } from "./duel.js";

/** The name of the list's measure: its sum or its count. */
export const measureName = (settings: Settings): string => rulesOf(settings).measures;

interface SettingsStyle {
  /** Leaves out the problem's name and a threshold of 1, for a title with little room. */
  readonly brief?: boolean;
  /** Set when n is the greatest length among many lists, so that it is shown as "n up to". */
  readonly nIsLimit?: boolean;
}

export function settingsWords(settings: Settings, { brief, nIsLimit }: SettingsStyle = {}): string {
  const { problem, n, d, threshold, ratio, min, max, budget } = settings;
  return [
    !brief && problem,
    `n ${nIsLimit ? "up to" : "="} ${showSize(n)}`,
    `d = ${showNumber(d, 12)}`,
    takes(problem, "threshold") && !(brief && threshold.eq(1n)) && `threshold ${showNumber(threshold)}`,
    ratio && `ratio ≤ ${showNumber(ratio)}`,
    min && `entries ≥ ${showNumber(min)}`,
    max && `entries ≤ ${showNumber(max)}`,
    budget !== undefined && `budget ${withCommas(budget)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The verdict in a plain sentence. */
export function headline({ verdict, algorithm, queries, answer, fault, rounding }: Duel): string {
  const [name, asked] = [oneLine(algorithm), countQueries(queries.length)];
  const byRounding = rounding ? ", by rounding alone" : "";
  switch (verdict) {
    case "survived":
      return `SURVIVED: ${name} gave an answer that is right for every list that agrees with its ${asked}.`;
    case "wrong":
      return `WRONG${byRounding}: ${name} read enough to answer, but its answer is wrong for a list that agrees with its ${asked}.`;
    case "forced":
      return answer === null
        ? `FORCED: when its budget of ${asked} ran out, ${name} still could not tell two lists apart, and no answer is right for both.`
        : `FORCED${byRounding}: after ${asked}, ${name} cannot tell two lists apart, and no answer is right for both. So it fails on at least one.`;
    case "fault":
      return fault?.cause === "adversary"
        ? `FAULT (adversary): the adversary broke down after ${asked}, so ${name} is not judged.`
        : `FAULT (${fault?.cause}): ${name} gave no valid answer, after ${asked}.`;
  }
}

function queriesWords({ queries, bound, reference }: Duel): string {
  const count = withCommas(queries.length);
  const against =
    bound === null
      ? ""
      : `, ${bound > queries.length ? "under" : "against"} the bound of ${showNumber(bound)}`;
  if (reference === null) return `${count}${against}`;
  const result = reference.verdict === null ? "and was stopped there" : `(${reference.verdict})`;
  return `${count}${against}; the paper's algorithm, ${oneLine(reference.algorithm)}, read ${withCommas(reference.count)} ${result}`;
}

/** Enough digits to tell the answer from the limits that it is judged against. */
export function digitsFor({ settings, answer, lists }: Duel): number {
  const ends = lists.flatMap((list) => Object.values(rightRange(settings, measure(settings, list))));
  return digitsToTellApart(answer ? [claimOf(settings, answer), ...ends] : ends);
}

export function answerWords({ settings, answer }: Duel, digits?: number): string {
  return answer === null ? "none" : wordsOf(settings).answer(settings, answer, digits);
}

export function rangeWords({ from, to }: Range, digits?: number): string {
  return from.eq(to)
    ? `only ${showNumber(from, digits)}`
    : `${showNumber(from, digits)} to ${showNumber(to, digits)}`;
}

/** What the transcript shows about the sum or count. */
export function envelopeWords({ settings, low, high }: Duel): string {
  const what = `the ${measureName(settings)}`;
  if (low && high) {
    const digits = digitsToTellApart([low, high]);
    return low.eq(high)
      ? `${what} is ${showNumber(low)}`
      : `${what} lies from ${rangeWords({ from: low, to: high }, digits)}`;
  }
  if (low) return `${what} is at least ${showNumber(low)}, with no upper limit since X[n] is unread`;
  if (high) return `${what} is at most ${showNumber(high)}, with no lower limit since X[1] is unread`;
  return `${what} may be anything, since X[1] and X[n] are unread`;
}

/** Formats a factor. If it exceeds d by more than `tolerance`, enough digits are kept to show that. */
export function factorWords({ d, tolerance }: Pick<Settings, "d" | "tolerance">, factor: Exact): string {
  return showFactor(factor, factor.gt(d.mul(tolerance.add(1n))) ? d : factor);
}

/** Describes an answer's error on one list, such as "3.2× too low" or "exact". */
export function errorWords(settings: Settings, truth: Exact, answer: Exact): string {
  const claim = claimOf(settings, answer);
  if (claim.eq(truth)) return "exact";
  const factor = factorBetween(claim, truth);
  const direction = `too ${claim.lt(truth) ? "low" : "high"}`;
  return factor
    ? `${factorWords(settings, factor)} ${direction}`
    : `${direction} by ${showNumber(claim.sub(truth).abs())}, which no factor covers`;
}

/** The word for whose answer it is: an algorithm's, or that of a person who played by hand. */
export type Whose = "Its" | "Your";

/** Which list the answer fails on, and how far off it can be. */
export function failureWords(duel: Duel, whose: Whose = "Its"): string[] {
  const { settings, answer, lists, worstFactor, low, high, verdict } = duel;
  if (answer === null)
    return verdict === "forced" ? ["Whatever it answered now would fail on at least one of them."] : [];
  // If the algorithm lost, drop the tolerance so that even a miss by rounding shows in the digits.
  const strict = verdict === "survived" ? settings : { ...settings, tolerance: Exact.ZERO };
  const misses = lists.flatMap((list, at) => {
    const truth = measure(settings, list);
    const name = lists.length > 1 ? `L${at + 1}` : "this list";
    return within(rightRange(settings, truth), claimOf(settings, answer))
      ? []
      : [`on ${name}, where it is ${errorWords(strict, truth, answer)}`];
  });
  const common = verdict === "wrong" && commonRange(settings, low!, high!);
  const kind = wordsOf(settings).claim;
  return [
    misses.length > 0 && `${whose} answer fails ${misses.join(", and ")}.`,
    common && `Right ${kind}s for every list that agrees: ${rangeWords(common, digitsFor(duel))}.`,
    worstFactor?.eq(1n)
      ? `${whose} answer is exact on every list that agrees.`
      : worstFactor
        ? `At worst, over all lists that agree, it is off by ${factorWords(strict, worstFactor)}, where d allows ${showFactor(settings.d, verdict === "survived" ? settings.d : worstFactor)}.`
        : "At worst, over all lists that agree, no factor bounds how far off it is.",
  ].filter((sentence) => typeof sentence === "string");
}

/** The answer against the fixed list that was played, which is a separate fact from the verdict. */
export function trueErrorWords({ settings, truth, answer, verdict }: Duel): string | null {
  if (truth === null || answer === null) return null;
  const right = isRight(settings, truth, answer);
  const otherListWarning =
    right && verdict !== "survived"
      ? " But its queries do not rule out another list, on which it fails."
      : "";
  const standing = `${errorWords(settings, truth, answer)}, so it is ${right ? "right" : "wrong"} there`;
  return `On the list it played, whose ${measureName(settings)} is ${showNumber(truth, 12)}, its answer is ${standing}.${otherListWarning}`;
}

/** Says how the rerun differed from the first play. Gives null if it did not. */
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
    if ("asked" in move) return `asked for position ${showPosition(move.asked, settings.n)}`;
    return "answered" in move
      ? `answered ${showNumber(move.answered, digits)}`
      : `broke down (${move.broke})`;
  };
  const when = query === null ? "after the same queries" : `at query ${query}`;
  return `${lead}, ${when} it ${did(second)}, where the first run ${did(first)}.`;
}

export const noteLines = ({ notes }: Duel): string[] => notes.map((note) => noteWords(note));

/** What limits the verdict, and what else the user should know. */
export function caveats(duel: Duel): string[] {
  const { settings, reproduced, difference, randomized, lists, verdict } = duel;
  const name = oneLine(duel.algorithm);
  const judged = verdict !== "fault";
  return [
    reproduced &&
      `Run afresh on ${lists.length > 1 ? "each list" : "that list"}, it asked and answered the same.`,
    difference && `It did not repeat itself. ${differenceWords(duel)}`,
    judged &&
      randomized &&
      (reproduced === false
        ? "So this holds for this one run only. sumduel check judges such an algorithm by its failure rate."
        : `It is randomised, so this holds for this seed only (--seed ${settings.seed}). sumduel check judges it by its failure rate.`),
    duel.distribution !== undefined &&
      judged &&
      "One draw does not show a failure rate. sumduel sweep with --trials 100 measures it over many.",
    duel.rounding &&
      `The miss is mere rounding: within the tolerance of ${showNumber(settings.tolerance)}. sumduel check does not count it.`,
    duel.outsidePromise &&
      `This duel is outside the promise of ${name}, which is for lists with no negative entry.`,
    verdict === "survived" &&
      "This speaks of this duel only. sumduel check tries every adversary and hunts for small lists.",
    ...noteLines(duel),
  ].filter((sentence) => typeof sentence === "string");
}

function drawFacts({ distribution, settings: { failureRate, seed } }: Duel): [string, string][] {
  if (!distribution) return [];
  const draw: [string, string] = ["list", `the draw of seed ${seed}`];
  if (distribution.bound === null) return [draw];
  const rate = failureRate.toString();
  return [
    draw,
    [
      "bound",
      `${showNumber(distribution.bound)}: with fewer queries, any algorithm is wrong on more than ${rate} of the draws`,
    ],
  ];
}

/** A duel's facts, by label. */
export const factsOf = (duel: Duel): [string, string][] => [
  [
    "duel",
    `${oneLine(duel.algorithm)} vs ${oneLine(duel.adversary)}${duel.about.source ? ` (${duel.about.source})` : ""}`,
  ],
  ["setting", settingsWords(duel.settings)],
  ["queries", queriesWords(duel)],
  ...drawFacts(duel),
  ["known", envelopeWords(duel)],
  ["answer", answerWords(duel, digitsFor(duel))],
];
