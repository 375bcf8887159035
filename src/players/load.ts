// From what a user names to a player: a built-in, a file, a package, a function, a command or a fixed list.

import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import {
  ADVERSARY_NAMES,
  ALGORITHM_NAMES,
  adversaryEntry,
  algorithmEntry,
  isAdversaryName,
  isAlgorithmName,
  playersOf,
} from "../catalog.js";
import { DEFAULT_PROBLEM } from "../game/problems/rules.js";
import type { Problem } from "../game/types.js";
import { flagsOf, type Options, refuseReading } from "../options/options.js";
import type { AdversarySource } from "../options/table.js";
import { HEADERS, noteCommand, noteInputs } from "../support/files/inputs.js";
import { fileError, UsageError } from "../support/messages/errors.js";
import type { Role } from "../support/messages/faults.js";
import { describeValue } from "../support/plain-text.js";
import type { Bundle, UserFunction } from "./job.js";
import { algorithmKind } from "./kinds/algorithm-kinds.js";
import {
  builtInAdversary,
  builtInAlgorithm,
  type LoadedAdversary,
  type LoadedAlgorithm,
  listAdversary,
  MOST_INLINE_STRETCHES,
  NO_FILES,
  stretchesAdversary,
} from "./players.js";
import type { Runner } from "./runner.js";

/** A compiler gets at least this long, even if the time limit for a run is shorter. */
const COMPILE_SECONDS = 60;

const languages = () => import("./languages.js");

/** A built-in's name, a file, `file#export`, `package#export`, a function, or a command for the shell. */
export type AlgorithmSource = string | UserFunction | { readonly exec: string };

export async function loadAlgorithm(
  runner: Runner,
  source: AlgorithmSource,
  options: Options = {},
): Promise<LoadedAlgorithm> {
  const { array = false, randomized = false, problem: asked } = options;
  const { args, ...loaded } = await loadCode(runner, source, array, asked);
  noteInputs(loaded.files);
  const kind = algorithmKind(loaded.code);
  // A Python function takes an array with or without the flag, so the flag is allowed for it too.
  if (array && !kind.countsFromZero) {
    throw new UsageError({ kind: "array-needs-function" });
  }
  // --problem says which problem a user's code solves. It cannot change what a built-in solves.
  const solves = asked && !kind.isBuiltIn ? [asked] : loaded.solves;
  const flags = flagsOf({ array, randomized, problem: solves[0] !== loaded.solves[0] && solves[0] });
  return { ...loaded, solves, randomized, args: args && [...args, ...flags] };
}

async function loadCode(
  runner: Runner,
  source: AlgorithmSource,
  array: boolean,
  asked: Problem | undefined,
): Promise<Omit<LoadedAlgorithm, "randomized">> {
  const plain = { ...NO_FILES, solves: [DEFAULT_PROBLEM] };
  if (typeof source === "function") {
    // A built-in taken from the library keeps its name and its problem.
    const builtIn = ALGORITHM_NAMES.find((name) => algorithmEntry(name).run === source);
    if (builtIn) return builtInAlgorithm(builtIn);
    const code = { kind: "function", run: source, array } as const;
    return { ...plain, name: source.name || "function", args: null, code };
  }
  if (typeof source !== "string") {
    const command: unknown = source?.exec;
    if (typeof command !== "string" || command.trim() === "") {
      throw new UsageError({ kind: "not-an-algorithm", given: describeValue(command ?? source) });
    }
    noteCommand(command);
    return {
      ...plain,
      name: command,
      args: ["--exec", command],
      code: { kind: "program", program: { command, args: null } },
    };
  }
  if (isAlgorithmName(source)) return builtInAlgorithm(source);
  const named = { ...plain, name: source, args: [source] };
  const [path, name] = splitName(source);
  // The host starts first, so that it is ready by the time that the file has compiled.
  if (isFile(path)) await runner.warm();
  const { isModule, languageOf, programFromFile } = await languages();
  if (isFile(path) && !isModule(path)) {
    noteInputs([path], [...(languageOf(path)?.extensions ?? []), ...HEADERS]);
    // warm() rejects once the runner is closed, which tells the compiler to stop.
    const stillWanted = () => runner.warm();
    const seconds = Math.max(COMPILE_SECONDS, runner.limits.timeout);
    const { files, problem, ...program } = await programFromFile(path, {
      name,
      problem: asked,
      seconds,
      memory: runner.limits.memory,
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
    throw new UsageError({ kind: "list-and-adversary", one: one!, other });
  }
  if (typeof list !== "string" && formula === undefined) {
    refuseReading(options, { source: "adversary" });
    return list ? stretchesAdversary(list) : loadSource(runner, vs ?? playersOf(problem).adversary);
  }
  const { formulaList, readList } = await import("../sum/lists/read-list.js");
  const read = typeof list === "string" ? await readList(list, options) : formulaList(formula!, options);
  noteInputs(list === "-" ? ["/dev/stdin"] : read.files);
  const piped = list === "-" && read.list.kind === "stretches" ? read.list.stretches : undefined;
  const args = piped && piped.length <= MOST_INLINE_STRETCHES ? ["--list", "-"] : read.args;
  return { ...listAdversary(read.list, args), piped, files: read.files, notes: read.notes };
}

async function loadSource(runner: Runner, source: AdversarySource): Promise<LoadedAdversary> {
  const plain = { ...NO_FILES, plays: null, about: {}, n: undefined };
  if (typeof source === "function") {
    const builtIn = ADVERSARY_NAMES.find((name) => adversaryEntry(name).default === source);
    if (builtIn) return builtInAdversary(builtIn);
    return {
      ...plain,
      name: source.name || "function",
      args: null,
      code: { kind: "function", create: source },
    };
  }
  if (typeof source !== "string")
    throw new UsageError({ kind: "not-an-adversary", given: describeValue(source) });
  if (isAdversaryName(source)) return builtInAdversary(source);
  const [path] = splitName(source);
  if (isFile(path) && !(await languages()).isModule(path)) {
    throw new UsageError({ kind: "adversary-not-a-module", file: source });
  }
  const bundle = await loadBundle(runner, source, "adversary", ADVERSARY_NAMES);
  noteInputs(bundle.files);
  const { problems: plays, about, broken } = await runner.describe(bundle, "adversary");
  const code = { kind: "module", bundle } as const;
  return { ...plain, name: source, args: ["--vs", source], files: bundle.files, broken, plays, about, code };
}

async function loadBundle(
  runner: Runner,
  given: string,
  role: Role,
  builtIns: readonly string[],
): Promise<Bundle> {
  const [source, exportName] = splitName(given);
  const isPackage = exportName !== undefined && !isFile(source) && !/^[./\\]|^\w:/.test(source);
  if (!isPackage && !isFile(source)) {
    if (/[./\\]/.test(source) || existsSync(source)) throw fileError("read", source, whyNotFile(source));
    throw new UsageError({ kind: "no-such-player", role, name: source, builtIns });
  }
  await runner.warm();
  const { bundle } = await import("./module/bundle.js");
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
