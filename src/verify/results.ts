// What `verify` finds, as facts. Exact numbers are strings, as in a certificate.
import type { Certificate } from "../certificate/format.js";
import type { Problem, Verdict } from "../game/types.js";
import type { PairFlaw } from "../support/messages/breaches.js";
import type { Fault } from "../support/messages/faults.js";
import type { Refusal } from "../support/messages/refusals.js";

/**
 * A run wins when its queries leave an answer that is right for every list that fits, whatever answer it gave.
 * `broken`: a run won in fewer queries than the bound. `fault`: the adversary broke down or broke the
 * rules. `bad-pair`: nothing won, but the pair of lists that the adversary offers as proof is flawed.
 * `no-claim`: there was no bound to test.
 */
export type Status = "holds" | "broken" | "fault" | "bad-pair" | "no-claim";

/** Counts of the runs whose query budget was set below the bound. */
export interface UnderBoundRuns {
  /** The query budget of each run: the bound minus 1, or `runLimit` if that is smaller. */
  budget: number;
  builtIns: number;
  strategies: number;
  /** The runs that ended `forced`, each with a certificate that passed the audit. */
  forced: number;
  /**
   * The forced runs in which one answer was right for both lists of the adversary's own pair, so the
   * envelope's least and greatest lists served as the witness instead.
   */
  loosePairs: number;
}

export interface Survivor {
  algorithm: string;
  queries: number;
}

/** How often a strategy was right on fresh draws. Its true rate lies from `low` to `high`, at 99% confidence. */
export interface Score {
  strategy: string;
  /** The most queries that the strategy was allowed on one draw. */
  queries: number;
  wins: number;
  draws: number;
  low: number;
  high: number;
}

export interface Test extends Score {
  /** Its failure rate is within the one allowed, at 99% confidence over all the settings. */
  breaks: boolean;
  /** The observed success rate would break the bound, but there were too few draws to be confident. */
  close: boolean;
}

/** The best success rate on a distribution, against the number of queries. */
export interface SuccessCurve {
  failureRate: string;
  /**
   * `fitted` is the number of draws that the strategies were fitted to. `depth` is how many queries deep the
   * decision tree could be fitted before the draws or the work limit ran out.
   */
  fitted: number;
  depth: number;
  /** `exact` is from the distribution's own formula; null where it has none. */
  points: { queries: number; exact: number | null; best: Score }[];
  /** The best strategy under the bound, on draws that had no part in choosing it; null with no bound above 0. */
  test: Test | null;
}

/**
 * The result of one of the user's algorithms. Against a distribution its budget is the bound minus 1, and its
 * verdict comes from `test`.
 */
export interface OwnRun extends Survivor {
  verdict: Verdict;
  /** Why it could not finish. `seed` is set where that happened under one of many seeds. */
  failure: { fault: Fault; seed?: number } | { refusal: Refusal } | null;
  test?: Test;
}

/** What `bounds` gives at this setting, in the adversary's model. */
export interface KnownAtSetting {
  forced: string;
  adversary: string;
  needed: string;
  algorithm: string;
}

/** What is amiss with an adversary. */
export type Flaw =
  | { kind: "broke-down"; fault: Fault }
  | { kind: "no-pair"; fault: Fault }
  | { kind: "bad-pair"; flaw: PairFlaw };

/** Why a bound that holds on evidence alone should not yet be believed. */
export type Weakness =
  | { kind: "runs-too-short"; budget: number }
  | { kind: "no-failure-allowed" }
  | { kind: "close-call"; test: Test }
  | { kind: "few-draws"; fitted: number }
  | { kind: "shallow-tree"; depth: number }
  | { kind: "above-best-known"; best: string }
  | { kind: "no-own-bound" }
  | { kind: "above-own-bound"; ownBound: string }
  | { kind: "few-strategies"; strategies: number };

/** How a bound was proved. `metBy` is a built-in that never needs more, so that the bound is exact. */
export type Proof = { metBy: string | null } & (
  | { by: "search"; assumesSorted: boolean }
  | { by: "counting"; lists: number }
  | { by: "formula" }
);

/** The next reads after the positions in `reads`. A win through a move takes from `atLeast` to `enough` queries in all. */
export interface GameTree {
  reads: string[];
  moves: { index: string; value: string; atLeast: number; enough: number | null }[];
}

export interface Setting {
  adversary: string;
  problem: Problem;
  n: string;
  d: string;
  ratio: string | null;
}

export interface VerifyResult extends Setting {
  /** The figure under test: the claim if one was given, or else the adversary's own. */
  bound: string | null;
  ownBound: string | null;
  status: Status;
  /** Null where there was no bound to test. */
  holds: boolean | null;
  /** Whether `holds` or `broken` is proved for this setting, or only borne out. */
  basis: "proof" | "evidence" | null;
  /** Every algorithm is shown to need `bound` queries at this setting, against this adversary or some other. */
  boundProved: boolean;
  proof: Proof | null;
  held: UnderBoundRuns | null;
  /** The fewest queries that win `forced`; null if not searched, or if the search met its cap. */
  fewest: number | null;
  /** The search proved that a win needs at least this many queries. Null if it could only look for wins. */
  atLeast: number | null;
  /** The shortest winning run that any test found has this many queries. */
  enough: number | null;
  /** The positions of that run. */
  bestRun: string[] | null;
  /** Positions that win in `fewest` queries. */
  sequence: string[] | null;
  /** The correct built-in that survives in the fewest queries; null if none does within the limit. */
  best: Survivor | null;
  /** A run that survives under the bound. A bound above n is broken even where no run is short enough to show. */
  counterexample: Certificate | null;
  /** What is amiss with the adversary, and the positions to ask, in order, to see it. */
  fault: { flaw: Flaw; positions: string[] } | null;
  /** The algorithms of --with. */
  with: OwnRun[];
  /** Null for an adversary that is no distribution. */
  distribution: SuccessCurve | null;
  /**
   * The best known bounds, for comparison. Null when testing a built-in's own bound, or with --min or --max.
   */
  known: KnownAtSetting | null;
  weak: Weakness | null;
  /** Null without --tree. */
  tree: GameTree | null;
}

export interface VerifyFacts {
  status: Status;
  holds: boolean | null;
  /** The user's figure or formula, tested in place of the bound. */
  claim: string | null;
  results: VerifyResult[];
  /** The settings that an adversary cannot take. */
  skipped: (Setting & { refusal: Refusal })[];
  notes: string[];
}

/**
 * The statuses, most serious first. `fault` outranks `broken` because a win from an adversary that breaks
 * the rules shows nothing about its bound.
 */
export const STATUSES: readonly Status[] = ["fault", "broken", "bad-pair", "holds", "no-claim"];

export const holdsFor = (status: Status): boolean | null =>
  status === "no-claim" ? null : status === "holds";
