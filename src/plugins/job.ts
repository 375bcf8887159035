// One run, described as data. Unless it holds a function, it can be sent to another process.

import type { AdversaryName, AlgorithmName } from "../catalog.js";
import type { Problem } from "../certificate/format.js";
import type { Fault, Play, Settings } from "../core/types.js";
import type { About, Adversary } from "../game/adversary.js";
import type { GameOptions } from "../game/game.js";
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

/** What a module's other exports say about its player. */
export interface Description {
  readonly problems: readonly Problem[] | null;
  readonly about: About;
}

export interface Program {
  readonly command: string;
  /** Null where the command is a line for the shell. */
  readonly args: readonly string[] | null;
  /** Its name in the table of languages, where the program was made from a source file. */
  readonly language?: string;
  /** Where the source was compiled under another name, which its stack traces then give. */
  readonly renamed?: { readonly from: string; readonly to: string };
  /** Set where the command is our Python runner. */
  readonly python?: PythonProgram;
}

export interface PythonProgram {
  /** No two loads share one, so an edited file never meets the interpreter that holds its old code. */
  readonly id: string;
  /** The function to call on the list; null for a program that talks the protocol. */
  readonly functionName: string | null;
  /** That function's parameters after the list, as far as its source shows them. */
  readonly further: readonly string[];
  /** Each run is a fork of a warm interpreter, and so costs far less than a process. */
  readonly forks: boolean;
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

export interface PlayRecord extends Play {
  readonly bound: bigint | null;
  readonly drewRandom: boolean;
  /** What the user's code printed, cut to a readable size. Not yet safe for a terminal. */
  readonly output: string;
  /** Things worth telling the user that do not bear on the verdict. */
  readonly notes: readonly string[];
}

export const Turn = { nobody: 0, algorithm: 1, adversary: 2 } as const;
export type Turn = (typeof Turn)[keyof typeof Turn];

/** How a run tells whoever supervises it what is going on. */
export interface Monitor extends Pick<GameOptions, "onQuery" | "onStop"> {
  /** Says whose code runs from now on, and gives whose ran until now. */
  hand(turn: Turn): Turn;
  onBound?(bound: bigint | null): void;
  /** A program has started in this process group; 0 once it has gone. */
  onProgram?(pid: number): void;
}

/** For code that runs in the caller's own process. */
export const UNSUPERVISED: Monitor = { hand: () => Turn.nobody };

export const timeoutFault = ({ timeout }: Limits): Fault => ({
  cause: "timeout",
  message: `The algorithm was still running after ${timeout} s. Look for an endless loop, try a smaller --n, or raise --timeout.`,
});

export const memoryFault = ({ memory }: Limits): Fault => ({
  cause: "memory",
  message: `The algorithm used more than ${memory} MiB of memory. Look for something that grows with n or without end, or raise --memory.`,
});

/** Seconds for a single call to an adversary. Its time is not the algorithm's, but it must end too. */
export const adversaryTimeout = ({ timeout }: Limits): number => Math.max(timeout, 5);

export const MIB = 2 ** 20;
