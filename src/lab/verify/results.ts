// What `verify --json` prints. Exact numbers are strings, as in a certificate.
import type { Certificate } from "../../certificate/format.js";
import type { Problem, Verdict } from "../../core/types.js";

/**
 * A play "escapes" when its queries leave one answer that is right for every list that agrees with them.
 * `broken`: a play escaped in fewer queries than the bound. `fault`: the adversary broke down or broke the
 * rules. `bad-pair`: nothing escaped, but the pair of lists that the adversary offers as proof is flawed.
 * `no-claim`: there was no bound to test.
 */
export type Status = "holds" | "broken" | "fault" | "bad-pair" | "no-claim";

/** Counts of the plays whose query budget was set below the bound. */
export interface Held {
  /** The query budget of each play: the bound minus 1, or `playLimit` if that is smaller. */
  budget: number;
  builtIns: number;
  strategies: number;
  /** The plays that ended `forced`, each with a certificate that passed the audit. */
  forced: number;
  /**
   * The forced plays in which one answer was right for both lists of the adversary's own pair, so the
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
export interface OwnPlay extends Survivor {
  verdict: Verdict;
  /** A fault in words. */
  message: string | null;
  test?: Test;
}

/** What `bounds` gives at this setting, in the adversary's model. */
export interface KnownAtSetting {
  forced: string;
  adversary: string;
  needed: string;
  algorithm: string;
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
  held: Held | null;
  /** The fewest queries that escape `forced`; null if not searched, or if the search met its cap. */
  fewest: number | null;
  /** The search proved that an escape needs at least this many queries. Null if there was no search. */
  atLeast: number | null;
  /** Positions that escape in `fewest` queries. */
  sequence: string[] | null;
  /** The correct built-in that survives in the fewest queries; null if none does within the limit. */
  best: Survivor | null;
  /** A play that survives under the bound. A bound above n is broken even where no play is short enough to show. */
  counterexample: Certificate | null;
  /** What is amiss with the adversary, and the positions to ask, in order, to see it. */
  fault: { message: string; positions: string[] } | null;
  /** The algorithms of --with. */
  with: OwnPlay[];
  /** Null for an adversary that is no distribution. */
  distribution: SuccessCurve | null;
  /**
   * The best known bounds, for comparison. Null when testing a built-in's own bound, or with --min or --max.
   */
  known: KnownAtSetting | null;
  /** Why the evidence is weak, as a sentence; null if it is not. */
  weak: string | null;
}

export interface Verification {
  status: Status;
  holds: boolean | null;
  /** The user's figure, tested in place of the bound. */
  claim: string | null;
  results: VerifyResult[];
  /** The settings that an adversary cannot take. */
  skipped: (Setting & { reason: string })[];
  notes: string[];
}

/**
 * The statuses, most serious first. `fault` outranks `broken` because an escape from an adversary that breaks
 * the rules shows nothing about its bound.
 */
export const STATUSES: readonly Status[] = ["fault", "broken", "bad-pair", "holds", "no-claim"];

export const holdsFor = (status: Status): boolean | null =>
  status === "no-claim" ? null : status === "holds";
