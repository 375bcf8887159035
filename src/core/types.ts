import type { Cause, Problem } from "../certificate/format.js";
import type { Exact } from "../exact/exact.js";

export { type Cause, PROBLEMS, type Problem, type Verdict } from "../certificate/format.js";

/** The exact parameters of one duel. */
export interface Settings {
  readonly problem: Problem;
  readonly n: bigint;
  /** The factor an answer may be off by: 1 + epsilon. */
  readonly d: Exact;
  readonly epsilon: Exact;
  /** The b of `region`; 1 in the other problems. */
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

export interface Fault {
  readonly cause: Cause;
  readonly message: string;
  /** A time-out that no limit caused: the run could never have ended. */
  readonly endless?: boolean;
  /** Where it arose, until that has been turned into the user's file and line. */
  readonly stack?: string;
}

/** One run of an algorithm, not yet judged. It has an answer or a fault, never both. */
export interface Play {
  readonly queries: Transcript;
  readonly answer: Exact | null;
  readonly fault: Fault | null;
}
