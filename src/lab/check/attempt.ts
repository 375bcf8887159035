// An attempt is one play within a check, and what it shows.

import { byPosition, within } from "../../core/envelope.js";
import type { Runs } from "../../core/runs.js";
import type { Match } from "../../duel/players.js";
import { type Judgement, judge } from "../../game/referee.js";
import type { TimedPlay } from "../../plugins/job.js";
import { adversaryKind } from "../../plugins/kinds/adversary-kinds.js";
import { claimOf, extremeLists, isRight, measure, rightRange } from "../../problems/rules.js";
import { wholeList } from "../lists/fit.js";
import { ranIntoLimit } from "../row.js";

/**
 * - `lost`: forced or wrong, by more than rounding.
 * - `broke`: a fault.
 * - `stopped`: the play ran into a limit on a long list, which shows nothing about its answer.
 * - `fine`: anything else.
 */
export type Outcome = "fine" | "lost" | "broke" | "stopped";

export interface Attempt {
  readonly match: Match;
  readonly play: TimedPlay;
  readonly judgement: Judgement;
  readonly outcome: Outcome;
  /** True under --whole, where a loss counts only if a list of whole numbers shows it. */
  readonly whole: boolean;
}

/** Up to this length, running into a limit counts as a breakdown, since the list's size is no excuse. */
export const SHORT = 1000n;

export function attemptOf(match: Match, play: TimedPlay, whole: boolean): Attempt {
  const judgement = judge(match.settings, play);
  const attempt = { match, play, judgement, whole, outcome: outcomeOf(match, judgement) };
  // The referee knows nothing of --whole. A loss does not count if only a list with fractions would show it.
  const excused = whole && attempt.outcome === "lost" && !failsOn(attempt, breakingList(attempt));
  return excused ? { ...attempt, outcome: "fine" } : attempt;
}

function outcomeOf({ settings }: Match, { verdict, rounding, fault }: Judgement): Outcome {
  if (verdict !== "fault") return verdict === "survived" || rounding ? "fine" : "lost";
  return ranIntoLimit(fault) && settings.n > SHORT ? "stopped" : "broke";
}

/** The fixed list that was played, if one was. */
export function listPlayed({ match: { adversary } }: Attempt): Runs | null {
  return adversaryKind(adversary.code).runs;
}

/** Whether the play gave no right answer for this list, rounding aside. */
export function failsOn({ match: { settings }, judgement, outcome }: Attempt, list: Runs): boolean {
  if (outcome !== "lost") return outcome === "broke";
  const { answer } = judgement;
  const truth = measure(settings, list);
  if (answer === null) return true;
  return (
    !isRight(settings, truth, answer) &&
    !within(rightRange(settings, truth), claimOf(settings, answer), settings.tolerance)
  );
}

/**
 * The lists of least and greatest measure (lightest and heaviest) that give the same replies as this play.
 */
export function extremesOf({ match: { settings }, judgement, whole }: Attempt): Runs[] {
  const extremes = extremeLists(settings, byPosition(judgement.queries));
  return whole ? extremes.map((list) => wholeList(settings, list)) : extremes;
}

/** A list on which the algorithm plays as it did. */
export const listOf = (attempt: Attempt): Runs => listPlayed(attempt) ?? extremesOf(attempt)[0]!;

/**
 * Finds a list on which a play that lost or broke down really fails. That is the list played if the answer is
 * wrong for it, and otherwise the lightest or the heaviest list that gives the same replies.
 */
export function breakingList(attempt: Attempt): Runs {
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
