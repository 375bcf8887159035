// The files that grading writes. Every path is tested before the first check, so a bad one is refused early.

import { lstatSync, mkdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Options } from "../../options/options.js";
import { noteInputs } from "../../support/files/inputs.js";
import { checkSavable, refuseSameFile, saveFile } from "../../support/files/save-file.js";
import { fileError, UsageError } from "../../support/messages/errors.js";
import type { Submission } from "../submissions.js";
import { gradescopeJson, junitXml } from "./formats.js";
import type { Marks } from "./grade.js";
import { asMarkdown } from "./page.js";
import { gradesCsv } from "./summary.js";

/** File systems allow 255 bytes, and saving first writes a draft under a longer name. */
const LONGEST_NAME = 200;

/**
 * Gives each submission's page a safe file name. The names differ even on a file system that ignores case.
 */
export function pageNames(submissions: readonly Submission[]): string[] {
  const taken = new Set<string>();
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  return submissions.map(({ name, kind }) => {
    const own = kind === "command" ? name : basename(name);
    const letters = [...own.replace(/[\p{C}\p{Zl}\p{Zp}/\\:*?"<>|]|^[.\s-]/gu, "_")].slice(0, LONGEST_NAME);
    while (Buffer.byteLength(letters.join("")) > LONGEST_NAME) letters.pop();
    const stem = letters.join("") || "_";
    let page = `${stem}.md`;
    for (let copy = 2; taken.has(keyOf(page)); copy++) page = `${stem}-${copy}.md`;
    taken.add(keyOf(page));
    return page;
  });
}

interface Output {
  readonly path: string;
  /** Null where there is nothing to write. */
  text(marks: Marks): string | null;
}

/** Makes the folder for the pages, and gives the function that writes everything. */
export function prepareFiles(submissions: readonly Submission[], options: Options): (marks: Marks) => void {
  const { csv, junit, gradescope, feedback, save } = options;
  const csvOf = (marks: Marks): string => gradesCsv(marks.flatMap(({ grade }) => grade ?? []));
  const summaries = (
    [
      [csv, csvOf],
      [junit, junitXml],
      [gradescope, gradescopeJson],
    ] as const
  ).flatMap(([path, text]): Output[] => (path === undefined ? [] : [{ path, text }]));
  const pages = (feedback === undefined ? [] : pageNames(submissions)).map(
    (name, at): Output => ({
      path: join(feedback!, name),
      text: (marks) => marks[at]!.grade && asMarkdown(marks[at]!.grade.feedback),
    }),
  );
  const outputs = [...summaries, ...pages];
  refuseSameFile([...outputs.map(({ path }) => path), save]);

  const made = feedback === undefined ? undefined : makeFolder(feedback);
  const refuseLink = (output: Output): void => {
    if (pages.includes(output) && lstatSync(output.path, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new UsageError({ kind: "page-is-link", file: output.path, folder: feedback! });
  };
  try {
    for (const output of outputs) {
      checkSavable(output.path, options);
      refuseLink(output);
    }
  } catch (error) {
    if (made) rmSync(made, { recursive: true });
    throw error;
  }

  return (marks) => {
    // If one file cannot be written, still write the others before reporting the error.
    const errors: unknown[] = [];
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        errors.push(error);
      }
    };
    // The graders loaded the code, so this process learns only now which files it imports.
    attempt(() => noteInputs(marks.flatMap(({ grade }) => grade?.files ?? [])));
    for (const output of outputs)
      attempt(() => {
        const text = output.text(marks);
        refuseLink(output);
        if (text !== null) saveFile(output.path, text, options);
      });
    if (errors.length > 0) throw errors[0];
  };
}

/** Gives the first folder that had to be made, if any. */
function makeFolder(path: string): string | undefined {
  if (path === "") throw new UsageError({ kind: "empty-feedback-name" });
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false)
      return mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError("write", path, error);
  }
  throw new UsageError({ kind: "feedback-not-a-folder", file: path });
}
