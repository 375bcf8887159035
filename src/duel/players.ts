// The two sides of a duel: from what a user names to a player that is ready to run any number of times.

import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileError, UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import {
  ADVERSARY_NAMES,
  type AdversaryName,
  ALGORITHM_NAMES,
  type AlgorithmName,
  adversaryEntry,
  algorithmEntry,
  isAdversaryName,
  isAlgorithmName,
  playersOf,
} from "../catalog.js";
import type { Runs } from "../core/runs.js";
import type { Fault, Problem } from "../core/types.js";
import type { About } from "../game/adversary.js";
import { describeValue } from "../game/breakdown.js";
import { type ListData, openList } from "../lists/list-data.js";
import { flagsOf, type Options, refuseReading } from "../options/options.js";
import type { AdversarySource } from "../options/table.js";
import type { AdversaryCode, AlgorithmCode, Bundle, UserFunction } from "../plugins/job.js";
import { DEFAULT_PROBLEM } from "../problems/rules.js";
import { MAX_INLINE_RUNS } from "./repeat.js";
import type { Runner } from "./runner.js";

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
  /** The list, if it came on stdin, where a repeat of the command would not find it. */
  readonly piped?: Runs;
  /** What the reader of a list's file worked out for itself, which the user should see. */
  readonly notes?: readonly string[];
}

const PLAIN = { files: [], broken: null } as const;

export function builtInAlgorithm(name: AlgorithmName): LoadedAlgorithm {
  const { solves } = algorithmEntry(name);
  return { ...PLAIN, name, words: [name], code: { kind: "built-in", name }, solves, randomized: false };
}

export function builtInAdversary(name: AdversaryName): LoadedAdversary {
  const { problem: plays, about, defaultN: n } = adversaryEntry(name);
  return { ...PLAIN, name, words: ["--vs", name], code: { kind: "built-in", name }, plays, about, n };
}

function listAdversary(list: ListData, words: readonly string[] | null = null): LoadedAdversary {
  const { n } = openList(list);
  return { ...PLAIN, name: "list", words, code: { kind: "list", list }, plays: null, about: {}, n };
}

export const runsAdversary = (runs: Runs): LoadedAdversary => listAdversary({ kind: "runs", runs });

/** A list that breaks the rules is a wrong input, and no player's fault. */
export function refuseIfList({ code }: LoadedAdversary, message: string): void {
  if (code.kind === "list")
    throw new UsageError(`${message.replace("The adversary", "The list")} Fix the list.`);
}

/** The least time that a compiler gets, however short a run must be. */
const COMPILE_SECONDS = 60;

const languages = () => import("../plugins/languages.js");

/** A built-in's name, a file, `file#export`, `package#export`, a function, or a command for the shell. */
export type AlgorithmSource = string | UserFunction | { readonly exec: string };

export async function loadAlgorithm(
  runner: Runner,
  source: AlgorithmSource,
  options: Options = {},
): Promise<LoadedAlgorithm> {
  const { array = false, randomized = false, problem: asked } = options;
  const { words, ...loaded } = await loadCode(runner, source, array, asked);
  // A Python function takes an array with or without the flag.
  const isPythonFunction = loaded.code.kind === "program" && loaded.code.program.python?.functionName;
  if (array && !("array" in loaded.code) && !isPythonFunction) {
    throw new UsageError("--array is for a TypeScript or JavaScript function. Drop it, or name such a file.");
  }
  // For a user's code, --problem says what it solves. A built-in solves what it solves.
  const solves = asked && loaded.code.kind !== "built-in" ? [asked] : loaded.solves;
  const flags = flagsOf({ array, randomized, problem: solves[0] !== loaded.solves[0] && solves[0] });
  return { ...loaded, solves, randomized, words: words && [...words, ...flags] };
}

async function loadCode(
  runner: Runner,
  source: AlgorithmSource,
  array: boolean,
  asked: Problem | undefined,
): Promise<Omit<LoadedAlgorithm, "randomized">> {
  const plain = { ...PLAIN, solves: [DEFAULT_PROBLEM] };
  if (typeof source === "function") {
    // A built-in taken from the library keeps its name and its problem.
    const builtIn = ALGORITHM_NAMES.find((name) => algorithmEntry(name).run === source);
    if (builtIn) return builtInAlgorithm(builtIn);
    const code = { kind: "function", run: source, array } as const;
    return { ...plain, name: source.name || "function", words: null, code };
  }
  if (typeof source !== "string") {
    const command: unknown = source?.exec;
    if (typeof command !== "string" || command.trim() === "") {
      throw new UsageError(
        `${describeValue(command ?? source)} is not an algorithm. Give a name, a path, a function or a command to run.`,
      );
    }
    return {
      ...plain,
      name: command,
      words: ["--exec", command],
      code: { kind: "program", program: { command, args: null } },
    };
  }
  if (isAlgorithmName(source)) return builtInAlgorithm(source);
  const named = { ...plain, name: source, words: [source] };
  const [path, name] = splitName(source);
  // The host starts first, so that it is ready by the time that the file has compiled.
  if (isFile(path)) await runner.warm();
  const { isModule, programFromFile } = await languages();
  if (isFile(path) && !isModule(path)) {
    // A runner that has been closed refuses to start a host.
    const stillWanted = () => runner.warm();
    const seconds = Math.max(COMPILE_SECONDS, runner.limits.timeout);
    const { files, problem, ...program } = await programFromFile(path, {
      name,
      problem: asked,
      seconds,
      stillWanted,
    });
    return {
      ...named,
      files: files ?? [resolve(path)],
      solves: problem ? [problem] : plain.solves,
      code: { kind: "program", program },
    };
  }
  const bundle = await loadBundle(runner, source, "algorithm", ALGORITHM_NAMES);
  const { problems, broken } = await runner.describe(bundle, "algorithm");
  return {
    ...named,
    files: bundle.files,
    broken,
    solves: problems ?? plain.solves,
    code: { kind: "module", bundle, array },
  };
}

