import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileError, UsageError } from "../messages/errors.js";
import { noteOutput } from "./inputs.js";

export interface SaveOptions {
  /** Replace a file that is already there. */
  readonly force?: boolean;
  /** False for a command that has no --force, so that its refusal does not suggest one. */
  readonly canForce?: boolean;
}

/** Throws now what saving would throw later, so that long work is not done for nothing. */
export function checkSavable(path: string, options: SaveOptions = {}): void {
  const { force = false, canForce = true } = options;
  if (path === "") throw new UsageError({ kind: "empty-output-name" });
  noteOutput(path);
  let existing: ReturnType<typeof statSync>;
  try {
    existing = statSync(path, { throwIfNoEntry: false });
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (existing && !existing.isFile()) throw new UsageError({ kind: "not-a-plain-file", file: path });
  if (existing && !force) throw new UsageError({ kind: "file-exists", file: path, canForce });
}

export function refuseSameFile(paths: readonly (string | undefined)[]): void {
  const seen = new Set<string>();
  for (const path of paths.filter((given) => given !== undefined)) {
    if (seen.has(targetOf(path))) throw new UsageError({ kind: "written-twice", file: path });
    seen.add(targetOf(path));
  }
}

/** Where a path leads once its links are followed, whether or not the file is there yet. */
function targetOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : resolve(path);
}

/** Writes the whole file or nothing. If the file already holds exactly this text, that counts as saved. */
export function saveFile(path: string, text: string, options: SaveOptions = {}): void {
  if (holds(path, text)) return;
  checkSavable(path, options);
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  try {
    // The draft of a private file is never open to others, even for a moment.
    writeFileSync(draft, text, { mode: old ? 0o600 : 0o666 });
    if (old) copyPermissions(old, draft);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError("write", path, error);
  }
}

function copyPermissions({ mode, uid, gid }: Stats, path: string): void {
  // Only root may set the owner, and some disks keep no permissions at all.
  const tried = (change: () => void): boolean => {
    try {
      change();
      return true;
    } catch {
      return false;
    }
  };
  const keepsGroup = tried(() => chownSync(path, uid, gid)) || tried(() => chownSync(path, -1, gid));
  // The rights of the old group are not handed to another one.
  tried(() => chmodSync(path, mode & (keepsGroup ? 0o777 : 0o707)));
}

function holds(path: string, text: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size === Buffer.byteLength(text) && readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}
