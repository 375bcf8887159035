// Lists a folder. A name on disk is bytes, and those from an archive are often not UTF-8, so each entry has
// one name to show and another to open.

import { isUtf8 } from "node:buffer";
import { lstatSync, readdirSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileError } from "../support/messages/errors.js";
import { isClutter } from "./submission.js";

/** A path's bytes, one character each. Unlike a Buffer, this can be sent to another process. */
export type RawPath = string;

export const bytesOf = (path: RawPath): Buffer => Buffer.from(path, "latin1");
export const rawOf = (path: string): RawPath => Buffer.from(path).toString("latin1");
export const isText = (path: RawPath): boolean => isUtf8(bytesOf(path));

export interface Entry {
  /** Its own name, and its path. A name that is not UTF-8 is spelled as in a URL, such as m%FCller.py. */
  readonly name: string;
  readonly path: string;
  readonly raw: RawPath;
  readonly is: "file" | "folder" | "other";
}

/** A file to copy, and its path in the copy. */
export interface Copy {
  readonly from: RawPath;
  readonly to: string;
  /** It is a whole folder, such as node_modules. */
  readonly isFolder?: boolean;
}

/** Left by a system or a tool, and not worth a mention. */
const LITTER = /^(\.|__(pycache__|MACOSX)$|node_modules$|Thumbs\.db$|desktop\.ini$)/;

export const isArchive = (name: string): boolean => /\.(zip|tar|tgz|gz|bz2|xz|7z|rar|jar)$/i.test(name);

export const folderEntry = (path: string): Entry => ({
  name: basename(path),
  path,
  raw: rawOf(path),
  is: "folder",
});

/** The entries of a folder without its litter, with s2 before s10. */
export const entriesOf = (folder: Entry): Entry[] =>
  everyEntryOf(folder).filter(({ name }) => !LITTER.test(name));

function everyEntryOf(folder: Entry): Entry[] {
  const key = ({ name }: Entry): string =>
    name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  try {
    return readdirSync(bytesOf(folder.raw), "latin1")
      .sort()
      .map((own) => entryIn(folder, own))
      .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  } catch (error) {
    throw fileError("read", folder.path, error);
  }
}

/** As `entriesOf`, but empty for a folder that cannot be read. The row for that folder will say why. */
export function readableEntriesOf(folder: Entry, list = entriesOf): Entry[] {
  try {
    return list(folder);
  } catch {
    return [];
  }
}

function entryIn(folder: Entry, own: RawPath): Entry {
  const name = isText(own)
    ? bytesOf(own).toString()
    : own.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const entry = { name, path: join(folder.path, name), raw: `${folder.raw}${sep}${own}` };
  try {
    const stats = statSync(bytesOf(entry.raw));
    return { ...entry, is: stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other" };
  } catch {
    return { ...entry, is: "other" };
  }
}

/** The subfolders that may hold someone's work. A link is not followed, since it could lead in a circle. */
export const isWorthEntering = ({ is, name, raw }: Entry): boolean =>
  is === "folder" && !isClutter(name) && !lstatSync(bytesOf(raw)).isSymbolicLink();

/** A file, or all the files in a folder, as they would be copied to the path `to`. */
export function filesOf(entry: Entry, to: string): Copy[] {
  if (entry.is !== "folder") return entry.is === "file" ? [{ from: entry.raw, to }] : [];
  return readableEntriesOf(entry)
    .filter((inner) => inner.is === "file" || isWorthEntering(inner))
    .flatMap((inner) => filesOf(inner, join(to, inner.name)));
}

/** What `filesOf` leaves out of a folder, and its code may still need: hidden files, packages and build output. */
export function restOf(entry: Entry, to: string): Copy[] {
  if (entry.is !== "folder") return [];
  return readableEntriesOf(entry, everyEntryOf).flatMap((inner): Copy[] => {
    const copy = { from: inner.raw, to: join(to, inner.name) };
    if (isWorthEntering(inner)) return restOf(inner, copy.to);
    if (inner.is === "folder")
      return /^(\.|__pycache__$|venv$)/.test(inner.name) ? [] : [{ ...copy, isFolder: true }];
    return inner.is === "file" && LITTER.test(inner.name) ? [copy] : [];
  });
}
