// Is this algorithm right? The stages in order, and the verdict that they add up to.

import type { Runs } from "../../core/runs.js";
import type { Fault, Settings } from "../../core/types.js";
import type { Duel } from "../../duel/duel.js";
import { wasCutShort } from "../../duel/duel.js";
import { defaultSettings } from "../../duel/match.js";
import { recordDuel } from "../../duel/play-duel.js";
import { type AlgorithmSource, type LoadedAlgorithm, loadAlgorithm } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import type { Options } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import type { Need } from "../../problems/problem.js";
import { RISK } from "../failure-rate.js";
import { builtInThatWorks, type WorstCase, worstCase } from "./advice.js";
import { type Attempt, isClearlyWorse, listPlayed } from "./attempt.js";
import { Examiner } from "./examiner.js";
import { type Gauntlet, runGauntlet } from "./gauntlet.js";
import {
  type FractionHunt,
  huntFractions,
  huntTiny,
  huntWide,
  type TinyHunt,
  type WideHunt,
} from "./hunt.js";
import { shrink } from "./shrink.js";
import { runTrials, type Trials } from "./trials.js";

/** Why a check was not passed. */
export type Ground = "answer" | "failure-rate" | "cost" | "fault";

export interface Failure {
  readonly ground: Ground;
  readonly duel: Duel;
  /** The list that the duel was played on; null if it was against an adversary. */
  readonly list: Runs | null;
  /** The queries that --max-queries allows in that duel. */
  readonly allowed: number | null;
  readonly works: Need | null;
  readonly worst: WorstCase | null;
}

/** A limit or a breakdown that was met, and the length of the list. */
export interface Incident {
  readonly n: bigint;
  readonly fault: Fault;
  readonly queries: number;
}

export interface Checked {
  readonly verdict: "passed" | "refuted" | "fault";
  readonly algorithm: LoadedAlgorithm;
  /** Its n is the longest list asked for. */
  readonly settings: Settings;
  /** How often a randomised algorithm may fail on any one list. */
  readonly allowedRate: number;
  readonly randomized: boolean;
  readonly failure: Failure | null;
  readonly gauntlet: Gauntlet;
  readonly tiny: TinyHunt;
  readonly wide: WideHunt;
  readonly fractions: FractionHunt;
  readonly trials: Trials | null;
  readonly stopped: Incident | null;
  readonly broke: Incident | null;
}

export async function runCheck(
  runner: Runner,
  source: AlgorithmSource,
  options: Options,
  onProgress?: (text: string) => void,
): Promise<Checked> {
  const algorithm = await loadAlgorithm(runner, source, options);
  const settings = defaultSettings(algorithm, { ...options, n: options.maxN ?? DEFAULTS.maxN });
  // A built-in that is told to take negative entries is held to that.
  const held = { ...algorithm, solves: [...new Set([...algorithm.solves, settings.problem])] };
  const examiner = new Examiner(runner, held, settings, options, onProgress);

  const tiny = await huntTiny(examiner);
  const gauntlet =
    examiner.hangs || algorithm.broken
      ? { rows: [], reached: 1n, outOfReach: null, witnesses: [] }
      : await runGauntlet(examiner);
  const wide = await huntWide(examiner, gauntlet.reached);

  const fractions = await huntFractions(examiner);

  const counterexample = await repeatableLoss(examiner);
  const trials =
    examiner.randomized && !examiner.hangs
      ? await runTrials(examiner, gauntlet.witnesses, gauntlet.reached)
      : null;
  const failure = await firstFailure(examiner, counterexample, trials);
  return {
    verdict: failure === null ? "passed" : failure.ground === "fault" ? "fault" : "refuted",
    algorithm,
    settings,
    allowedRate: examiner.failureRate,
    randomized: examiner.randomized,
    failure,
    gauntlet,
    tiny,
    wide,
    fractions,
    trials,
    stopped: incidentOf(examiner.first.stopped),
    broke: incidentOf(examiner.first.broke),
  };
}

/** The smallest loss, if the algorithm gives no sign of being randomised. */
async function repeatableLoss(examiner: Examiner): Promise<Attempt | null> {
  const { lost } = examiner.first;
  if (lost) await examiner.probe(lost, 1);
  if (!lost || examiner.randomized) return null;
  const smallest = await shrink(examiner, lost);
  // Hidden coin flips that fail no more often than allowed are unlikely to fail this many times running.
  const repeats = Math.min(100, Math.max(2, Math.ceil(Math.log(RISK) / Math.log(examiner.failureRate))));
  await examiner.probe(smallest, repeats);
  // The list was chosen for a run that failed on it, so a run that does not has played differently.
  examiner.randomized ||= smallest.finding === "fine";
  if (!examiner.randomized) return smallest.finding === "lost" ? smallest : lost;
  examiner.suspects.unshift(listPlayed(smallest)!);
  return null;
}

/** A wrong answer says more than a breakdown, and a breakdown more than a cost. */
async function firstFailure(
  examiner: Examiner,
  counterexample: Attempt | null,
  trials: Trials | null,
): Promise<Failure | null> {
  const { broke, costly } = examiner.first;
  const byRate = trials?.refuted ? trials.hardest.failure : null;
  if (counterexample) return failureOf(examiner, "answer", counterexample);
  if (byRate?.finding === "lost") return failureOf(examiner, "failure-rate", byRate);
  const fault = broke ?? byRate;
  if (fault) {
    const smallest = wasCutShort(fault.run) || examiner.randomized ? fault : await shrink(examiner, fault);
    return failureOf(examiner, "fault", smallest.finding === "broke" ? smallest : fault);
  }
  return costly ? failureOf(examiner, "cost", costly) : null;
}

async function failureOf(examiner: Examiner, ground: Ground, attempt: Attempt): Promise<Failure> {
  const { match, run } = attempt;
  const { worst } = examiner;
  const list = listPlayed(attempt);
  return {
    ground,
    duel: await recordDuel(examiner.runner, match, run, true),
    list,
    allowed: examiner.allowed(match.settings),
    works: list && (await builtInThatWorks(examiner, match.settings, list)),
    worst:
      ground === "answer" && worst
        ? worstCase(run.answer && !isClearlyWorse(worst, attempt) ? attempt : worst)
        : null,
  };
}

function incidentOf(attempt: Attempt | undefined): Incident | null {
  return attempt
    ? { n: attempt.match.settings.n, fault: attempt.run.fault!, queries: attempt.run.queries.length }
    : null;
}
