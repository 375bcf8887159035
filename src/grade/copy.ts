// Some code cannot be checked where it lies: a site has renamed its files, their names are not UTF-8, or its
// surroundings could change how it runs. It is checked in a copy, so that the teacher's folder is never changed.

import { constants, copyFileSync, cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { languageOf } from "../players/languages.js";
import { scratchFolder } from "../players/program/run-tool.js";
import { fileError } from "../support/messages/errors.js";
import { shellWord } from "../support/text/shell-word.js";
import { bytesOf, type Copy, isText } from "./listing.js";
import type { Submission } from "./submissions.js";
import { isWithin } from "./surroundings.js";

/** These variables may hold relative paths, as in CC=./cc or CFLAGS=-Iinclude. */
const COMMANDS = ["CC", "CXX", "CPPFLAGS", "CFLAGS", "CXXFLAGS", "LDFLAGS", "LDLIBS"];
const SEARCH_PATHS = ["PATH", "PYTHONPATH", "VIRTUAL_ENV", "CLASSPATH", "CPATH", "NODE_PATH"];
const PATH_IN_COMMAND = /(?<=(?:^|\s)(?:-[IL])?)[^\s"'-][^\s"']*/g;

interface Plan {
  /** The folder to work in, and the submission's path from there. */
  readonly cwd: string;
  readonly name: string;
  readonly folders: readonly string[];
  readonly files: readonly Copy[];
}

/**
 * Lays a copy out as the original is laid out, so that a relative path means the same in both, and messages
 * name files as the teacher does. Every path of the plan starts from the top of the copy.
 */
function planOf({ name, kind }: Submission, copies: readonly Copy[], home: string): Plan {
  const path = resolve(home, name);
  const parent = dirname(path);
  const cwd = isAbsolute(name) ? parent : home;
  const targets = copies.map(({ to }) => resolve(parent, to));
  const folders = [cwd, kind === "subfolder" ? path : parent, ...targets.map(dirname)];
  let top = cwd;
  while (top !== dirname(top) && !folders.every((folder) => isWithin(folder, top))) top = dirname(top);
  const inCopy = (path: string): string => `./${relative(top, path)}`;
  return {
    cwd: inCopy(cwd),
    name: isAbsolute(name) ? basename(name) : name,
    folders: [...new Set(folders.map(inCopy))],
    files: copies.map((copy, at) => ({ ...copy, to: inCopy(targets[at]!) })),
  };
}

/** Writes the copy. Gives the folder to work in, and the submission's path from there. */
export function makeCopy(submission: Submission, copies: readonly Copy[]): { cwd: string; name: string } {
  const [home, scratch] = [process.cwd(), scratchFolder()];
  const { cwd, name, folders, files } = planOf(submission, copies, home);
  const top = join(scratch, "copy");
  try {
    // The temporary folder may lie in a project too. These files end a tool's search for one.
    for (const fence of ["package.json", "tsconfig.json"]) writeFileSync(join(scratch, fence), "{}");
    for (const folder of folders) mkdirSync(join(top, folder), { recursive: true });
    for (const file of files) place(file, join(top, file.to));
  } catch (error) {
    throw fileError("read", submission.name, error);
  }
  return { cwd: join(top, cwd), name };
}

/**
 * Gives `work` the submission as it can be run. If that is a copy, this process moves into the copy for the
 * while, so that no message names a temporary path. Only a grader may therefore call this.
 */
export async function withRunnable<Result>(
  submission: Submission,
  copies: readonly Copy[] | null,
  work: (runnable: Submission) => Promise<Result>,
): Promise<Result> {
  if (!copies) return work(submission);
  const home = process.cwd();
  const { cwd, name } = makeCopy(submission, copies);
  makePathsAbsolute(process.env);
  process.chdir(cwd);
  try {
    return await work({ name, kind: submission.kind });
  } finally {
    process.chdir(home);
  }
}

function place({ from, isFolder }: Copy, target: string): void {
  try {
    if (isFolder) cpSync(bytesOf(from).toString(), target, { recursive: true });
    else copyFileSync(bytesOf(from), target, constants.COPYFILE_FICLONE);
  } catch (error) {
    // A document that cannot be read is no reason to fail the code beside it.
    if (languageOf(target)) throw error;
  }
}

function makePathsAbsolute(env: NodeJS.ProcessEnv): void {
  for (const name of COMMANDS) {
    const value = env[name];
    if (!value) continue;
    env[name] =
      /[\\/]/.test(value) && existsSync(value)
        ? resolve(value)
        : value.replace(PATH_IN_COMMAND, (word) => (existsSync(word) ? `"${resolve(word)}"` : word));
  }
  for (const name of SEARCH_PATHS)
    if (env[name])
      env[name] = env[name]
        .split(delimiter)
        .map((path) => resolve(path))
        .join(delimiter);
}

/** The copy is gone by the time that the teacher repeats a failure, so the command first makes another. */
export function inFreshCopy(
  submission: Submission,
  copies: readonly Copy[],
  home: string,
  command: string,
): string | null {
  if (process.platform === "win32" || !copies.every(({ from }) => isText(from))) return null;
  const { cwd, folders, files } = planOf(submission, copies, home);
  const steps = [
    ["mkdir", "-p", ...folders],
    ...files.map(({ from, to, isFolder }) => [
      ...(isFolder ? ["cp", "-R"] : ["cp"]),
      resolve(home, bytesOf(from).toString()),
      to,
    ]),
    ...(cwd === "./" ? [] : [["cd", cwd]]),
  ].map((words) => words.map(shellWord).join(" "));
  return `(cd "$(mktemp -d)" && ${[...steps, command].join(" && ")})`;
}
