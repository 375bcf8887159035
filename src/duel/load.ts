// From what a user names (a built-in, a file, an export, a command or a function) to a player.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileError, UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import {
  ADVERSARY_NAMES,
  ALGORITHM_NAMES,
  adversaryEntry,
  algorithmEntry,
  isAdversaryName,
  isAlgorithmName,
} from "../catalog.js";
import type { Adversary } from "../game/adversary.js";
import { describeValue } from "../game/breakdown.js";
import { readProblem } from "../game/settings.js";
import type { Problem } from "../game/types.js";
import type { Bundle, UserFunction } from "../plugins/job.js";
import type { Arena } from "./arena.js";
import { builtInContender, builtInRival, type Contender, type Rival } from "./players.js";

const SCRIPT = /\.[cm]?[jt]s$/i;

/** A built-in's name, a file, `file#export`, `package#export`, a function, or a command for the shell. */
export type AlgorithmSource = string | UserFunction | { readonly exec: string };

export interface AlgorithmOptions {
  readonly problem?: Problem;
  /** It is written for a plain 0-based array. */
  readonly array?: boolean;
  /** It draws random numbers that we cannot see. */
  readonly randomized?: boolean;
}

export async function loadAlgorithm(
  arena: Arena,
  source: AlgorithmSource,
  options: AlgorithmOptions = {},
): Promise<Contender> {
  const { array = false, randomized = false } = options;
  const asked = options.problem === undefined ? undefined : readProblem(options.problem, "--problem");
  const { words, ...loaded } = await loadCode(arena, source, array);
  if (array && !("array" in loaded.code)) {
    throw new UsageError("--array is for a TypeScript or JavaScript function. Drop it, or name such a file.");
  }
  // For a user's code, --problem says what it solves. A built-in solves what it solves.
  const solves = asked && loaded.code.kind !== "built-in" ? [asked] : loaded.solves;
  const flags = [...(array ? ["--array"] : []), ...(randomized ? ["--randomized"] : [])];
  const problemFlag = solves[0] === loaded.solves[0] ? [] : ["--problem", solves[0]!];
  return { ...loaded, solves, randomized, words: words && [...words, ...flags, ...problemFlag] };
}

async function loadCode(
  arena: Arena,
  source: AlgorithmSource,
  array: boolean,
): Promise<Omit<Contender, "randomized">> {
  const plain = { files: [], broken: null, solves: ["sum"] } as const;
  if (typeof source === "function") {
    // A built-in taken from the library keeps its name and its problem.
    const builtIn = ALGORITHM_NAMES.find((name) => algorithmEntry(name).run === source);
    if (builtIn) return builtInContender(builtIn);
    return {
      ...plain,
      name: source.name || "function",
      words: null,
      code: { kind: "function", run: source, array },
    };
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
  if (isAlgorithmName(source)) return builtInContender(source);
  const named = { ...plain, name: source, words: [source] };
  if (isFile(source) && !SCRIPT.test(source)) {
    const { programFromFile } = await import("../plugins/program/from-file.js");
    await arena.warm();
    return {
      ...named,
      files: [resolve(source)],
      code: { kind: "program", program: programFromFile(source) },
    };
  }
  const bundle = await loadBundle(arena, source, "algorithm", ALGORITHM_NAMES);
  const { problem, broken } = await arena.describe(bundle, "algorithm");
  return {
    ...named,
    files: bundle.files,
    broken,
    solves: [problem ?? "sum"],
    code: { kind: "module", bundle, array },
  };
}

export async function loadAdversary(arena: Arena, source: string | Adversary): Promise<Rival> {
  const plain = { files: [], broken: null, plays: null, n: undefined } as const;
  if (typeof source === "function") {
    const builtIn = ADVERSARY_NAMES.find((name) => adversaryEntry(name).create === source);
    if (builtIn) return builtInRival(builtIn);
    return {
      ...plain,
      name: source.name || "function",
      words: null,
      code: { kind: "function", create: source },
    };
  }
  if (typeof source !== "string")
    throw new UsageError(`${describeValue(source)} is not an adversary. Give a name, a path or a function.`);
  if (isAdversaryName(source)) return builtInRival(source);
  if (isFile(source) && !SCRIPT.test(source)) {
    throw new UsageError(
      `${source} is not an adversary, which is a TypeScript or JavaScript file. For a file of numbers, use --list.`,
    );
  }
  const bundle = await loadBundle(arena, source, "adversary", ADVERSARY_NAMES);
  const { problem, broken } = await arena.describe(bundle, "adversary");
  const code = { kind: "module", bundle } as const;
  return {
    ...plain,
    name: source,
    words: ["--vs", source],
    files: bundle.files,
    broken,
    plays: problem && [problem],
    code,
  };
}

async function loadBundle(
  arena: Arena,
  given: string,
  player: string,
  builtIns: readonly string[],
): Promise<Bundle> {
  const hash = isFile(given) ? -1 : given.lastIndexOf("#");
  const [source, exportName] = hash > 0 ? [given.slice(0, hash), given.slice(hash + 1)] : [given, "default"];
  const isPackage = hash > 0 && !isFile(source) && !/^[./\\]|^\w:/.test(source);
  if (!isPackage && !isFile(source)) {
    if (/[./\\]/.test(source) || existsSync(source)) throw fileError("read", source, whyNotFile(source));
    throw new UsageError(
      `There is no ${player} ${quote(source)}. Give a file, or one of: ${builtIns.join(", ")}.`,
    );
  }
  if (!isPackage && !SCRIPT.test(source)) {
    throw new UsageError(
      `#${exportName} picks an export of TypeScript or JavaScript. Any other language talks over stdin and stdout: see the starter from sumduel new mine.py.`,
    );
  }
  await arena.warm();
  const { bundle } = await import("../plugins/module/bundle.js");
  return bundle(isPackage ? source : resolve(source), source, exportName || "default");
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
