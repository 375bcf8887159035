// Finds the submissions that the command names. In a folder, each source file and each subfolder is one, and in
// a download from a course's site, each student's work is one.

import { statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { isAlgorithmName } from "../catalog.js";
import type { Options } from "../options/options.js";
import { loadEitherStyle } from "../players/either-style.js";
import { languageOf, MAIN_EXTENSIONS } from "../players/languages.js";
import { type AlgorithmSource, loadAlgorithm } from "../players/load.js";
import type { LoadedAlgorithm } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { HEADERS } from "../support/files/inputs.js";
import { UsageError } from "../support/messages/errors.js";
import { isFeedback, type Work, workIn } from "./downloads.js";
import { entryFileOf } from "./entry-file.js";
import {
  type Copy,
  type Entry,
  entriesOf,
  filesOf,
  folderEntry,
  isArchive,
  isText,
  isWorthEntering,
  type RawPath,
  readableEntriesOf,
} from "./listing.js";
import { isClutter, isSourceFile } from "./submission.js";

/** Plain data, so that it can be sent to another process. */
export interface Submission {
  /** Its path, a built-in's name, or a command. Not yet safe for a terminal. */
  readonly name: string;
  /** Named on the command line, given to --exec, or found in a folder. */
  readonly kind: "named" | "command" | "file" | "subfolder";
  /** Set if it must be checked in a copy. No file or folder need then exist at `name`. */
  readonly copies?: readonly Copy[];
  /** Whose it is, where a download says so and `name` does not. */
  readonly student?: string;
  /** The archives that its student uploaded to a course's site. We do not open them. */
  readonly archives?: readonly string[];
  /** Its student's other source files in a download, such as an earlier upload. They are not run. */
  readonly replaced?: readonly string[];
}

export interface Found {
  readonly submissions: readonly Submission[];
  /** The other things in a folder, which may be somebody's work in a form that cannot be run. */
  readonly passedOver: readonly string[];
  /** Those of them that are, or hold, source files or archives. A report must name them. */
  readonly codePassedOver: readonly string[];
  /** The students' files, which no output may replace. */
  readonly files: readonly RawPath[];
}

const NOTHING: Found = { submissions: [], passedOver: [], codePassedOver: [], files: [] };

/** How many folders down a download is looked for. Unpacking often adds one or two, and so do sections. */
const DEEPEST = 4;

const together = (each: readonly Found[]): Found => ({
  submissions: each.flatMap(({ submissions }) => submissions),
  passedOver: each.flatMap(({ passedOver }) => passedOver),
  codePassedOver: each.flatMap(({ codePassedOver }) => codePassedOver),
  files: each.flatMap(({ files }) => files),
});

export function isFolder(source: AlgorithmSource): source is string {
  try {
    return typeof source === "string" && !isAlgorithmName(source) && statSync(source).isDirectory();
  } catch {
    return false;
  }
}

/** `feedback` is the folder for the feedback pages. It may lie among the submissions, but is not one. */
export function findSubmissions(sources: readonly AlgorithmSource[], feedback?: string): Found {
  const each = sources.map((source): Found => {
    if (typeof source === "object")
      return { ...NOTHING, submissions: [{ name: source.exec, kind: "command" }] };
    if (!isFolder(source)) return { ...NOTHING, submissions: [{ name: String(source), kind: "named" }] };
    const found = inFolder(folderEntry(source), feedback && resolve(feedback));
    if (found.submissions.length > 0) return found;
    throw new UsageError({ kind: "no-submission", folder: source, extensions: MAIN_EXTENSIONS });
  });
  return together(each);
}

function inFolder(folder: Entry, feedback?: string): Found {
  const isForPages = (entry: Entry): boolean =>
    resolve(entry.path) === feedback &&
    entry.is === "folder" &&
    entriesOf(entry).every(({ name }) => name.endsWith(".md"));
  const entries = entriesOf(folder).filter((entry) => !isForPages(entry));
  const works = workIn(folder, entries);
  const taken = new Set(works.flatMap((work) => work.entries));
  const rest = entries.filter((entry) => !taken.has(entry));
  // What a student's row leaves out, such as an earlier upload, must not become a row of its own.
  const leftOut = new Set(works.flatMap((work) => work.leftOut ?? []));
  const found = together([
    ...works.map((work) => fromWork(folder, work)),
    ...rest.map((entry) => (leftOut.has(entry) ? passOver(entry) : fromEntry(entry, feedback))),
  ]);
  const downloaded = [...taken, ...leftOut].flatMap((entry) => filesOf(entry, "").map(({ from }) => from));
  return { ...found, files: [...found.files, ...downloaded] };
}

const holdsCode = (entry: Entry): boolean =>
  filesOf(entry, entry.name).some(({ to }) => languageOf(to) || isArchive(to));

const passOver = (entry: Entry): Found => ({
  ...NOTHING,
  passedOver: [entry.path],
  codePassedOver: holdsCode(entry) ? [entry.path] : [],
});

function fromEntry(entry: Entry, feedback?: string): Found {
  const { is, name, path, raw } = entry;
  if (is === "file" && isSourceFile(name)) {
    const copies = isText(raw) ? undefined : filesOf(entry, name);
    return { ...NOTHING, submissions: [{ name: path, kind: "file", copies }], files: [raw] };
  }
  if (is !== "folder" || isClutter(name)) return passOver(entry);
  const inside = readableEntriesOf(entry);
  const [work, another] = workIn(entry, inside);
  // A teacher may have sorted the renamed files into a folder for each student. The row keeps that folder's name.
  if (work && !another && "originals" in work && inside.every((one) => isPartOf(work, one))) {
    const submission = { ...fromWork(entry, work).submissions[0]!, name: path };
    return { ...fromSubfolder(entry), submissions: [submission] };
  }
  return holdsDownload(entry, DEEPEST) ? inFolder(entry, feedback) : fromSubfolder(entry);
}

const isPartOf = ({ entries, leftOut = [] }: Work, entry: Entry): boolean =>
  entries.includes(entry) || leftOut.includes(entry) || (entry.is === "file" && !isSourceFile(entry.name));

function holdsDownload(folder: Entry, depth: number): boolean {
  const entries = readableEntriesOf(folder);
  return (
    workIn(folder, entries).length > 0 ||
    (depth > 1 && entries.some((entry) => isWorthEntering(entry) && holdsDownload(entry, depth - 1)))
  );
}

function fromSubfolder(folder: Entry): Found {
  const all = filesOf(folder, "");
  const code = all.filter(({ to }) => languageOf(to) || HEADERS.includes(extname(to)) || isArchive(to));
  const copies = isText(folder.raw) && code.every(({ from }) => isText(from)) ? undefined : all;
  const submission: Submission = { name: folder.path, kind: "subfolder", copies };
  return { ...NOTHING, submissions: [submission], files: code.map(({ from }) => from) };
}

function fromWork(download: Entry, work: Work): Found {
  const files =
    "folder" in work
      ? filesOf(work.folder, "")
      : [...work.originals].flatMap(([original, entry]) => filesOf(entry, original));
  const submission: Submission =
    "folder" in work
      ? fromSubfolder(work.folder).submissions[0]!
      : { name: join(download.path, work.label), kind: "subfolder", copies: files };
  const archives = files.map(({ to }) => to).filter(isArchive);
  const replaced = (work.leftOut ?? []).filter(({ name }) => isSourceFile(name) && !isFeedback(name));
  const told = { student: work.student?.(), archives, replaced: replaced.map(({ name }) => name) };
  return { ...NOTHING, submissions: [{ ...submission, ...told }] };
}

export interface LoadedSubmission {
  readonly algorithm: LoadedAlgorithm;
  /** Other files in its folder that look like whole solutions, and were not run. */
  readonly rivals: readonly string[];
}

/**
 * --array applies only to code that is named on the command line. Other code is tried out, to learn whether
 * it takes a plain array.
 */
export async function loadSubmission(
  runner: Runner,
  { name, kind }: Submission,
  options: Options,
  onClock?: () => void,
): Promise<LoadedSubmission> {
  if (kind === "command" || (kind === "named" && options.array)) {
    const source = kind === "command" ? { exec: name } : name;
    return { algorithm: await loadAlgorithm(runner, source, options), rivals: [] };
  }
  const { file, rivals } = kind === "subfolder" ? entryFileOf(name) : { file: name, rivals: [] };
  const algorithm = await loadEitherStyle(runner, file, options, onClock).catch((error) => {
    // A file found in a folder cannot be given a "#name" suffix, so if it has just one function, use that.
    const refusal = error instanceof UsageError && kind !== "named" ? error.refusal : null;
    if (refusal?.kind !== "no-such-export" || refusal.functions.length !== 1) throw error;
    return loadEitherStyle(runner, `${file}#${refusal.functions[0]}`, options, onClock);
  });
  return { algorithm, rivals: rivals.filter((rival) => !algorithm.files.includes(resolve(rival))) };
}
