// An attempt is one run within a check, and what it shows.

import { ranIntoLimit } from "../duel/row.js";
import { byPosition } from "../game/envelope.js";
import { extremeLists, isRight, rulesOf, totalOf } from "../game/problems/rules.js";
import { type Judgement, judge } from "../game/referee.js";
import type { Stretches } from "../game/stretches.js";
import type { TimedRun } from "../players/job.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import type { Match } from "../players/players.js";
import { wholeList } from "./lists/fit.js";

/**
 * - `lost`: forced or wrong, by more than any tolerance that the problem allows.
 * - `broke`: a fault.
 * - `stopped`: the run ran into a limit on a long list, which shows nothing about its answer.
 * - `fine`: anything else.
 */
export type Outcome = "fine" | "lost" | "broke" | "stopped";

export interface Attempt {
  readonly match: Match;
  readonly run: TimedRun;
  readonly judgement: Judgement;
  readonly outcome: Outcome;
  /** True under --whole, where a loss counts only if a list of whole numbers shows it. */
  readonly whole: boolean;
}

/** Up to this length, running into a limit counts as a breakdown, since the list's size is no excuse. */
export const SHORT = 1000n;

export function attemptOf(match: Match, run: TimedRun, whole: boolean): Attempt {
  const judgement = judge(match.settings, run);
  const attempt = { match, run, judgement, whole, outcome: outcomeOf(match, judgement) };
  // The referee knows nothing of --whole. A loss does not count if only a list with fractions would show it.
  const excused = whole && attempt.outcome === "lost" && !failsOn(attempt, breakingList(attempt));
  return excused ? { ...attempt, outcome: "fine" } : attempt;
}

function outcomeOf({ settings }: Match, { verdict, rounding, fault }: Judgement): Outcome {
  const isTolerated = rounding && rulesOf(settings).tolerant;
  if (verdict !== "fault") return verdict === "survived" || isTolerated ? "fine" : "lost";
  return ranIntoLimit(fault) && settings.n > SHORT ? "stopped" : "broke";
}

/** The fixed list that was played, if one was. */
export function listPlayed({ match: { adversary } }: Attempt): Stretches | null {
  return adversaryKind(adversary.code).stretches;
}

/** Whether the run gave no right answer for this list. */
export function failsOn({ match: { settings }, judgement, outcome }: Attempt, list: Stretches): boolean {
  if (outcome !== "lost") return outcome === "broke";
  const { answer } = judgement;
  return answer === null || !isRight(settings, totalOf(settings, list), answer);
}

/**
 * The lists of least and greatest total (lightest and heaviest) that give the same replies as this run.
 */
export function extremesOf({ match: { settings }, judgement, whole }: Attempt): Stretches[] {
  const extremes = extremeLists(settings, byPosition(judgement.queries));
  return whole ? extremes.map((list) => wholeList(settings, list)) : extremes;
}

/** A list on which the algorithm plays as it did. */
export const listOf = (attempt: Attempt): Stretches => listPlayed(attempt) ?? extremesOf(attempt)[0]!;

/**
 * Finds a list on which a run that lost or broke down really fails. That is the list played if the answer is
 * wrong for it, and otherwise the lightest or the heaviest list that gives the same replies.
 */
export function breakingList(attempt: Attempt): Stretches {
  const played = listPlayed(attempt);
  if (played && failsOn(attempt, played)) return played;
  const extremes = extremesOf(attempt).sort((a, b) => a.length - b.length);
  return extremes.find((list) => failsOn(attempt, list)) ?? extremes[0]!;
}

const factors = new WeakMap<Attempt, number>();

function roughFactor(attempt: Attempt): number {
  const factor =
    factors.get(attempt) ?? attempt.judgement.worstFactor?.toNumber() ?? Number.POSITIVE_INFINITY;
  factors.set(attempt, factor);
  return factor;
}

/** Whether the first answer can be further off than the second, by a margin of more than `share`. */
export const isWorse = (one: Attempt, other: Attempt | null, share: number): boolean =>
  other === null || roughFactor(one) > roughFactor(other) * (1 + share);
