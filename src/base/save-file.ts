import {
  accessSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileError, UsageError } from "./errors.js";

export interface SaveOptions {
  /** Replace a file that is already there. */
  readonly force?: boolean;
  /** What to do about a file that is already there. */
  readonly remedy?: string;
}

/** Throws now what saving would throw later, so that long work is not done for nothing. */
export function checkSavable(path: string, options: SaveOptions = {}): void {
  const { force = false, remedy = "Choose another name, or pass --force to replace it." } = options;
  if (path === "") throw new UsageError("The name of the file to write is empty. Give a file name.");
  let existing: ReturnType<typeof statSync>;
  try {
    existing = statSync(path, { throwIfNoEntry: false });
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (existing && !existing.isFile()) throw new UsageError(`${path} is not a plain file. Name a file.`);
  if (existing && !force) throw new UsageError(`${path} already exists. ${remedy}`);
}

export function refuseSameFile(paths: readonly (string | undefined)[]): void {
  const seen = new Set<string>();
  for (const path of paths.filter((given) => given !== undefined)) {
    if (seen.has(resolve(path)))
      throw new UsageError(
        `${path} would be written twice: two outputs name the same file. Give each its own.`,
      );
    seen.add(resolve(path));
  }
}

/** Writes the whole file or nothing. A file that already holds this very text is no obstacle. */
export function saveFile(path: string, text: string, options: SaveOptions = {}): void {
  if (holds(path, text)) return;
  checkSavable(path, options);
  const target = statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError("write", path, error);
  }
}

function holds(path: string, text: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size === Buffer.byteLength(text) && readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}
