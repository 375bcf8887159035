// Loads the algorithms of a scoreboard, and tells whether their files have been saved since.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { makeCopy } from "../../grade/copy.js";
import { bytesOf, type Copy } from "../../grade/listing.js";
import { loadSubmission, type Submission } from "../../grade/submissions.js";
import { surroundingsOf } from "../../grade/surroundings.js";
import type { Options } from "../../options/options.js";
import type { LoadedAlgorithm } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { namedFiles } from "../live/choice.js";

/** A file's times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

/** An algorithm on the scoreboard. One that would run differently where it lies is run in a copy, as `check` does. */
export interface Entrant {
  readonly submission: Submission;
  readonly copies?: readonly Copy[];
}

export function entrantOf(submission: Submission, all: readonly Submission[]): Entrant {
  const { copies, needsCopyToRepeat } = surroundingsOf(submission, all);
  return { submission, copies: copies && needsCopyToRepeat ? copies : undefined };
}

export async function loadEntrant(
  runner: Runner,
  { submission, copies }: Entrant,
  options: Options,
): Promise<LoadedAlgorithm> {
  if (!copies) return (await loadSubmission(runner, submission, options)).algorithm;
  const { cwd, name } = makeCopy(submission, copies);
  const { algorithm } = await loadSubmission(
    runner,
    { name: resolve(cwd, name), kind: submission.kind },
    options,
  );
  return { ...algorithm, name: submission.name };
}

/** The user's files that an entrant is made of. Its imports are known only once it is loaded. */
export function filesOf({ submission, copies }: Entrant, loaded?: LoadedAlgorithm): string[] {
  const { name, kind } = submission;
  if (copies) return copies.map(({ from }) => resolve(bytesOf(from).toString()));
  const named =
    kind === "file" || kind === "subfolder"
      ? [resolve(name)]
      : namedFiles({ algorithm: kind === "command" ? { exec: name } : name, options: {} });
  return [...named, ...(loaded?.files ?? [])];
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
