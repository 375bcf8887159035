// One run within a check, and what it shows.

import { byPosition, within } from "../../core/envelope.js";
import type { Runs } from "../../core/runs.js";
import type { Match } from "../../duel/match.js";
import { type Judgement, judge } from "../../game/referee.js";
import type { TimedPlay } from "../../plugins/run-job.js";
import { claimOf, extremeLists, isRight, measure, rightRange } from "../../problems/rules.js";
import { wholeList } from "../lists/fit.js";
import { ranIntoLimit } from "../row.js";

/**
 * - `lost`: forced or wrong, by more than rounding.
 * - `broke`: a fault.
 * - `stopped`: it ran into a limit on a long list, which shows nothing about its answer.
 * - `fine`: anything else.
 */
export type Finding = "fine" | "lost" | "broke" | "stopped";

export interface Attempt {
  readonly match: Match;
  readonly run: TimedPlay;
  readonly judgement: Judgement;
  readonly finding: Finding;
  /** Only lists of whole numbers count. */
  readonly whole: boolean;
}

/** On a list this short, running into a limit is a breakdown and not a matter of scale. */
export const SHORT = 1000n;

export function attemptOf(match: Match, run: TimedPlay, whole: boolean): Attempt {
  const judgement = judge(match.settings, run);
  const attempt = { match, run, judgement, whole, finding: findingOf(match, judgement) };
  // The referee knows nothing of --whole, so its witness may be a list that was promised not to occur.
  const excused = whole && attempt.finding === "lost" && !failsOn(attempt, breakingList(attempt));
  return excused ? { ...attempt, finding: "fine" } : attempt;
}

function findingOf({ settings }: Match, { verdict, rounding, fault }: Judgement): Finding {
  if (verdict !== "fault") return verdict === "survived" || rounding ? "fine" : "lost";
  return ranIntoLimit(fault) && settings.n > SHORT ? "stopped" : "broke";
}

/** The fixed list that was played, if one was. */
export function listPlayed({ match: { adversary } }: Attempt): Runs | null {
  return adversary.code.kind === "list" && adversary.code.list.kind === "runs"
    ? adversary.code.list.runs
    : null;
}

/** Whether the run gave no right answer for this list, rounding aside. */
export function failsOn({ match: { settings }, judgement, finding }: Attempt, list: Runs): boolean {
  if (finding !== "lost") return finding === "broke";
  const { answer } = judgement;
  const truth = measure(settings, list);
  if (answer === null) return true;
  return (
    !isRight(settings, truth, answer) &&
    !within(rightRange(settings, truth), claimOf(settings, answer), settings.tolerance)
  );
}

/** The lightest and heaviest lists on which the algorithm would play as it did. */
export function twinsOf({ match: { settings }, judgement, whole }: Attempt): Runs[] {
  const twins = extremeLists(settings, byPosition(judgement.queries));
  return whole ? twins.map((twin) => wholeList(settings, twin)) : twins;
}

/** A list on which the algorithm plays as it did. */
export const listOf = (attempt: Attempt): Runs => listPlayed(attempt) ?? twinsOf(attempt)[0]!;

/** A list on which a run that lost or broke really fails: the one played if it does, else the simpler twin. */
export function breakingList(attempt: Attempt): Runs {
  const played = listPlayed(attempt);
  if (played && failsOn(attempt, played)) return played;
  const twins = twinsOf(attempt).sort((a, b) => a.length - b.length);
  return twins.find((twin) => failsOn(attempt, twin)) ?? twins[0]!;
}

const factors = new WeakMap<Attempt, number>();

function roughFactor(attempt: Attempt): number {
  const factor =
    factors.get(attempt) ?? attempt.judgement.worstFactor?.toNumber() ?? Number.POSITIVE_INFINITY;
  factors.set(attempt, factor);
  return factor;
}

/** Whether one answer can be further off than another, by more than this share. */
export const isWorse = (one: Attempt, other: Attempt | null, share: number): boolean =>
  other === null || roughFactor(one) > roughFactor(other) * (1 + share);
