// All that differs from one problem to another. Every member is required, so that a new problem
// inherits nothing by accident. Each `sorted` is a transcript sorted by position.
import type { Envelope, Range } from "../core/envelope.js";
import type { Runs } from "../core/runs.js";
import type { Problem, Settings, Transcript } from "../core/types.js";
import type { Exact } from "../exact/exact.js";

/** What a list is measured by. The exact searches keep a method for each. */
export type Measure = "sum" | "count";

/** The settings that only some problems take. */
export const PROBLEM_OPTIONS = ["threshold", "ratio", "min", "max"] as const;
export type ListPromise = Pick<Settings, "problem" | (typeof PROBLEM_OPTIONS)[number]>;

/** A built-in algorithm that reads no more than `queries` on any list. */
export interface Need {
  readonly algorithm: string;
  readonly queries: number;
}

export interface ProblemRules {
  readonly options: readonly (typeof PROBLEM_OPTIONS)[number][];
  /** Entries may be negative. */
  readonly signed: boolean;
  /** The problem that takes the same answers and allows every list. Players that share it can meet. */
  readonly widest: Problem;
  /** How the queries needed grow with n. */
  readonly growth: "loglog" | "log" | "linear";

  readonly measures: Measure;
  /** The truth about a list: the total of its entries' weights. */
  measure(settings: Settings, list: Runs): Exact;
  weight(settings: Settings, value: Exact): Exact;
  /** The value from which all entries weigh the same; null if there is none. */
  cutoff(settings: Settings): Exact | null;
  envelope(settings: Settings, sorted: Transcript): Envelope;
  /** The lightest and the heaviest list. An unbounded end gets a value that puts it well out of reach. */
  extremeLists(settings: Settings, sorted: Transcript): [Runs, Runs];

  /** An answer on the scale of the measure, and the way back. */
  claimOf(settings: Settings, answer: Exact): Exact;
  answerOf(settings: Settings, claim: Exact): Exact;
  /** The claims that are right for a list with this measure. */
  rightRange(settings: Settings, truth: Exact): Range;
  /** A claim in the range that is short to write. */
  roundClaim(range: Range): Exact;
  /** How far apart two measures can be while one answer still serves both. */
  reach(d: Exact): Exact;
  /** An answer may miss by the tolerance. */
  readonly tolerant: boolean;
  /** Why a number is no answer at all; null if it is one. */
  flawInAnswer(settings: Settings, answer: Exact): string | null;

  /** What a program reads after `n d`, and what array code is given after the array. */
  readonly parameters: readonly "threshold"[];
  /** The answer of code that counts from 0, in the game's terms; or why it is none. */
  fromArrayAnswer(settings: Settings, answer: Exact): Exact | string;

  readonly words: {
    /** What a claim is called. */
    readonly claim: string;
    /** Follows an algorithm's name. */
    readonly goal: string;
    /** Stands before an answer that is being typed. */
    readonly prompt: string;
    task(settings: Settings): string;
    answer(settings: Settings, answer: Exact, digits?: number): string;
    /** How a claim that is too low fails, where a factor would not say it. */
    readonly tooLow: string | null;
    /** What more is proved once every list with one step is covered; null if nothing is. */
    readonly steps: string | null;
    /** The usual slip, if this wrong answer shows it. `right` holds the right claims. */
    slip(settings: Settings, answer: Exact, right: Range): string | null;
  };

  readonly samples: {
    /** The entry that stands for a whole number in a generated list. It keeps order and the promise. */
    value(promise: ListPromise, whole: bigint): Exact;
    /** The entries of the tiny lists that are all tried, in rising order. */
    tiny(promise: ListPromise): Exact[];
    /** The whole numbers that a generated staircase starts with. */
    readonly firstLevels: readonly bigint[];
    /** Changes to every entry that keep order and should make no difference, the likeliest to matter first. */
    disguises(promise: ListPromise): ((value: Exact) => Exact)[];
  };

  /** Built-ins by name: the default adversary, the paper's algorithm, and the one to recommend. */
  readonly players: { readonly adversary: string; readonly reference: string; readonly practical: string };
  /** The built-in with the best guarantee at these settings. */
  bestNeed(settings: Settings): Need;
}
