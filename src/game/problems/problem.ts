// The mathematics of a problem, which is all that the referee sees. Its words are in words.ts, and its sample
// lists in samples.ts. Every member is required, so that a new problem inherits nothing by accident.
// Each parameter named `sorted` is a transcript sorted by position.

import type { Exact } from "../../support/exact/exact.js";
import type { Fault } from "../../support/messages/faults.js";
import type { Envelope, Range } from "../envelope.js";
import type { Stretches } from "../stretches.js";
import type { Problem, Settings, Transcript } from "../types.js";

/** What is totalled: the entries, or the count of those in the region. The exact searches keep a method for each. */
export type Total = "sum" | "count";

/** The settings that only some problems take. */
export const PROBLEM_OPTIONS = ["threshold", "ratio", "min", "max"] as const;
export type ListPromise = Pick<Settings, "problem" | (typeof PROBLEM_OPTIONS)[number]>;

export interface ProblemRules {
  readonly options: readonly (typeof PROBLEM_OPTIONS)[number][];
  /** Entries may be negative. */
  readonly signed: boolean;
  /** The problem that takes the same answers and allows every list. Players that share it can meet. */
  readonly widest: Problem;
  /** How the queries needed grow with n. */
  readonly growth: "loglog" | "log" | "linear";

  readonly total: Total;
  /** The truth about a list: its entries' weights, added up. */
  totalOf(settings: Settings, list: Stretches): Exact;
  weight(settings: Settings, value: Exact): Exact;
  /** The value from which all entries weigh the same; null if there is none. */
  cutoff(settings: Settings): Exact | null;
  envelope(settings: Settings, sorted: Transcript): Envelope;
  /** The lightest and the heaviest list. An unbounded end gets a value that puts it well out of reach. */
  extremeLists(settings: Settings, sorted: Transcript): [Stretches, Stretches];

  /** An answer on the scale of the total, and the way back. */
  estimateOf(settings: Settings, answer: Exact): Exact;
  answerOf(settings: Settings, estimate: Exact): Exact;
  /** The estimates that are right for a list with this total. */
  rightRange(settings: Settings, truth: Exact): Range;
  /** An estimate in the range that is short to write. */
  roundEstimate(range: Range): Exact;
  /** How far apart two totals can be while one answer still serves both. */
  reach(d: Exact): Exact;
  /** An answer may miss by the tolerance. */
  readonly tolerant: boolean;
  /** The fault in a number that is no valid answer at all. Gives null for a valid one, right or wrong. */
  faultInAnswer(settings: Settings, answer: Exact): Fault | null;

  /** What a program reads after `n d`, and what array code is given after the array. */
  readonly parameters: readonly "threshold"[];
  /** Converts the answer of code that counts from 0 into the game's terms, or gives the fault in it. */
  fromArrayAnswer(settings: Settings, answer: Exact): Exact | Fault;
}
