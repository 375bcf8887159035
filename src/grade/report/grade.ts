// All that is kept of one submission's check. It is plain data, so that it can come from another process.

import { basename, dirname, join, resolve } from "node:path";
import type { Checked } from "../../check/check.js";
import { type CheckResult, checkResult, unloadedResult } from "../../check/report/check-result.js";
import type { Refusal } from "../../support/messages/refusals.js";
import { oneLine } from "../../support/plain-text.js";
import { shellWord } from "../../support/text/shell-word.js";
import { bytesOf, isText } from "../listing.js";
import type { Submission } from "../submissions.js";
import { feedbackOn, unloadedFeedback } from "./feedback.js";
import type { Feedback } from "./page.js";

/** What a course's site told us about a submission. */
interface Handed {
  readonly student: string | null;
  /** The archives in it, which we do not open. */
  readonly archives: readonly string[];
}

const handed = ({ student, archives = [] }: Submission): Handed => ({ student: student ?? null, archives });

export interface Grade extends Handed {
  /** For the teacher. */
  readonly result: CheckResult;
  /** For the student. */
  readonly feedback: Feedback;
  /** Why the code could not be loaded, if it could not. */
  readonly refusal: Refusal | null;
  /** What the code printed in the run that failed. */
  readonly output: string;
  /** The absolute paths of the source files that it is made of. */
  readonly files: readonly string[];
  /** Other files in its folder that look like whole solutions, and were not run. */
  readonly rivals: readonly string[];
}

/** Every submission with its grade, in order. The grade is null if grading was interrupted before it. */
export type Marks = readonly {
  readonly submission: Submission;
  readonly grade: Grade | null;
  readonly seconds: number;
}[];

export const gradeOf = (submission: Submission, checked: Checked, rivals: readonly string[] = []): Grade => ({
  result: { ...checkResult(checked), algorithm: submission.name },
  feedback: feedbackOn(submission, checked),
  refusal: null,
  output: checked.failure?.duel.output ?? "",
  files: checked.algorithm.files,
  rivals,
  ...handed(submission),
});

/** Gives the grade of a submission, or of its copy, as the teacher's row for that submission. */
export function inRowOf(submission: Submission, grade: Grade): Grade {
  const { name, copies, archives = [] } = submission;
  const { command, message } = grade.result;
  // A refusal to load lists the files itself.
  const unopened = grade.refusal?.kind === "only-other-files" ? [] : archives;
  return {
    ...grade,
    ...handed(submission),
    result: {
      ...grade.result,
      algorithm: name,
      message: [message, ...unopened.map((archive) => `${oneLine(archive)} was not opened.`)].join(" "),
      command: command && copies ? inFreshCopy(submission, command) : command,
    },
  };
}

/** The copy is gone by the time that the teacher repeats a failure, so the command first makes another. */
function inFreshCopy({ name, kind, copies = [] }: Submission, command: string): string | null {
  if (process.platform === "win32" || !copies.every(({ from }) => isText(from))) return null;
  const files = copies.map(({ from, to }) => [
    resolve(bytesOf(from).toString()),
    `./${join(kind === "subfolder" ? basename(name) : "", to)}`,
  ]);
  const steps = [
    ["mkdir", "-p", ...new Set(files.map(([, to]) => dirname(to!)))],
    ...files.map((pair) => ["cp", ...pair]),
  ].map((words) => words.map(shellWord).join(" "));
  return `(cd "$(mktemp -d)" && ${[...steps, command].join(" && ")})`;
}

/** What the teacher should know of code that a row left out, or took from another. */
export const warningsOn = (marks: Marks): string[] => [...rivalWarnings(marks), ...sharedFileWarnings(marks)];

/** A file named main among several solutions may be a student's last draft, or one student among several. */
const rivalWarnings = (marks: Marks): string[] =>
  marks.flatMap(({ submission: { name }, grade }) =>
    grade?.rivals.length
      ? `${oneLine(name)} holds other solutions, which were not checked: ${oneLine(grade.rivals.map((file) => basename(file)).join(", "))}. If they are other students', check that folder itself.`
      : [],
  );

/** Warns of submissions that use another's file. One called random.py, for instance, replaces that module for its neighbours. */
function sharedFileWarnings(marks: Marks): string[] {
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
  rivals: [],
  ...handed(submission),
});
