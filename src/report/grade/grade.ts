// All that is kept of one submission's check. It is plain data, so that it can come from another process.

import { resolve } from "node:path";
import { oneLine } from "../../base/text.js";
import type { Checked } from "../../lab/check/check.js";
import type { Submission } from "../../lab/grade/submissions.js";
import type { Refusal } from "../../messages/refusals.js";
import { type CheckResult, checkResult, unloadedResult } from "../check/check-result.js";
import { feedbackOn, unloadedFeedback } from "./feedback.js";
import type { Feedback } from "./page.js";

export interface Grade {
  /** For the teacher. */
  readonly result: CheckResult;
  /** For the student. */
  readonly feedback: Feedback;
  /** Why the code could not be loaded, if it could not. */
  readonly refusal: Refusal | null;
  /** What the code printed in the play that failed. */
  readonly output: string;
  /** The absolute paths of the source files that it is made of. */
  readonly files: readonly string[];
}

/** Every submission with its grade, in order. The grade is null if Ctrl-C stopped grading before it. */
export type Marks = readonly {
  readonly submission: Submission;
  readonly grade: Grade | null;
  readonly seconds: number;
}[];

export const gradeOf = (submission: Submission, checked: Checked): Grade => ({
  result: { ...checkResult(checked), algorithm: submission.name },
  feedback: feedbackOn(submission, checked),
  refusal: null,
  output: checked.failure?.duel.output ?? "",
  files: checked.algorithm.files,
});

/** Warns of submissions that use another's file. One called random.py, for instance, replaces that module for its neighbours. */
export function sharedFileWarnings(marks: Marks): string[] {
  const others = new Map(
    marks.flatMap(({ submission: { name, kind } }) => (kind === "file" ? [[resolve(name), name]] : [])),
  );
  return marks.flatMap(({ submission: { name }, grade }) =>
    (grade?.files ?? [])
      .filter((file) => others.has(file) && file !== resolve(name))
      .map(
        (file) =>
          `${oneLine(name)} uses ${oneLine(others.get(file)!)}, which is a submission too. If it should not, move that into a subfolder and check again.`,
      ),
  );
}

export const unloadedGrade = (submission: Submission, refusal: Refusal): Grade => ({
  result: unloadedResult(submission.name, refusal),
  feedback: unloadedFeedback(submission, refusal),
  refusal,
  output: "",
  files: [],
});
