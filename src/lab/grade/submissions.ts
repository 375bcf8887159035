// Finds the submissions that the command names. In a folder, each source file and each subfolder is one.

import { readdirSync, type Stats, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isAlgorithmName } from "../../catalog.js";
import type { AlgorithmSource } from "../../duel/load-players.js";
import { loadAlgorithm } from "../../duel/load-players.js";
import type { LoadedAlgorithm } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { entryFileOf, isClutter, isSourceFile, loadEitherStyle } from "../../duel/submission.js";
import { fileError, UsageError } from "../../messages/errors.js";
import type { Options } from "../../options/options.js";
import { MAIN_EXTENSIONS } from "../../plugins/languages.js";

/** Plain data, so that it can be sent to another process. */
export interface Submission {
  /** Its path, a built-in's name, or a command. Not yet safe for a terminal. */
  readonly name: string;
  /** Named on the command line, given to --exec, or found in a folder. */
  readonly kind: "named" | "command" | "file" | "subfolder";
}

export interface Found {
  readonly submissions: readonly Submission[];
  /** The other things in a folder, which may be somebody's work in a form that cannot be run. */
  readonly passedOver: readonly string[];
}

/** Left by a system or a tool, and not worth a mention. */
const LITTER = /^(\.|__(pycache__|MACOSX)$|node_modules$|Thumbs\.db$|desktop\.ini$)/;

const isPage = (entry: string): boolean => entry.endsWith(".md") || LITTER.test(entry);

function statOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

export const isFolder = (source: AlgorithmSource): source is string =>
  typeof source === "string" && !isAlgorithmName(source) && statOf(source)?.isDirectory() === true;

/** `feedback` is the folder for the feedback pages. It may lie among the submissions, but is not one. */
export function findSubmissions(sources: readonly AlgorithmSource[], feedback?: string): Found {
  const each = sources.map((source): Found => {
    if (isFolder(source)) return inFolder(source, feedback && resolve(feedback));
    const submission: Submission =
      typeof source === "object"
        ? { name: source.exec, kind: "command" }
        : { name: String(source), kind: "named" };
    return { submissions: [submission], passedOver: [] };
  });
  return {
    submissions: each.flatMap(({ submissions }) => submissions),
    passedOver: each.flatMap(({ passedOver }) => passedOver),
  };
}

function inFolder(folder: string, feedback?: string): Found {
  const [submissions, passedOver] = [[] as Submission[], [] as string[]];
  for (const entry of entriesOf(folder)) {
    const name = join(folder, entry);
    const stats = statOf(name);
    const isForPages = resolve(name) === feedback && stats?.isDirectory() && entriesOf(name).every(isPage);
    if (LITTER.test(entry) || isForPages) continue;
    if (stats?.isDirectory() && !isClutter(entry)) submissions.push({ name, kind: "subfolder" });
    else if (stats?.isFile() && isSourceFile(entry)) submissions.push({ name, kind: "file" });
    else passedOver.push(name);
  }
  if (submissions.length > 0) return { submissions, passedOver };
  throw new UsageError({ kind: "no-submission", folder, extensions: MAIN_EXTENSIONS });
}

function entriesOf(folder: string): string[] {
  try {
    const key = (name: string): string =>
      name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
    return readdirSync(folder)
      .sort()
      .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  } catch (error) {
    throw fileError("read", folder, error);
  }
}

/**
 * --array applies only to code that is named on the command line. Other code is tried out, to learn whether
 * it takes a plain array.
 */
export async function loadSubmission(
  runner: Runner,
  { name, kind }: Submission,
  options: Options,
  onClock?: () => void,
): Promise<LoadedAlgorithm> {
  if (kind === "command") return loadAlgorithm(runner, { exec: name }, options);
  if (kind === "named" && options.array) return loadAlgorithm(runner, name, options);
  const file = kind === "subfolder" ? entryFileOf(name) : name;
  try {
    return await loadEitherStyle(runner, file, options, onClock);
  } catch (error) {
    // A file found in a folder cannot be given a "#name" suffix, so if it has just one function, use that.
    const refusal = error instanceof UsageError && kind !== "named" ? error.refusal : null;
    if (refusal?.kind !== "no-such-export" || refusal.functions.length !== 1) throw error;
    return loadEitherStyle(runner, `${file}#${refusal.functions[0]}`, options, onClock);
  }
}
