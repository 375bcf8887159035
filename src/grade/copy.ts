// Some code cannot run where it lies: a site has renamed its files, or their names are not UTF-8. It is
// checked in a copy, so that the teacher's folder is never changed.

import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { scratchFolder } from "../players/program/run-tool.js";
import { fileError } from "../support/messages/errors.js";
import { bytesOf } from "./listing.js";
import type { Submission } from "./submissions.js";

/** These variables may hold relative paths, as in CC=./cc. */
const TOOLS = ["CC", "CXX"];
const SEARCH_PATHS = ["PATH", "PYTHONPATH", "VIRTUAL_ENV"];

/**
 * Gives `work` the submission as it can be run. If that is a copy, this process moves to the copy's folder
 * for the while, so that no message names a temporary path. Only a grader may therefore call this.
 */
export async function withRunnable<Result>(
  submission: Submission,
  work: (runnable: Submission) => Promise<Result>,
): Promise<Result> {
  const { name, kind, copies } = submission;
  if (!copies) return work(submission);
  const [home, root, own] = [process.cwd(), scratchFolder(), basename(name)];
  const folder = kind === "subfolder" ? join(root, own) : root;
  try {
    mkdirSync(folder, { recursive: true });
    for (const { from, to } of copies) {
      mkdirSync(dirname(join(folder, to)), { recursive: true });
      copyFileSync(bytesOf(from), join(folder, to));
    }
  } catch (error) {
    throw fileError("read", name, error);
  }
  const { env } = process;
  for (const tool of TOOLS)
    if (/[\\/]/.test(env[tool] ?? "") && existsSync(env[tool]!)) env[tool] = resolve(env[tool]!);
  for (const list of SEARCH_PATHS)
    if (env[list])
      env[list] = env[list]
        .split(delimiter)
        .map((path) => resolve(path))
        .join(delimiter);
  process.chdir(root);
  try {
    return await work({ name: own, kind });
  } finally {
    process.chdir(home);
  }
}
