// A job describes one run as data. Unless it holds a function, it can be sent to another process.
import type { AdversaryName, AlgorithmName } from "../catalog.js";
import type { About, Adversary } from "../game/adversary.js";
import type { GameOptions } from "../game/game.js";
import type { Stretches } from "../game/stretches.js";
import type { TraceStep } from "../game/trace.js";
import type { Problem, Run, Settings } from "../game/types.js";
import type { ListData } from "../sum/lists/list-data.js";
import type { Exact } from "../support/exact/exact.js";
import { causeOf, type Fault } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";
import type { Program } from "./program/program.js";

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

/** An algorithm for a `List` or for a plain array. */
export type UserFunction = (...args: never[]) => unknown;

export type AlgorithmCode =
  | { readonly kind: "built-in"; readonly name: AlgorithmName }
  /** A built-in with a limit on its work in place of the clock, so that its result is the same on any machine. */
  | { readonly kind: "untimed"; readonly name: AlgorithmName }
  | { readonly kind: "function"; readonly run: UserFunction; readonly array: boolean }
  /** A function that is stopped at the time limit, up to its first `await`, though it runs in the caller's process. */
  | { readonly kind: "interruptible"; readonly run: UserFunction; readonly array: boolean }
  | { readonly kind: "module"; readonly bundle: Bundle; readonly array: boolean }
  /** The program is replaced if a confirmation shows that it must be run in another way. */
  | { readonly kind: "program"; program: Program }
  /** The moves that a person has made so far. The answer is null until they have given one. */
  | { readonly kind: "person"; readonly positions: readonly bigint[]; readonly answer: Exact | null };

export type AdversaryCode =
  | { readonly kind: "built-in"; readonly name: AdversaryName }
  | { readonly kind: "function"; readonly create: Adversary }
  | { readonly kind: "module"; readonly bundle: Bundle }
  | { readonly kind: "list"; readonly list: ListData }
  /** Another adversary with its replies rounded to whole numbers, for `check --whole`. */
  | { readonly kind: "whole"; readonly inner: AdversaryCode };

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
   * The user will look at this run, so spend a little more time on it. Its first queries are sent to the
   * parent one by one, so that a kill loses none, and we wait to see whether a program crashes after its
   * answer.
   */
  readonly careful?: boolean;
  /**
   * If the code reads a parameter that does not exist, gives it the one that was probably meant, with a note.
   */
  readonly forgiving?: boolean;
  /** Records the algorithm's side of each query in `trace`. */
  readonly trace?: boolean;
  /** Records in `coverage` which lines of a user's function ran. */
  readonly coverage?: boolean;
  /**
   * Calls a user's function on this list first, and then plays without loading its file again. That first call is
   * not judged, and its reads are not queries of this run.
   */
  readonly calledBefore?: Stretches;
  readonly redraw?: Redraw;
}

/** Other random numbers for the algorithm, in a run that is otherwise the same. */
export interface Redraw {
  readonly seed: number;
  /** The first `count` draws all give `value`, which brings out a branch that a seed would seldom take. */
  readonly extreme?: { readonly value: number; readonly count: number };
}

export interface Job extends RunOptions {
  readonly algorithm: AlgorithmCode;
  readonly adversary: AdversaryCode;
  readonly settings: Settings;
  readonly limits: Limits;
}

/** The lines of one of the user's own files that hold code, parted by whether a run ran them. They count from 1. */
export interface FileCoverage {
  /** The path from the working directory. */
  readonly file: string;
  readonly ran: readonly number[];
  readonly notRun: readonly number[];
}

export interface RunRecord extends Run {
  readonly bound: bigint | null;
  /** It drew random numbers. The runner clears this unless other numbers have changed one of the code's runs. */
  readonly drewRandom: boolean;
  /** A user's function drew numbers after its file had loaded. Even if they changed nothing, other numbers might. */
  readonly drewInCall?: boolean;
  /** What the user's code printed, cut to a readable size. Not yet safe for a terminal. */
  readonly output: string;
  /** Things worth telling the user that do not bear on the verdict. */
  readonly notes: readonly Note[];
  readonly trace?: readonly TraceStep[];
  readonly coverage?: readonly FileCoverage[];
}

export interface TimedRun extends RunRecord {
  /**
   * How long the run took by the clock. That varies, so it may steer a search but never decides a verdict
   * alone.
   */
  readonly ms: number;
}

/** The parts of a record, apart from the run itself, for code that never got to run. */
export const EMPTY_RECORD = { bound: null, drewRandom: false, output: "", notes: [], ms: 0 } as const;

export const Turn = { nobody: 0, algorithm: 1, adversary: 2 } as const;
export type Turn = (typeof Turn)[keyof typeof Turn];

/** How a run tells whoever supervises it what is going on. */
export interface Monitor extends Pick<GameOptions, "onQuery" | "onStop"> {
  /** Records whose code runs from now on, so that time is charged to them. Returns the previous turn. */
  hand(turn: Turn): Turn;
  onBound?(bound: bigint | null): void;
  /** Called with a program's process group when it starts, and with 0 when it has ended. */
  onProgram?(pid: number): void;
}

/** For code that runs in the caller's own process. */
export const UNSUPERVISED: Monitor = { hand: () => Turn.nobody };

export const timeoutFault = ({ timeout }: Limits): Fault => ({
  kind: "still-running",
  seconds: timeout,
});

export const memoryFault = ({ memory }: Limits): Fault => ({
  kind: "over-memory",
  mib: memory,
});

/** Seconds for a single call to an adversary. Its time is not the algorithm's, but it must end too. */
export const adversaryTimeout = ({ timeout }: Limits): number => Math.max(timeout, 5);

export const MIB = 2 ** 20;

/** Whether other work on the machine could have caused this: by taking the processor, or all the memory. */
export const mayBeFromLoad = (fault: Fault | null): boolean =>
  fault !== null &&
  (["timeout", "adversary"].includes(causeOf(fault)) || ("exit" in fault && fault.exit.signal === "SIGKILL"));
