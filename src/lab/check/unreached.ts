// Keeps track of the lines of a user's function that no play has run. Every play is asked for its coverage for as
// long as such lines are left, so that "no list reached this line" is true of the whole check.
import type { CodePlace } from "../../messages/wording.js";
import type { FileCoverage, PlayRecord } from "../../plugins/job.js";

/** It is empty before the first play, and null where nothing is known, as for a program. */
export type Unreached = readonly Pick<FileCoverage, "file" | "notRun">[] | null;

export const isWorthWatching = (unreached: Unreached): boolean =>
  unreached !== null && (unreached.length === 0 || unreached.some(({ notRun }) => notRun.length > 0));

export function afterPlay(unreached: Unreached, { coverage, answer }: PlayRecord): Unreached {
  if (unreached === null || !isWorthWatching(unreached)) return unreached;
  // A play that answered without being watched may have run any line.
  if (coverage === undefined) return answer === null ? unreached : null;
  const newFiles = coverage.filter(({ file }) => !unreached.some((known) => known.file === file));
  return [...unreached, ...newFiles].map(({ file, notRun }) => {
    const ran = coverage.find((covered) => covered.file === file)?.ran ?? [];
    return { file, notRun: notRun.filter((line) => !ran.includes(line)) };
  });
}

export const placesOf = (unreached: Unreached): CodePlace[] =>
  (unreached ?? []).flatMap(({ file, notRun }) => notRun.map((line) => ({ file, line })));
