import type { Exact } from "../support/exact/exact.js";
import type { Fault } from "../support/messages/faults.js";

export const PROBLEMS = ["sum", "signed-sum", "region"] as const;
export type Problem = (typeof PROBLEMS)[number];

export const VERDICTS = ["forced", "wrong", "survived", "fault"] as const;
export type Verdict = (typeof VERDICTS)[number];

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

/** What an algorithm did in one game, not yet judged. It has an answer or a fault, never both. */
export interface Run {
  readonly queries: Transcript;
  readonly answer: Exact | null;
  readonly fault: Fault | null;
}
