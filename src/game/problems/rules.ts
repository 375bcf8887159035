// The table of problems, and what follows from any problem's rules.

import { Exact } from "../../support/exact/exact.js";
import { type Envelope, type Range, within } from "../envelope.js";
import type { Stretches } from "../stretches.js";
import { PROBLEMS, type Problem, type Settings, type Transcript } from "../types.js";
import { PROBLEM_OPTIONS, type ProblemRules } from "./problem.js";
import { region } from "./region.js";
import { signedSum, sum } from "./sum.js";

const RULES = { sum, "signed-sum": signedSum, region } satisfies Record<Problem, ProblemRules>;
export const DEFAULT_PROBLEM: Problem = "sum";

export const rulesOf = ({ problem }: { readonly problem: Problem }): ProblemRules => RULES[problem];

export const totalOf = (settings: Settings, list: Stretches): Exact =>
  rulesOf(settings).totalOf(settings, list);
export const weightOf = (settings: Settings, value: Exact): Exact =>
  rulesOf(settings).weight(settings, value);
export const estimateOf = (settings: Settings, answer: Exact): Exact =>
  rulesOf(settings).estimateOf(settings, answer);
export const rightRange = (settings: Settings, truth: Exact): Range =>
  rulesOf(settings).rightRange(settings, truth);
export const envelopeOf = (settings: Settings, sorted: Transcript): Envelope =>
  rulesOf(settings).envelope(settings, sorted);
export const extremeLists = (settings: Settings, sorted: Transcript): [Stretches, Stretches] =>
  rulesOf(settings).extremeLists(settings, sorted);

/** How far apart two totals can be while one answer still serves both: d for `region`, else d². */
export const reach = ({ problem = DEFAULT_PROBLEM, d }: Pick<Settings, "problem" | "d">): Exact =>
  RULES[problem].reach(d);

/** The least value an entry before the first one read may have; null if there is no least. */
export const bottomOf = (settings: Settings): Exact | null =>
  rulesOf(settings).signed ? null : (settings.min ?? Exact.ZERO);

/** The most that one entry can weigh; null if there is no most. */
export function maxWeight(settings: Settings): Exact | null {
  const cutoff = rulesOf(settings).cutoff(settings);
  return cutoff && weightOf(settings, cutoff);
}

/** A whole number near an entry, on the same side of any cutoff and within --min. It keeps order. */
export function wholeValue(settings: Settings, value: Exact): Exact {
  if (value.isWhole()) return value;
  const roundsUp = rulesOf(settings).cutoff(settings)?.le(value) || settings.min?.gt(value.floor());
  return Exact.of(roundsUp ? value.ceil() : value.floor());
}

/** The estimates that are right for both totals; null if there is none. */
export function commonRange(settings: Settings, one: Exact, other: Exact): Range | null {
  const [a, b] = [rightRange(settings, one), rightRange(settings, other)];
  const range = { from: a.from.max(b.from), to: a.to.min(b.to) };
  return range.from.le(range.to) ? range : null;
}

/** Whether an answer passes on a list with this total. */
export function isRight(settings: Settings, truth: Exact, answer: Exact): boolean {
  const share = rulesOf(settings).tolerant ? settings.tolerance : Exact.ZERO;
  return within(rightRange(settings, truth), estimateOf(settings, answer), share);
}

export const takes = (problem: Problem, option: (typeof PROBLEM_OPTIONS)[number]): boolean =>
  rulesOf({ problem }).options.includes(option);

/** The problem that these options name, or else the one that takes them; undefined if they do not say. */
export function impliedProblem(
  options: { problem?: Problem } & { [Name in (typeof PROBLEM_OPTIONS)[number]]?: unknown },
): Problem | undefined {
  const given = PROBLEM_OPTIONS.findLast((name) => options[name] !== undefined);
  return options.problem ?? (given && PROBLEMS.find((problem) => takes(problem, given)));
}

export const takeSameAnswers = (one: Problem, other: Problem): boolean =>
  RULES[one].widest === RULES[other].widest;

/** The problem of a duel between an algorithm for `asked` and an adversary; null if they cannot meet. */
export function problemAgainst(asked: Problem, plays: readonly Problem[] | null): Problem | null {
  if (plays === null || plays.includes(asked)) return asked;
  return plays.some((played) => takeSameAnswers(played, asked)) ? RULES[asked].widest : null;
}

/** Whether a duel's lists may be ones that an algorithm for these problems never promised to handle. */
export const isOutsidePromise = (solves: readonly Problem[], settings: Settings): boolean =>
  rulesOf(settings).signed && !solves.includes(settings.problem);
