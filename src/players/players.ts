// The two sides of a duel, ready to play any number of times. load.ts makes them from what a user
// names.

import { type AdversaryName, type AlgorithmName, adversaryEntry, algorithmEntry } from "../catalog.js";
import type { About } from "../game/adversary.js";
import { rulesOf } from "../game/problems/rules.js";
import type { Stretches } from "../game/stretches.js";
import type { Problem, Settings } from "../game/types.js";
import { type ListData, openList } from "../sum/lists/list-data.js";
import type { Exact } from "../support/exact/exact.js";
import type { Fault } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";
import type { AdversaryCode, AlgorithmCode } from "./job.js";

interface Player {
  /** As the user gave it. Not yet safe for a terminal. */
  readonly name: string;
  /** The arguments that name it on a command line; null where none can, as for a function. */
  readonly args: readonly string[] | null;
  /** The absolute paths of the files whose change would change it. */
  readonly files: readonly string[];
  /** Set if its module broke down while loading. Every run then ends with this fault. */
  readonly broken: { readonly fault: Fault; readonly output: string } | null;
}

export interface LoadedAlgorithm extends Player {
  readonly code: AlgorithmCode;
  /** The problems it is meant for, its default first. */
  readonly solves: readonly Problem[];
  /** The user says that it draws random numbers. */
  readonly randomized: boolean;
}

/** An adversary, or a fixed list. */
export interface LoadedAdversary extends Player {
  readonly code: AdversaryCode;
  /** The problems it is meant for, its own first; null where it does not say. */
  readonly plays: readonly Problem[] | null;
  /** A fixed list's length, or an adversary's own default for n. */
  readonly n: bigint | undefined;
  readonly about: About;
  /** The list, if it came on stdin. It is kept because a repeat of the command must be given it again. */
  readonly piped?: Stretches;
  /** Notes for the user about what was guessed while reading the list's file. */
  readonly notes?: readonly Note[];
}

/** Two loaded players, and the settings on which they meet. */
export interface Match {
  readonly algorithm: LoadedAlgorithm;
  readonly adversary: LoadedAdversary;
  readonly settings: Settings;
  /** The algorithm that the user has put alongside, in place of the paper's. */
  readonly alongside?: LoadedAlgorithm;
}

/** The facts of a player that has no files of its own, and so cannot break down as it loads. */
export const NO_FILES = { files: [], broken: null } as const;

export function builtInAlgorithm(name: AlgorithmName): LoadedAlgorithm {
  const { solves } = algorithmEntry(name);
  return { ...NO_FILES, name, args: [name], code: { kind: "built-in", name }, solves, randomized: false };
}

export function builtInAdversary(name: AdversaryName): LoadedAdversary {
  const { problem: plays, about, defaultN: n } = adversaryEntry(name);
  return { ...NO_FILES, name, args: ["--vs", name], code: { kind: "built-in", name }, plays, about, n };
}

export function listAdversary(list: ListData, args: readonly string[] | null = null): LoadedAdversary {
  const { n } = openList(list);
  return { name: "list", args, code: { kind: "list", list }, plays: null, about: {}, n, ...NO_FILES };
}

export const stretchesAdversary = (stretches: Stretches): LoadedAdversary =>
  listAdversary({ kind: "stretches", stretches });

/** A person who plays by hand, with the moves that they have made so far. */
export const person = (
  problem: Problem,
  positions: readonly bigint[],
  answer: Exact | null,
): LoadedAlgorithm => ({
  ...NO_FILES,
  name: "you",
  args: null,
  code: { kind: "person", positions, answer },
  solves: [problem, rulesOf({ problem }).widest],
  randomized: false,
});

/** A list with more stretches than this is too long to print in a command line. */
export const MOST_INLINE_STRETCHES = 40;
