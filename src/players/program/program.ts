import type { Problem } from "../../game/types.js";

export interface Program {
  readonly command: string;
  /** Null where the command is a line for the shell. */
  readonly args: readonly string[] | null;
  /** Its name in the table of languages, where the program was made from a source file. */
  readonly language?: string;
  /** Set if the source was compiled under another file name, which then appears in its stack traces. */
  readonly renamed?: { readonly from: string; readonly to: string };
  /** Set where the command is our Python runner. */
  readonly python?: PythonProgram;
  /** Set for a Java program whose runs can share one JVM. */
  readonly warmJvm?: WarmJvm;
}

export interface WarmJvm {
  readonly args: readonly string[];
  /** It is replaced once it has grown by this many MiB, since its memory counts against each later run. */
  readonly mostGrowth: number;
}

/**
 * What it takes to begin one run of a program, which decides how many runs a search can afford. A run in a
 * warm JVM costs about as much as a fork.
 */
export const startOf = ({ python, warmJvm }: Program): "fork" | "process" =>
  python?.forks || warmJvm ? "fork" : "process";

/** One of the user's own files. */
export interface PythonFile {
  readonly path: string;
  /** The first and the last line of each statement that a call of the function could run. */
  readonly statements: readonly (readonly [number, number])[];
}

/**
 * What a Python function is given as its list.
 * - `list` and `array` are stand-ins, whose reads are the queries. They differ on `+`, `*` and `==`.
 * - `real-array` is a NumPy array, for which every entry is queried.
 * - `unwatched-array` is one too, but is built from a list of constant stretches with no query at all.
 */
export type ListForm = "list" | "array" | "real-array" | "unwatched-array";

export interface PythonProgram {
  /** It is new for each load, so an edited file is never run by an interpreter that holds its old code. */
  readonly id: string;
  /** The function to call on the list; null for a program that talks the protocol. */
  readonly functionName: string | null;
  /** That function's parameters after the list, as far as its source shows them. */
  readonly further: readonly string[];
  readonly form: ListForm;
  readonly usesNumpy: boolean;
  readonly files: readonly PythonFile[];
  /** Each run forks an interpreter that is already running, which is much faster than starting a new one. */
  readonly forks: boolean;
}

// What goes into making a program from a source file, and what comes out.

export interface Loading {
  /** The function that the user named after "#". */
  readonly name?: string;
  readonly problem?: Problem;
  /** The time limit for each call of a compiler. */
  readonly seconds: number;
  /** The memory limit for each run, in MiB. */
  readonly memory?: number;
  /** Rejects once nobody waits for the program any more, which ends the compiler. */
  stillWanted?(): Promise<unknown>;
}

export interface BuiltProgram extends Program {
  /** The absolute paths of its source files, where it has more than the one named. */
  readonly files?: readonly string[];
  /** The problem that its source says it solves. */
  readonly problem?: Problem;
}
