// From what a search has seen to the one duel that shows why the algorithm does not pass.

import type { Runs } from "../../core/runs.js";
import { type Duel, wasCutShort } from "../../duel/duel.js";
import { recordDuel } from "../../duel/play-duel.js";
import type { Need } from "../../problems/problem.js";
import { RISK } from "../failure-rate.js";
import { builtInThatWorks, type WorstCase, worstCase } from "./advice.js";
import { type Attempt, breakingList, isWorse, listOf, listPlayed } from "./attempt.js";
import { diagnose, type Mistake } from "./diagnose.js";
import type { Examiner } from "./examiner.js";
import { shrink } from "./shrink.js";
import { runTrials, type Trials } from "./trials.js";

/** Why a check was not passed. */
export type Ground = "answer" | "failure-rate" | "cost" | "fault";

export interface Failure {
  readonly ground: Ground;
  readonly duel: Duel;
  /** The list that the duel was played on; null if it was against an adversary. */
  readonly list: Runs | null;
  /** That list, or else one on which the algorithm plays as it did against the adversary. */
  readonly example: Runs;
  /** The queries that --max-queries allows in that duel. */
  readonly allowed: number | null;
  readonly mistake: Mistake | null;
  readonly works: Need | null;
  readonly worst: WorstCase | null;
}

/** `hard` holds lists that are worth a randomised algorithm's trials; null to try only those that it failed on. */
export async function conclude(
  examiner: Examiner,
  hard: readonly Runs[] | null,
): Promise<{ failure: Failure | null; trials: Trials | null }> {
  const { first, suspects } = examiner.evidence;
  const counterexample = await repeatableLoss(examiner);
  const needsTrials =
    examiner.randomized &&
    !examiner.givenUp &&
    !examiner.hang &&
    (hard || [...suspects.values()].flat().length > 0);
  const trials = needsTrials ? await runTrials(examiner, hard) : null;
  const byRate = trials?.refuted ? trials.hardest.failure : null;
  const because = async (ground: Ground, attempt: Attempt) => ({
    failure: await failureOf(examiner, ground, attempt),
    trials,
  });

  // A wrong answer says more than a breakdown, and a breakdown more than a cost.
  if (counterexample) return because("answer", counterexample);
  if (byRate?.finding === "lost") return because("failure-rate", byRate);
  const fault = first.broke ?? byRate;
  if (fault) {
    const smallest = wasCutShort(fault.run) || examiner.randomized ? fault : await shrink(examiner, fault);
    return because("fault", smallest.finding === "broke" ? smallest : fault);
  }
  return first.costly ? because("cost", first.costly) : { failure: null, trials };
}

/** The smallest loss, if the algorithm gives no sign of being randomised. */
async function repeatableLoss(examiner: Examiner): Promise<Attempt | null> {
  const { lost } = examiner.evidence.first;
  if (lost) await examiner.probe(lost, 1);
  if (!lost || examiner.randomized) return null;
  const smallest = await shrink(examiner, lost);
  // Hidden coin flips that fail no more often than allowed are unlikely to fail this many times running.
  const repeats = Math.min(100, Math.max(2, Math.ceil(Math.log(RISK) / Math.log(examiner.failureRate))));
  await examiner.probe(smallest, repeats);
  // The list was chosen for a run that failed on it, so a run that does not has played differently.
  examiner.randomized ||= smallest.finding === "fine";
  if (!examiner.randomized) return smallest.finding === "lost" ? smallest : lost;
  examiner.evidence.suspects.set("shrinking", [listPlayed(smallest)!]);
  return null;
}

async function failureOf(examiner: Examiner, ground: Ground, found: Attempt): Promise<Failure> {
  // No duel can repeat an adversary whose replies were rounded, so its list stands in for it.
  const attempt =
    found.whole && !listPlayed(found)
      ? await examiner.onList(listOf(found), found.match.settings.seed)
      : found;
  const { match, run } = attempt;
  const { worstLoss } = examiner.evidence;
  const list = listPlayed(attempt);
  return {
    ground,
    duel: await recordDuel(examiner.runner, match, run, true),
    list,
    example: list ?? breakingList(attempt),
    allowed: examiner.allowed(match.settings),
    mistake: ground === "cost" ? null : await diagnose(examiner, attempt),
    works: list && (await builtInThatWorks(examiner, match.settings, list)),
    worst:
      ground === "answer" && worstLoss
        ? worstCase(run.answer && !isWorse(worstLoss, attempt, 1e-3) ? attempt : worstLoss)
        : null,
  };
}
