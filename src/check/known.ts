// All that a check knows at one moment, for one value of ε. A stage reads a `Known` and returns findings. A
// `Known` is never changed: `learn` makes a new one that includes the findings.

import { breachInList } from "../game/breach.js";
import { maxWeight, rulesOf } from "../game/problems/rules.js";
import { countAtLeast, lengthOf, readerOf, type Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import type { Options } from "../options/options.js";
import type { Limits } from "../players/job.js";
import { algorithmKind } from "../players/kinds/algorithm-kinds.js";
import type { LoadedAlgorithm } from "../players/players.js";
import type { Fault } from "../support/messages/faults.js";
import type { Attempt } from "./attempt.js";
import { type Effort, effortOf } from "./effort.js";
import { type Evidence, NO_EVIDENCE, type Unreached } from "./evidence.js";
import type {
  Clearest,
  FailingLines,
  Failure,
  Gauntlet,
  Ground,
  Hang,
  OneStepProof,
  RateSearch,
  ScoredShape,
  SecondCall,
  TinyLists,
} from "./findings.js";
import { wholeList } from "./lists/fit.js";
import { allowedQueries } from "./max-queries.js";

/** What the check was asked to do. It never changes. */
export interface Terms {
  readonly algorithm: LoadedAlgorithm;
  /** Its n is the length of the longest list to try. */
  readonly settings: Settings;
  readonly options: Options;
  readonly limits: Limits;
  /** A glance is a short check after a pass, at an ε that the user did not ask about. */
  readonly isGlance: boolean;
  /** Its source names a clock or cannot be read, so it may take its seed from the clock (see clock-seed.ts). */
  readonly mayReadClock: boolean;
}

/** What the stages find out. */
interface FromStages {
  /** The algorithm was seen to draw random numbers, or not to repeat itself. Once true, this stays true. */
  readonly randomized: boolean;
  /** The longest list on which the algorithm's own work is cheap enough for thousands of runs. */
  readonly affordable: bigint;
  /** A run is cut off after this many queries. */
  readonly queryCap: number;
  /** How the algorithm broke down on fractions, if it takes whole numbers only. */
  readonly wholeOnly: Fault | null;
  readonly tiny: TinyLists;
  readonly gauntlet: Gauntlet;
  readonly oneStep: OneStepProof | null;
  /** Lists drawn by the adversaries that are distributions, which are hard for any randomised algorithm. */
  readonly drawn: readonly Stretches[];
  /** The lists of two levels on which the answer came nearest to being wrong. */
  readonly nearMisses: readonly ScoredShape[];
  /** A loss or a breakdown, on the smallest list that could be found for it. */
  readonly shrunk: Attempt | null;
  /** The short lists on which a randomised algorithm failed under the most seeds. */
  readonly unlucky: readonly Stretches[];
  readonly rateSearch: RateSearch | null;
  readonly secondCall: SecondCall | null;
  readonly clearest: Clearest | null;
  readonly failingLines: FailingLines | null;
  readonly failure: Failure | null;
}

/** What the examiner finds out by itself, from the runs that pass through it. */
export interface FromRuns {
  readonly evidence: Evidence;
  readonly hang: Hang | null;
  /** The algorithm broke down in one of its very first runs, or hung on a short list. */
  readonly brokeEarly: boolean;
  /** The least time that a run has taken, which is what it costs to start one. */
  readonly quickestMs: number;
  readonly unreached: Unreached;
  /** A run timed out, or the stages ran out of time with much of their allowance unused. */
  readonly ranOutOfTime: boolean;
}

export interface Known extends Terms, FromStages, FromRuns {
  readonly effort: Effort;
}

export type Findings = Partial<FromStages>;

export function knownAtStart(terms: Terms): Known {
  const { startsAs, isUsersFunction } = algorithmKind(terms.algorithm.code);
  const effort = effortOf(startsAs);
  return {
    ...terms,
    effort,
    randomized: terms.algorithm.randomized,
    affordable: terms.settings.n,
    queryCap: effort.queryCap,
    wholeOnly: null,
    tiny: { values: [], length: 0 },
    gauntlet: { rows: [], reached: 1n, finishers: [], outOfReach: null },
    oneStep: null,
    drawn: [],
    nearMisses: [],
    shrunk: null,
    unlucky: [],
    rateSearch: null,
    secondCall: null,
    clearest: null,
    failingLines: null,
    unreached: isUsersFunction ? [] : null,
    failure: null,
    evidence: NO_EVIDENCE,
    hang: null,
    brokeEarly: false,
    ranOutOfTime: false,
    quickestMs: Number.POSITIVE_INFINITY,
  };
}

export const learn = (known: Known, news: Findings & Partial<FromRuns>): Known => ({
  ...known,
  ...news,
  randomized: known.randomized || news.randomized === true,
});

/**
 * A breakdown is a run that ends in a fault. Unless one comes early, the search goes on until it has seen
 * this many, since a wrong answer would tell the author more.
 */
const MOST_BREAKDOWNS = 6;

/** The algorithm has broken down so early, or so often, that more runs would only repeat that. */
export const hasGivenUp = ({ brokeEarly, evidence }: Known): boolean =>
  brokeEarly || evidence.breakdowns >= MOST_BREAKDOWNS;

/** The algorithm cannot pass now, whatever else is tried. One loss does not settle that for a randomised one. */
export const hasFailed = ({ evidence: { shortest }, randomized }: Known): boolean =>
  shortest.broke !== undefined || (shortest.lost !== undefined && !randomized);

/** The attempt that shows why the algorithm does not pass. Gives null if it passes. */
export function failingAttempt(known: Known): { ground: Ground; attempt: Attempt } | null {
  const { shrunk, rateSearch, randomized } = known;
  const { lost, broke, costly } = known.evidence.shortest;
  const smallest = (attempt: Attempt): Attempt => (shrunk?.outcome === attempt.outcome ? shrunk : attempt);
  const byRate = rateSearch?.refuted ? rateSearch.hardest.failure : null;
  // Report what helps the author most: a wrong answer, then a breakdown, then too many queries.
  if (lost && !randomized) return { ground: "answer", attempt: smallest(lost) };
  if (byRate?.outcome === "lost") return { ground: "failure-rate", attempt: byRate };
  const fault = broke ?? byRate;
  if (fault) return { ground: "fault", attempt: smallest(fault) };
  return costly ? { ground: "cost", attempt: costly } : null;
}

export const needsWholeNumbers = ({ options, wholeOnly }: Known): boolean =>
  options.whole === true || wholeOnly !== null;

/**
 * Prepares a list for a run, rounding it if the algorithm needs whole numbers. Gives null if it is empty or
 * breaks the promise (what the algorithm may assume of its input, such as --min and --max).
 */
export function admit(known: Known, given: Stretches): Stretches | null {
  const list = needsWholeNumbers(known) ? wholeList(known.settings, given) : given;
  const n = lengthOf(list);
  return n > 0n && breachInList({ ...known.settings, n }, list) === null && !blursThreshold(known, list)
    ? list
    : null;
}

/** Whether an entry under the threshold is the same double as the threshold. That would be unfair to code in doubles. */
function blursThreshold({ settings }: Known, list: Stretches): boolean {
  const cutoff = rulesOf(settings).cutoff(settings);
  if (cutoff === null || list.every(({ step }) => step.sign() === 0)) return false;
  const lastUnder = lengthOf(list) - countAtLeast(list, cutoff);
  return lastUnder > 0n && readerOf(list)(lastUnder).toNumber() === cutoff.toNumber();
}

/**
 * Whether it is worth searching for the worst values of the entries. It is not in a counting problem, where
 * large entries all count the same, nor in a signed sum, where every entry must be read anyway.
 */
export const hasValuesToTune = ({ settings }: Known): boolean =>
  maxWeight(settings) === null && !rulesOf(settings).signed;

/** The queries that --max-queries allows at these settings. Null without that option. */
export function queriesAllowed(known: Known, settings: Settings): number | null {
  const { maxQueries } = known.options;
  if (!maxQueries) return null;
  // A duel outside the promise has no ratio, but a formula may still name the one that was promised.
  const ratio = "formula" in maxQueries ? known.settings.ratio : settings.ratio;
  return allowedQueries(maxQueries, { ...settings, ratio });
}

/** A short time limit in milliseconds, which no run comes near unless its list makes it slow. */
export function shortLimitMs({ effort, quickestMs, limits }: Known): number {
  const start = Number.isFinite(quickestMs) ? quickestMs : 0;
  return Math.min(effort.leastLimitMs + 20 * start, 1000 * limits.timeout);
}

/** Whether a run's queries alone took more than this many shares of work. */
export const isExpensive = ({ effort }: Known, { run }: Attempt, shares: number): boolean =>
  run.queries.length * effort.perQuery > shares * effort.perShare;

/** Whether a run took over `ms` longer than starting it and answering its queries can account for. */
export const isSlow = ({ effort, quickestMs }: Known, { run }: Attempt, ms: number): boolean =>
  run.ms > ms + 4 * quickestMs + (run.queries.length * effort.perQuery) / 100;
