// The layouts in which Gradescope, Canvas and Moodle hand a class's work to its teacher.

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { languageOf } from "../players/languages.js";
import { UsageError } from "../support/messages/errors.js";
import { maySolve, namesImportedIn } from "./entry-file.js";
import { bytesOf, type Entry, filesOf, isArchive } from "./listing.js";
import { isSourceFile } from "./submission.js";
import { submittersIn } from "./submitters.js";

/** What one student handed in. */
export type Work = {
  /** The entries of the download that this accounts for. */
  readonly entries: readonly Entry[];
  /** Their other entries, which are not checked. */
  readonly leftOut?: readonly Entry[];
  /** Reads their name, if the download's file names do not give it. */
  student?(): string | undefined;
} & (
  | { readonly folder: Entry }
  /** The site renamed their files. `originals` gives each file by the name that the student gave it. */
  | { readonly label: string; readonly originals: ReadonlyMap<string, Entry> }
);

/** Each student's work among a folder's entries. It is empty if the folder is not a download. */
export const workIn = (folder: Entry, entries: readonly Entry[]): Work[] =>
  [gradescope, moodle, canvas].map((layout) => layout(entries, folder)).find((all) => all.length > 0) ?? [];

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function textOf({ raw }: Entry): string {
  try {
    return readFileSync(bytesOf(raw), "utf8");
  } catch {
    return "";
  }
}

/** assignment_N_export holds a folder submission_N for each student, and submission_metadata.yml. */
function gradescope(entries: readonly Entry[], folder: Entry): Work[] {
  const metadata = entries.filter(({ name }) => name === "submission_metadata.yml");
  if (metadata.length === 0 && !/^assignment_\d+_export/.test(folder.name)) return [];
  let students: Map<string, string> | undefined;
  const studentOf = ({ name }: Entry): string | undefined => {
    students ??= submittersIn(metadata.map(textOf).join(""));
    return students.get(name);
  };
  return entries
    .filter(({ is, name }) => is === "folder" && /^submission_\d+$/.test(name))
    .map((own) => ({ folder: own, entries: [own, ...metadata], student: () => studentOf(own) }));
}

const MOODLE = /^(?<label>.+?)_assign(?<plugin>(?:submission|feedback)_[a-z\d]+)(?:_(?<original>.*))?$/s;

/** Whether a name in a Moodle download is that of the teacher's feedback. */
export const isFeedback = (name: string): boolean =>
  MOODLE.exec(name)?.groups?.plugin?.startsWith("feedback") ?? false;

/**
 * A student has a folder Name_N_assignsubmission_file, and others for online text and the like. If the teacher
 * chose a download without folders, those names are put before the names of the files.
 */
function moodle(entries: readonly Entry[]): Work[] {
  const parts = entries.flatMap((entry) => {
    const { label, plugin, original } = MOODLE.exec(entry.name)?.groups ?? {};
    return label && plugin ? [{ entry, label, plugin, original }] : [];
  });
  return groupBy(parts, ({ label }) => label).flatMap((all): Work[] => {
    const handedIn = all.filter(({ plugin }) => plugin.startsWith("submission"));
    const uploads = handedIn.filter(({ plugin }) => plugin === "submission_file");
    const withCode = handedIn.filter(({ entry }) =>
      filesOf(entry, entry.name).some(({ to }) => isSourceFile(to)),
    );
    const chosen = [uploads.filter((part) => withCode.includes(part)), withCode, uploads, handedIn].find(
      (some) => some.length > 0,
    );
    // A teacher's feedback may hold code, which is never taken for the student's.
    if (!chosen)
      return [
        { label: all[0]!.label, originals: new Map(), entries: [], leftOut: all.map(({ entry }) => entry) },
      ];
    const { entry, label, original, plugin } = chosen[0]!;
    const leftOut = all.filter((part) => part.plugin !== plugin).map((part) => part.entry);
    if (!original && entry.is === "folder") return [{ folder: entry, entries: [entry], leftOut }];
    const files = handedIn.filter((part) => part.plugin === plugin);
    const originals = new Map(files.map((part) => [part.original || part.entry.name, part.entry]));
    return [{ label, originals, entries: [...originals.values()], leftOut }];
  });
}

