// What goes into making a program from a source file, and what comes out.
import type { Problem } from "../../core/types.js";
import type { Program } from "./program.js";

export interface Loading {
  /** The function that the user named after "#". */
  readonly name?: string;
  readonly problem?: Problem;
  /** The time limit for each call of a compiler. */
  readonly seconds: number;
  /** The memory limit for each play, in MiB. */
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
