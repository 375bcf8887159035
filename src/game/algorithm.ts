// What an algorithm is, for users and built-ins alike.

import type { Problem, Settings } from "../core/types.js";
import type { Exact, ExactLike } from "../exact/exact.js";
import type { BuiltInNote, NoteFunction } from "./algorithm-note.js";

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
