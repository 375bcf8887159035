import type { Cause, Problem } from "../certificate/format.js";
import type { Exact } from "../exact/exact.js";
import type { FaultFacts } from "../messages/faults.js";

export { type Cause, PROBLEMS, type Problem, type Verdict } from "../certificate/format.js";

/** The exact parameters of one duel. */
export interface Settings {
  readonly problem: Problem;
  readonly n: bigint;
  /** The factor an answer may be off by: 1 + epsilon. */
  readonly d: Exact;
  readonly epsilon: Exact;
  /**
   * The `region` problem counts entries of at least this value (the paper's b). It is 1 in other problems.
   */
  readonly threshold: Exact;
  readonly ratio: Exact | undefined;
  readonly min: Exact | undefined;
  readonly max: Exact | undefined;
  readonly tolerance: Exact;
  /** How often a randomised algorithm may be wrong on one list. */
  readonly failureRate: Exact;
  readonly seed: number;
  readonly budget: number | undefined;
}

export interface Query {
  /** A position, from 1 to n. */
  readonly index: bigint;
  readonly value: Exact;
}

/** Each distinct position once, in the order asked. */
export type Transcript = readonly Query[];

/** Why a play ended without a valid answer. `cause` is the released, coarser name for its `kind`. */
export type Fault = FaultFacts & {
  readonly cause: Cause;
  /** True for a time-out where the run could never have ended, so a higher time limit would not help. */
  readonly endless?: boolean;
  /** The raw stack trace. It is kept only until it has been turned into the user's file and line. */
  readonly stack?: string;
};

/** What an algorithm did in one game, not yet judged. It has an answer or a fault, never both. */
export interface Play {
  readonly queries: Transcript;
  readonly answer: Exact | null;
  readonly fault: Fault | null;
}
