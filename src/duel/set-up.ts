// From a user's options, on the command line or in the library, to a match.

import { UsageError } from "../base/errors.js";
import { Exact, type ExactLike } from "../exact/exact.js";
import type { Adversary } from "../game/adversary.js";
import { type RunLike, toRuns } from "../game/runs.js";
import { readEpsilon, readSize, type SettingsOptions } from "../game/settings.js";
import type { Problem } from "../game/types.js";
import { type ReadOptions, refuseReadOptions } from "../lists/options.js";
import type { Arena, LimitOptions } from "./arena.js";
import { MOST_SPELT_RUNS } from "./command-words.js";
import { type AlgorithmOptions, type AlgorithmSource, loadAdversary, loadAlgorithm } from "./load.js";
import { matchSettings } from "./match.js";
import type { Match } from "./play-duel.js";
import { defaultAdversary, listRival, type Rival, runsRival } from "./players.js";

export interface RivalOptions extends ReadOptions, Pick<SettingsOptions, "n"> {
  /** An adversary: a built-in's name, a file or a function. */
  // biome-ignore lint/suspicious/noExplicitAny: an adversary with any type of state is welcome
  readonly vs?: string | Adversary<any>;
  /** A fixed list in place of an adversary: a file, its entries, or its runs. */
  readonly list?: string | ArrayLike<ExactLike> | readonly RunLike[];
  /** A fixed list whose entry i is this formula in i and n, such as "i*i". */
  readonly formula?: string;
}

export interface DuelOptions extends SettingsOptions, AlgorithmOptions, RivalOptions, LimitOptions {
  /** Run the real algorithm alongside. True unless set. */
  readonly reference?: boolean;
}

export async function setUp(arena: Arena, algorithm: AlgorithmSource, options: DuelOptions): Promise<Match> {
  // A slip in a number should not have to wait for a compiler.
  readEpsilon(options);
  if (options.n !== undefined) readSize("--n", options.n);
  const contender = await loadAlgorithm(arena, algorithm, options);
  const rival = await loadRival(arena, options, contender.solves[0]!);
  return { contender, rival, settings: matchSettings(contender, rival, options) };
}

export async function loadRival(arena: Arena, options: RivalOptions, problem: Problem): Promise<Rival> {
  const { vs, list, formula } = options;
  const [one, other] = (["list", "formula", "vs"] as const).filter((flag) => options[flag] !== undefined);
  if (other !== undefined) {
    throw new UsageError(
      `--${one} plays a fixed list in place of an adversary. Give --${one} or --${other}, not both.`,
    );
  }
  if (typeof list === "string" || formula !== undefined) {
    const { formulaList, readList } = await import("../lists/read-list.js");
    const read =
      typeof list === "string" ? await readList(list, options) : formulaList(String(formula), options);
    const piped = list === "-" && read.list.kind === "runs" ? read.list.runs : undefined;
    return {
      ...listRival(read.list, piped && piped.length <= MOST_SPELT_RUNS ? ["--list", "-"] : read.words),
      piped,
      files: read.files,
      notes: read.notes,
    };
  }
  refuseReadOptions(options, "is for a file given to --list");
  if (list === undefined) return loadAdversary(arena, vs ?? defaultAdversary(problem));
  try {
    const isRun = (item: ExactLike | RunLike): item is RunLike => typeof item === "object" && "first" in item;
    const runs = toRuns(
      Array.from<ExactLike | RunLike, RunLike>(list, (item) =>
        isRun(item) ? item : { length: 1n, first: Exact.from(item) },
      ),
    );
    if (runs.length === 0) throw new RangeError("it is empty");
    return runsRival(runs);
  } catch (error) {
    throw new UsageError(
      `The list cannot be played: ${(error as Error).message}. Give numbers, or runs of { length, first, step }.`,
    );
  }
}
