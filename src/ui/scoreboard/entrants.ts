// Loads the algorithms of a scoreboard, and tells whether their files have been saved since.
import { copyFileSync, mkdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { bytesOf } from "../../grade/listing.js";
import { loadSubmission, type Submission } from "../../grade/submissions.js";
import type { Options } from "../../options/options.js";
import type { LoadedAlgorithm } from "../../players/players.js";
import { scratchFolder } from "../../players/program/run-tool.js";
import type { Runner } from "../../players/runner.js";
import { fileError } from "../../support/messages/errors.js";
import { namedFiles } from "../live/choice.js";

/** A file's times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

/** The scoreboard sets no budget, since one that suits a single duel would refute any algorithm on longer lists. */
export const withoutBudget = (options: Options): Options => ({
  ...options,
  budget: undefined,
  underBound: false,
});

export const loadEntrant = async (
  runner: Runner,
  submission: Submission,
  options: Options,
): Promise<LoadedAlgorithm> => (await loadSubmission(runner, runnable(submission), options)).algorithm;

/** Files that a course's site has renamed run only under their first names, so they are copied. */
function runnable(submission: Submission): Submission {
  const { name, kind, copies } = submission;
  if (!copies) return submission;
  const path = join(scratchFolder(), basename(name));
  try {
    for (const { from, to } of copies) {
      const target = join(kind === "subfolder" ? path : dirname(path), to);
      mkdirSync(dirname(target), { recursive: true });
      copyFileSync(bytesOf(from), target);
    }
  } catch (error) {
    throw fileError("read", name, error);
  }
  return { name: path, kind };
}

/** The files that are known to be a submission's before it is loaded. */
export function filesNamedBy({ name, kind, copies }: Submission): string[] {
  if (copies) return copies.map(({ from }) => resolve(bytesOf(from).toString()));
  if (kind === "file" || kind === "subfolder") return [resolve(name)];
  return namedFiles({ algorithm: kind === "command" ? { exec: name } : name, options: {} });
}

/** A text that changes when any of the files is saved. Null if one is missing, or was saved after `readAt`. */
export function stampOf(files: readonly string[], readAt = Number.POSITIVE_INFINITY): string | null {
  try {
    const stats = files.map((file) => statSync(file));
    if (stats.some(({ ctimeMs }) => ctimeMs > readAt - CLOCK_SLACK_MS)) return null;
    return stats.map(({ ino, size, ctimeMs }) => `${ino} ${size} ${ctimeMs}`).join();
  } catch {
    return null;
  }
}
