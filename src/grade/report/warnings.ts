// What a verdict alone does not say. The table, the CSV and the feedback all take their warnings from here.

import { basename, relative, resolve } from "node:path";
import type { Checked } from "../../check/check.js";
import { timeCutWords } from "../../check/report/check-words.js";
import { secondCallWords } from "../../check/report/pass-words.js";
import { showNumber, showSize, spell } from "../../support/exact/show.js";
import { oneLine } from "../../support/plain-text.js";
import type { Submission } from "../submissions.js";

export interface Warning {
  /** A few words, for the table's row. */
  readonly brief: string;
  /** Whole sentences, which a student may read too. */
  readonly text: string;
}

const listed = (names: readonly string[]): string => names.map((name) => oneLine(name, 1000)).join(", ");

export function warningsOnCheck(checked: Checked): Warning[] {
  const { elsewhere, stopped, failure } = checked;
  const secondCall = secondCallWords(checked);
  const cut = stopped
    ? `it takes so much work on long lists that the search was cut short at n = ${showSize(stopped.n)}`
    : timeCutWords(checked);
  const epsilon = elsewhere?.duel.settings.epsilon;
  return [
    secondCall && { brief: "fails on a second call", text: secondCall },
    epsilon && {
      brief: `but not at ε = ${showNumber(epsilon)}`,
      text: `Warning: it fails at ε = ${spell(epsilon)}, which was not part of this check.`,
    },
    !failure && cut && { brief: "search cut short", text: `Warning: ${cut}. That was not held against it.` },
  ].filter((warning) => !!warning);
}

/** `files` could each be a solution, and were not run. */
export const leftOutWarnings = ({ name }: Submission, files: readonly string[]): Warning[] =>
  notRun(files.map((file) => relative(name, file)));

const notRun = (files: readonly string[]): Warning[] =>
  files.length === 0
    ? []
    : [
        {
          brief: `${oneLine(files.join(", "), 40)} not run`,
          text: `Warning: of its source files, these were not run: ${listed(files)}. A submission may hold only one solution.`,
        },
      ];

export const uploadWarnings = ({ archives = [], replaced = [] }: Submission): Warning[] => [
  ...archives.map((archive) => ({
    brief: `${oneLine(archive, 40)} not opened`,
    text: `Warning: the archive ${listed([archive])} was not opened.`,
  })),
  ...notRun(replaced),
];

/** A file that the command names is run where it lies, so it can import another that the command names. */
export const sharedFileWarnings = (
  { name }: Submission,
  all: readonly Submission[],
  files: readonly string[],
): Warning[] =>
  all
    .filter((other) => other.kind === "named" && other.name !== name && files.includes(resolve(other.name)))
    .map((other) => ({
      brief: `uses ${oneLine(basename(other.name), 40)}`,
      text: `Warning: it uses ${listed([basename(other.name)])}, which is a submission of its own. Submissions are kept apart only when their folder is checked.`,
    }));

export const neighbourWarnings = (neighbours: readonly string[]): Warning[] =>
  neighbours.map((path) => ({
    brief: `checked without ${oneLine(basename(path), 40)}`,
    text: `Warning: it was checked without ${listed([basename(path)])}, which is a submission of its own. Files that belong together must be in one subfolder.`,
  }));