/** Under anonymous grading there is no name, and the user is "anon_" and a code. Text and links have no file id. */
const CANVAS =
  /^(?<label>(?:(?<name>.*?)_)??(?:late_)?(?<user>\d+|anon_[a-z\d]{5}))_(?:(?<id>[1-9]\d{2,})_(?<original>.+)|(?<page>text|link)\.html)$/is;

/** The files lie side by side, as name_USERID_FILEID_original, with LATE after the name of one who was late. */
function canvas(entries: readonly Entry[], folder: Entry): Work[] {
  const parts = entries.flatMap((entry) => {
    const { label, name = "", user, id, original, page } = CANVAS.exec(entry.name)?.groups ?? {};
    return label && user ? [{ entry, label, name, user, id, original: original ?? `${page}.html` }] : [];
  });
  // People also put numbers in names, as in ann_2026_101_hw.py. So we ask that such names are the rule in
  // this folder, and that the numbers behave as ids: a user has one name, and a file has one original.
  const others = entries.filter(
    (entry) => (entry.is === "folder" || isSourceFile(entry.name)) && !CANVAS.test(entry.name),
  );
  const withCode = parts.filter(
    ({ entry, original }) => entry.is === "folder" || languageOf(original) || isArchive(original),
  );
  const students = groupBy(parts, ({ user }) => user);
  const files = groupBy(parts, ({ id, entry }) => id ?? entry.name);
  const areIds =
    students.every((own) => own.every(({ name }) => name === own[0]!.name)) &&
    files.every((same) => same.every(({ original }) => stemOf(original) === stemOf(same[0]!.original)));
  if (!areIds || withCode.length <= others.length) return [];

  // If the numbers mean something else, as in hw_3_20231001_sum.py, one row would hide several students. So a
  // row may hold several solutions only if the names tell people apart, and its files are named as Canvas would.
  const people = new Set(parts.map(({ name, user }) => (/^anon/i.test(user) ? user : name)));
  if (people.size === 1 && students.some((own) => solutionsAmong(own) > 1)) return [];
  const twins = groupBy(withCode, ({ user, original }) => `${user}/${original}`).find(
    ({ length }) => length > 1,
  );
  if (twins) {
    const files = twins.map(({ entry }) => entry.name);
    throw new UsageError({ kind: "one-student-or-several", folder: folder.path, files });
  }

  return students.map((own) => {
    // File ids rise with time, so of two uploads with one name the later is kept.
    const inOrder = own.toSorted((a, b) => Number(a.id ?? 0) - Number(b.id ?? 0));
    const code = own.map(({ entry, original }) => (isSourceFile(original) ? textOf(entry) : "")).join("\n");
    const originals = new Map(inOrder.map(({ entry, original }) => [firstName(original, code), entry]));
    const kept = [...originals.values()];
    const leftOut = own.map(({ entry }) => entry).filter((entry) => !kept.includes(entry));
    return { label: inOrder.at(-1)!.label, originals, entries: kept, leftOut };
  });
}

/** Counts the uploads that may each be a whole solution, because none of them is imported. */
function solutionsAmong(uploads: readonly { entry: Entry; original: string }[]): number {
  const sources = uploads.filter(({ entry, original }) => entry.is === "file" && isSourceFile(original));
  const code = sources.map(({ entry }) => textOf(entry)).join("\n");
  const imported = namesImportedIn(code);
  const alone = sources.filter(
    ({ entry, original }) =>
      maySolve(original, textOf(entry)) && !imported(stemOf(firstName(original, code))),
  );
  return alone.length + uploads.filter(({ entry }) => entry.is === "folder").length;
}

const stemOf = (name: string): string => name.slice(0, name.length - extname(name).length);

/**
 * Canvas adds -1, -2 and so on to a name that the student has uploaded before. That is taken off, unless their
 * code uses the file by the longer name.
 */
function firstName(name: string, code: string): string {
  const stem = stemOf(name);
  const shorter = stem.replace(/(?<=.)-([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d+)$/, "");
  const isUsed = [name, stem].some((used) => ['"', "'"].some((quote) => code.includes(`${used}${quote}`)));
  return shorter === stem || isUsed ? name : firstName(`${shorter}${extname(name)}`, code);
}