/** The fixed list or the adversary that the options name, or else the problem's default adversary. */
export async function loadAdversary(
  runner: Runner,
  options: Options,
  problem = DEFAULT_PROBLEM,
): Promise<LoadedAdversary> {
  const { vs, list, formula } = options;
  const [one, other] = (["list", "formula", "vs"] as const).filter((flag) => options[flag] !== undefined);
  if (other !== undefined) {
    throw new UsageError(
      `--${one} plays a fixed list in place of an adversary. Give --${one} or --${other}, not both.`,
    );
  }
  if (typeof list !== "string" && formula === undefined) {
    refuseReading(options, "is for a file given to --list");
    return list ? runsAdversary(list) : loadSource(runner, vs ?? playersOf(problem).adversary);
  }
  const { formulaList, readList } = await import("../lists/read-list.js");
  const read = typeof list === "string" ? await readList(list, options) : formulaList(formula!, options);
  const piped = list === "-" && read.list.kind === "runs" ? read.list.runs : undefined;
  const words = piped && piped.length <= MAX_INLINE_RUNS ? ["--list", "-"] : read.words;
  return { ...listAdversary(read.list, words), piped, files: read.files, notes: read.notes };
}

async function loadSource(runner: Runner, source: AdversarySource): Promise<LoadedAdversary> {
  const plain = { ...PLAIN, plays: null, about: {}, n: undefined };
  if (typeof source === "function") {
    const builtIn = ADVERSARY_NAMES.find((name) => adversaryEntry(name).default === source);
    if (builtIn) return builtInAdversary(builtIn);
    return {
      ...plain,
      name: source.name || "function",
      words: null,
      code: { kind: "function", create: source },
    };
  }
  if (typeof source !== "string")
    throw new UsageError(`${describeValue(source)} is not an adversary. Give a name, a path or a function.`);
  if (isAdversaryName(source)) return builtInAdversary(source);
  const [path] = splitName(source);
  if (isFile(path) && !(await languages()).isModule(path)) {
    throw new UsageError(
      `${source} is not an adversary, which is a TypeScript or JavaScript file. For a file of numbers, use --list.`,
    );
  }
  const bundle = await loadBundle(runner, source, "adversary", ADVERSARY_NAMES);
  const { problems: plays, about, broken } = await runner.describe(bundle, "adversary");
  const code = { kind: "module", bundle } as const;
  return { ...plain, name: source, words: ["--vs", source], files: bundle.files, broken, plays, about, code };
}

async function loadBundle(
  runner: Runner,
  given: string,
  player: string,
  builtIns: readonly string[],
): Promise<Bundle> {
  const [source, exportName] = splitName(given);
  const isPackage = exportName !== undefined && !isFile(source) && !/^[./\\]|^\w:/.test(source);
  if (!isPackage && !isFile(source)) {
    if (/[./\\]/.test(source) || existsSync(source)) throw fileError("read", source, whyNotFile(source));
    throw new UsageError(
      `There is no ${player} ${quote(source)}. Give a file, or one of: ${builtIns.join(", ")}.`,
    );
  }
  await runner.warm();
  const { bundle } = await import("../plugins/module/bundle.js");
  return bundle(isPackage ? source : resolve(source), source, exportName || "default");
}

/** A file or package, and the function that is named after its "#". */
function splitName(given: string): [source: string, name?: string] {
  const hash = isFile(given) ? -1 : given.lastIndexOf("#");
  return hash > 0 ? [given.slice(0, hash), given.slice(hash + 1)] : [given];
}

const isFile = (path: string): boolean => whyNotFile(path) === null;

function whyNotFile(path: string): unknown {
  try {
    const stats = statSync(path);
    return stats.isFile()
      ? null
      : { code: stats.isDirectory() ? "EISDIR" : "", message: "it is not a plain file" };
  } catch (error) {
    return error;
  }
}
