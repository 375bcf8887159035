// One run, described as data. Unless it holds a function, it can be sent to another process.
import type { AdversaryName, AlgorithmName } from "../catalog.js";
import type { Adversary } from "../game/adversary.js";
import type { Play, Settings } from "../game/types.js";
import type { ListData } from "../lists/list-data.js";

/** A user's file with all that it imports, as one script. */
export interface Bundle {
  /** The script's name in stack traces. No two bundles share one. */
  readonly id: string;
  /** The file or package, as the user named it. */
  readonly source: string;
  readonly exportName: string;
  readonly code: string;
  readonly sourceMap: string;
  /** The absolute paths of the files it was made from. */
  readonly files: readonly string[];
}

export interface Program {
  readonly command: string;
  /** Null where the command is a line for the shell. */
  readonly args: readonly string[] | null;
}

/** An algorithm for a `List` or for a plain array. */
export type UserFunction = (...args: never[]) => unknown;

export type AlgorithmCode =
  | { readonly kind: "built-in"; readonly name: AlgorithmName }
  | { readonly kind: "function"; readonly run: UserFunction; readonly array: boolean }
  | { readonly kind: "module"; readonly bundle: Bundle; readonly array: boolean }
  | { readonly kind: "program"; readonly program: Program };

export type AdversaryCode =
  | { readonly kind: "built-in"; readonly name: AdversaryName }
  | { readonly kind: "function"; readonly create: Adversary }
  | { readonly kind: "module"; readonly bundle: Bundle }
  | { readonly kind: "list"; readonly list: ListData };

export interface Limits {
  /** Seconds for one run of the algorithm, not counting the adversary's time. */
  readonly timeout: number;
  /** MiB. */
  readonly memory: number;
}

export interface RunOptions {
  /** Ends the run as a `query-limit` fault past this many queries. */
  readonly maxQueries?: number;
  /**
   * This is the run that the user will look at, so spend a little time on it: send its first queries one
   * by one, which even a kill cannot lose, and wait to see whether a program crashes after its answer.
   */
  readonly careful?: boolean;
  /** Lift the time limit, for a run of ours whose result must not depend on the clock. */
  readonly untimed?: boolean;
}

export interface RunJob extends RunOptions {
  readonly algorithm: AlgorithmCode;
  readonly adversary: AdversaryCode;
  readonly settings: Settings;
  readonly limits: Limits;
}

export interface RunResult extends Play {
  readonly bound: bigint | null;
  readonly drewRandom: boolean;
  /** What the user's code printed, cut to a readable size. Not yet safe for a terminal. */
  readonly output: string;
  /** Things worth telling the user that do not bear on the verdict. */
  readonly notes: readonly string[];
}
