// The two sides of a duel, loaded and ready to run any number of times.
import { UsageError } from "../base/errors.js";
import { type AdversaryName, type AlgorithmName, adversaryEntry, algorithmEntry } from "../catalog.js";
import type { Runs } from "../game/runs.js";
import type { Fault, Problem } from "../game/types.js";
import { type ListData, openList } from "../lists/list-data.js";
import type { AdversaryCode, AlgorithmCode } from "../plugins/job.js";

interface Player {
  /** As the user gave it. Not yet safe for a terminal. */
  readonly name: string;
  /** The words that name it on a command line; null where none do, as for a function. */
  readonly words: readonly string[] | null;
  /** The absolute paths of the files whose change would change it. */
  readonly files: readonly string[];
  /** Its top level broke down, so every run of it ends this way. */
  readonly broken: { readonly fault: Fault; readonly output: string } | null;
}

/** An algorithm. */
export interface Contender extends Player {
  readonly code: AlgorithmCode;
  /** The problems it is meant for, its default first. */
  readonly solves: readonly Problem[];
  /** The user says that it draws random numbers. */
  readonly randomized: boolean;
}

/** An adversary, or a fixed list. */
export interface Rival extends Player {
  readonly code: AdversaryCode;
  /** The problems it is meant for, its own first; null where it does not say. */
  readonly plays: readonly Problem[] | null;
  /** A fixed list's length, or an adversary's own default for n. */
  readonly n: bigint | undefined;
  /** The list, if it came on stdin, where a repeat of the command would not find it. */
  readonly piped?: Runs;
  /** What the reader of a list's file worked out for itself, which the user should see. */
  readonly notes?: readonly string[];
}

export function builtInContender(name: AlgorithmName): Contender {
  const { solves } = algorithmEntry(name);
  return {
    name,
    words: [name],
    files: [],
    broken: null,
    code: { kind: "built-in", name },
    solves,
    randomized: false,
  };
}

export function builtInRival(name: AdversaryName): Rival {
  const { plays, defaultN } = adversaryEntry(name);
  return {
    name,
    words: ["--vs", name],
    files: [],
    broken: null,
    code: { kind: "built-in", name },
    plays,
    n: defaultN,
  };
}

export function listRival(list: ListData, words: readonly string[] | null = null): Rival {
  return {
    name: "list",
    words,
    files: [],
    broken: null,
    code: { kind: "list", list },
    plays: null,
    n: openList(list).n,
  };
}

export const runsRival = (runs: Runs): Rival => listRival({ kind: "runs", runs });

/** The adversary that an algorithm meets unless another is named. */
export const defaultAdversary = (problem: Problem): AdversaryName =>
  problem === "region" ? "region" : "blocks";

/** A list that breaks the rules is a wrong input, and no player's fault. */
export function refuseIfList({ code }: Rival, message: string): void {
  if (code.kind === "list")
    throw new UsageError(`${message.replace("The adversary", "The list")} Mend the list.`);
}
