// What the rest of the program may ask of a player. Each kind of player answers for itself, in
// algorithm-kinds.ts or adversary-kinds.ts, so no other code tests which kind it has.
import type { AdversaryName } from "../../catalog.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { GameOptions } from "../../game/game.js";
import type { Stretches } from "../../game/stretches.js";
import type { Run, Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import type { Fault } from "../../support/messages/faults.js";
import type { AlgorithmCode, Bundle, Job, Monitor, TimedRun } from "../job.js";
import type { Program } from "../program/program.js";
import type { Draws } from "../seeded-random.js";

export interface PlayerKind {
  /**
   * The process in which the player must run. A function cannot be sent to another process, so it stays with
   * its caller. A user's file is isolated in the host. Our own code can run in either.
   */
  readonly runsIn: "caller" | "host" | "either";
  /**
   * The bundles through which a stack trace leads to the user's lines. Null where no JavaScript of theirs
   * runs.
   */
  readonly bundles: readonly Bundle[] | null;
}

/** All that an algorithm needs for one run. */
export interface RunSetup {
  readonly job: Job;
  readonly adversary: ActiveAdversary;
  readonly options: GameOptions;
  readonly generator: Draws;
  readonly monitor: Monitor;
}

export type RunResult = Run &
  Partial<Pick<TimedRun, "output" | "notes" | "drewRandom" | "drewInCall" | "coverage" | "ms">>;

export interface AlgorithmKind extends PlayerKind {
  /** What it takes to begin one run, which decides how many runs a search can afford. */
  readonly startsAs: "call" | "fork" | "process";
  /** A built-in solves only its own problems, whatever --problem says. */
  readonly isBuiltIn: boolean;
  /**
   * The user wrote a function that we call with parameters, and not a program that talks over stdin and
   * stdout.
   */
  readonly isUsersFunction: boolean;
  /** The text of a function that has no file of its own. Null for any other code. */
  readonly sourceText: string | null;
  /** It is given an array, so its positions start at 0. */
  readonly countsFromZero: boolean;
  /** The same JavaScript function, to be called with a plain array. Null for any other code. */
  readonly asArrayCode: AlgorithmCode | null;
  /** It may call Math.random in this process, so Math.random must be replaced with a seeded one. */
  readonly usesMathRandom: boolean;
  /** How it is run at present, if it is a program. A confirmation may replace this. */
  readonly program: Program | null;
  /** Writes the algorithm with this name as a JavaScript expression that the library accepts. */
  literal(name: string): string;
  run(setup: RunSetup): Promise<RunResult>;
}

export interface AdversaryKind extends PlayerKind {
  readonly builtIn: AdversaryName | null;
  /** A fixed list has no strategy: it offers no pair of lists, no draw and no picture. */
  readonly hasStrategy: boolean;
  /** It is a list with a length of its own, which --n cannot change. */
  readonly fixesLength: boolean;
  /** The whole list, if it is a fixed list that is held as stretches. */
  readonly stretches: Stretches | null;
  /** Whether it is a list that is known to have a negative entry. */
  hasNegativeEntry(): boolean;
  /** Throws a UsageError if it is a list that these settings do not allow. */
  checkFits(settings: Settings): void;
  /**
   * The true sum or count of a fixed list. Null for an adversary, and for a list that is too long to read.
   */
  truth(settings: Settings): Exact | null;
  /**
   * How many queries it can answer in a few seconds. This caps extra runs, such as the paper's algorithm's.
   */
  affordableReads(): number;
  /** Throws a UsageError if a fault of this player means a wrong input, as it does for a list. */
  refuseIfInput(fault: Fault): void;
  /** Sets up a fresh copy. Its own random draws come from `random`. */
  start(settings: Settings, monitor: Monitor, random: () => number): Promise<ActiveAdversary>;
}

/** A table with a row for each kind in a union of codes. The compiler checks that no kind is left out. */
export type KindTable<Code extends { readonly kind: string }, Kind> = {
  readonly [Name in Code["kind"]]: (code: Extract<Code, { kind: Name }>) => Kind;
};
