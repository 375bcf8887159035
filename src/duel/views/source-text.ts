// A user's source file as its own language reads it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";

/** Python lets a comment on the first or second line name the file's encoding. */
const CODING = /^(?:[ \t\f]*(?:#.*)?\r?\n)?[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;

function decoded(bytes: Buffer, path: string): string {
  const coding = path.endsWith(".py") ? CODING.exec(bytes.toString("latin1", 0, 1000))?.[1] : undefined;
  if (coding !== undefined && !/^utf.?8/i.test(coding)) {
    const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
    if (iconv.encodingExists(coding)) return iconv.decode(bytes, coding);
  }
  return bytes.toString("utf8").replace(/^\ufeff/, "");
}

/**
 * The text of one of a player's `files`. A fault may name its file without the folder. The text is empty if the file
 * has gone since it was loaded.
 */
export function sourceText(file: string, files: readonly string[]): string {
  const named = files.filter((path) => basename(path) === file);
  const path = named.length === 1 ? named[0]! : file;
  try {
    return decoded(readFileSync(path), path);
  } catch {
    return "";
  }
}
