// All that is kept of one submission's check. It is plain data, so that it can come from another process.

import { dirname, isAbsolute, join } from "node:path";
import type { Checked } from "../../check/check.js";
import { type CheckResult, checkResult, unloadedResult } from "../../check/report/check-result.js";
import type { Refusal } from "../../support/messages/refusals.js";
import { inFreshCopy } from "../copy.js";
import type { Submission } from "../submissions.js";
import type { Surroundings } from "../surroundings.js";
import { feedbackOn, unloadedFeedback } from "./feedback.js";
import type { Feedback } from "./page.js";
import {
  leftOutWarnings,
  neighbourWarnings,
  sharedFileWarnings,
  uploadWarnings,
  type Warning,
  warningsOnCheck,
} from "./warnings.js";

export interface Grade {
  /** Whose it is, where a course's site says so. */
  readonly student: string | null;
  /** For the teacher. */
  readonly result: CheckResult;
  /** For the student. */
  readonly feedback: Feedback;
  readonly warnings: readonly Warning[];
  /** Why the code could not be loaded, if it could not. */
  readonly refusal: Refusal | null;
  /** What the code printed in the run that failed. */
  readonly output: string;
  /** The absolute paths of the source files that it is made of. */
  readonly files: readonly string[];
}

/** Every submission with its grade, in order. The grade is null if grading was interrupted before it. */
export type Marks = readonly {
  readonly submission: Submission;
  readonly grade: Grade | null;
  readonly seconds: number;
}[];

/** One submission on its way to a row of the results. */
export interface Row {
  readonly submission: Submission;
  readonly all: readonly Submission[];
  readonly surroundings: Surroundings;
  /** The folder that the command was run in. A grader leaves it while it checks a copy. */
  readonly home: string;
}

/** `runnable` is what was checked, which may be a copy. `rivals` are its other solutions, which were not run. */
export function gradeOf(row: Row, runnable: Submission, checked: Checked, rivals: readonly string[]): Grade {
  const { submission, all, surroundings, home } = row;
  const { copies, borrowed, neighbours, needsCopyToRepeat } = surroundings;
  const result = checkResult(copies && !needsCopyToRepeat ? namingOriginal(submission, checked) : checked);
  const { command } = result;
  const warnings = [
    ...warningsOnCheck(checked),
    ...leftOutWarnings(runnable, rivals),
    ...uploadWarnings(submission),
    ...sharedFileWarnings(submission, all, checked.algorithm.files),
    // Code that passes alone had no need of a neighbour, whatever the neighbour is called.
    ...neighbourWarnings(result.verdict === "fault" ? neighbours : []),
  ];
  return {
    student: submission.student ?? null,
    result: {
      ...result,
      algorithm: submission.name,
      command:
        command && copies && needsCopyToRepeat ? inFreshCopy(submission, copies, home, command) : command,
    },
    feedback: withWarnings(feedbackOn(runnable, checked), warnings),
    warnings,
    refusal: null,
    output: checked.failure?.duel.output ?? "",
    files: [...checked.algorithm.files, ...borrowed],
  };
}

/** A copy cannot have the original's absolute path, so a command that runs the original is given it back. */
function namingOriginal({ name }: Submission, checked: Checked): Checked {
  const { algorithm, failure } = checked;
  if (!isAbsolute(name)) return checked;
  const original = (args: readonly string[] | null): string[] | null =>
    args?.map((arg) => (arg === algorithm.name ? join(dirname(name), arg) : arg)) ?? null;
  return {
    ...checked,
    algorithm: { ...algorithm, args: original(algorithm.args) },
    failure: failure && { ...failure, duel: { ...failure.duel, args: original(failure.duel.args) } },
  };
}

export function unloadedGrade(
  submission: Submission,
  refusal: Refusal,
  { runnable = submission, neighbours = [] }: { runnable?: Submission; neighbours?: readonly string[] } = {},
): Grade {
  const warnings = [...uploadWarnings(submission), ...neighbourWarnings(neighbours)];
  return {
    student: submission.student ?? null,
    result: unloadedResult(submission.name, refusal),
    feedback: withWarnings(unloadedFeedback(runnable, refusal), warnings),
    warnings,
    refusal,
    output: "",
    files: [],
  };
}

const withWarnings = (feedback: Feedback, warnings: readonly Warning[]): Feedback => ({
  ...feedback,
  blocks: [...warnings.map(({ text }) => text), ...feedback.blocks],
});
