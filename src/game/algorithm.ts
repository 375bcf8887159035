// What an algorithm is, for users and built-ins alike.

import type { Exact, ExactLike } from "../support/exact/exact.js";
import type { Picture } from "./picture.js";
import type { Problem, Settings } from "./types.js";

export interface ExactList {
  readonly n: bigint;
  query(position: number | bigint): Exact;
}

/** The hidden list. Positions run from 1 to n, and reading one again is free. */
export interface List {
  readonly n: number;
  query(position: number | bigint): number;
  /** The same list without rounding, for any n and any value. */
  readonly exact: ExactList;
}

export interface AlgorithmParameters {
  readonly problem: Problem;
  readonly epsilon: number;
  readonly d: number;
  readonly threshold: number;
  readonly ratio: number | undefined;
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly budget: number | undefined;
  /** How often a randomised algorithm may be wrong on one list. */
  readonly failureRate: number;
  /** Uniform in [0, 1), following the seed. */
  random(): number;
  /** Says why the next query is made, or what the answer is. It does nothing when nobody looks. */
  readonly note: NoteFunction;
  readonly exact: Pick<Settings, "epsilon" | "d" | "threshold" | "ratio" | "min" | "max" | "failureRate">;
}

/** The default export of an algorithm's file. */
export type Algorithm = (list: List, parameters: AlgorithmParameters) => ExactLike | Promise<ExactLike>;

export interface BuiltInParameters extends AlgorithmParameters {
  readonly note: NoteFunction<BuiltInNote>;
}

export type BuiltInAlgorithm = (list: List, parameters: BuiltInParameters) => Exact | bigint;

// What an algorithm says about its own next move, through its `note` parameter.

/** A rectangle over the list: the positions `from` to `to`, each counted as `height`. */
export interface Bar {
  readonly from: bigint;
  readonly to: bigint;
  readonly height: Exact;
  readonly label: string;
}

export interface AlgorithmNote {
  readonly text?: string;
  /** Variables to show, by name. */
  readonly values?: Readonly<Record<string, unknown>>;
  readonly picture?: Picture;
}

/** A built-in has no source file to show, so its notes point into the listing in its catalog entry. */
export interface BuiltInNote extends AlgorithmNote {
  /** The current line of the listing, counting from 1. */
  readonly line?: number;
  /** This line is the one at which a flawed algorithm has just gone wrong. */
  readonly goesWrong?: boolean;
  readonly bars?: readonly Bar[];
}

/** A note belongs to the next query, or to the answer. When nobody looks, the function is not called. */
export type NoteFunction<Note = AlgorithmNote> = (note: string | (() => Note)) => void;

export const IGNORE_NOTE: NoteFunction<BuiltInNote> = () => {};
