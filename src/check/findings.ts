// The results that the stages of a check hand back, for later stages and for the report.
import type { Need } from "../algorithms/best-need.js";
import type { AdversaryName } from "../catalog.js";
import type { Duel } from "../duel/duel.js";
import type { DuelRow } from "../duel/row.js";
import type { Unsettled } from "../game/problems/unsettled.js";
import type { Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import type { Exact } from "../support/exact/exact.js";
import type { FailureRate } from "../support/failure-rate.js";
import type { Mistake } from "../support/messages/mistakes.js";
import type { Refusal } from "../support/messages/refusals.js";
import type { CodePlace } from "../support/messages/wording.js";
import type { Attempt } from "./attempt.js";
import type { Shape } from "./lists/shapes.js";

/** Every sorted list of these values was tried, up to this length. */
export interface TinyLists {
  readonly values: readonly Exact[];
  readonly length: number;
}

export interface GauntletRow extends DuelRow {
  /** The queries of the paper's algorithm against the same adversary. Null if that run was cut off. */
  referenceQueries: number | null;
  /** The algorithm ran into a limit on a long list, which does not count against it. */
  stopped: boolean;
}

/** The duels against the adversaries. */
export interface Gauntlet {
  readonly rows: readonly GauntletRow[];
  /** The longest list on which every adversary that could take it was played to the end. */
  readonly reached: bigint;
  /** The adversaries that could take every length that was tried. */
  readonly finishers: readonly AdversaryName[];
  /** The first duel that a player could not take, and why. */
  readonly outOfReach: { readonly adversary: string; readonly n: bigint; readonly refusal: Refusal } | null;
}

/** The lengths at which the algorithm is right on every list with one step. */
export interface OneStepProof {
  /** The values below and above the step. */
  readonly values: readonly [Exact, Exact];
  /** Each length in rising order, with the number of runs that it took to cover it. */
  readonly covered: readonly { readonly n: bigint; readonly runs: number }[];
}

/** A list, with how near the algorithm's answer on it came to being wrong. */
export interface ScoredShape {
  readonly shape: Shape;
  /** A score above 1 means that the answer is too high for the lightest list, or too low for the heaviest. */
  readonly scores: readonly [tooHigh: number, tooLow: number];
}

/** The search for one fixed list on which a randomised algorithm fails too often. */
export interface RateSearch {
  /** How many lists were screened. */
  readonly lists: number;
  /** The list with the highest measured rate, and an attempt that failed on it. */
  readonly hardest: {
    readonly list: Stretches;
    readonly rate: FailureRate;
    readonly failure: Attempt | null;
  };
  readonly refuted: boolean;
  /** The rate was measured with one run a second, since the clock may give a whole second the same seed. */
  readonly isBySecond: boolean;
}

/** An endless loop that begins at some length. */
export interface Hang {
  /** This attempt outlasted the whole of --timeout. */
  readonly attempt: Attempt;
  /** A length just under that attempt's, at which runs on similar lists ended quickly. */
  readonly quickAt: bigint;
}

export interface WorstCase {
  readonly settings: Settings;
  readonly list: Stretches;
  readonly answer: Exact;
  readonly queries: number;
  /** The factor by which the answer is off. Null if no finite factor is large enough. */
  readonly factor: Exact | null;
  /** The least ε that a built-in guarantees on every list this long, with no more queries. */
  readonly better: (Need & { readonly epsilon: Exact }) | null;
}

/** A function that is right on each list alone, but fails on the second if it was called on the first. */
export interface SecondCall {
  readonly first: Stretches;
  readonly second: Stretches;
  /** Its answer on the second list. Null if it broke down there. */
  readonly answer: Exact | null;
}

/** A list on which the answer is much further off than on the smallest failing list. */
export interface Clearest {
  readonly list: Stretches;
  readonly answer: Exact;
  /** Null if no finite factor is large enough. */
  readonly factor: Exact | null;
}

/** Lines that ran on every failing list near the counterexample, and on few of the passing ones or none. */
export interface FailingLines {
  readonly lines: readonly CodePlace[];
  /** True if it is running the whole of a line that sets the failing lists apart, and not just reaching it. */
  readonly inFull: boolean;
  /** The numbers of lists: those that failed, those that passed, and the passing ones that ran such a line. */
  readonly failing: number;
  readonly passing: number;
  readonly alsoRan: number;
}

/** Why a check was not passed. */
export type Ground = "answer" | "failure-rate" | "cost" | "fault";

export interface Failure {
  readonly ground: Ground;
  readonly duel: Duel;
  /** The list that the duel was played on. Null if it was played against an adversary. */
  readonly list: Stretches | null;
  /** That list, or else one on which the algorithm plays as it did against the adversary. */
  readonly example: Stretches;
  /** The queries that --max-queries allows in that duel. */
  readonly allowed: number | null;
  readonly mistake: Mistake | null;
  /** Set to k if the list is just longer than 2^k, and the algorithm is right on such lists of 2^k entries. */
  readonly pastPower: number | null;
  readonly clearest: Clearest | null;
  /** Whether what the run had left unread, which a hint tells, is of the same kind on the clearest failing list. */
  readonly hintHolds: boolean;
  /** What the run on the clearest failing list, or else the run with the largest error, had left in doubt. */
  readonly unsettledOnClearest: Unsettled | null;
  readonly lines: FailingLines | null;
  /** A built-in that was seen to be right on the list. */
  readonly works: Need | null;
  readonly worst: WorstCase | null;
}
