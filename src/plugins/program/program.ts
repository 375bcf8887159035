import type { PythonProgram } from "../python/python-program.js";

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
  /** Set for a Java program whose plays can share one JVM. */
  readonly warmJvm?: WarmJvm;
}

export interface WarmJvm {
  readonly args: readonly string[];
  /** It is replaced once it has grown by this many MiB, since its memory counts against each later play. */
  readonly mostGrowth: number;
}

/**
 * What it takes to begin one play of a program, which decides how many plays a search can afford. A play in a
 * warm JVM costs about as much as a fork.
 */
export const startOf = ({ python, warmJvm }: Program): "fork" | "process" =>
  python?.forks || warmJvm ? "fork" : "process";
