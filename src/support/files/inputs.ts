// No command writes over a file that it reads. Whatever loads a file notes it here, and so does whatever plans
// to write one. The later of the two is refused, which is before the work in nearly every case.

import { type PathLike, realpathSync, statSync } from "node:fs";
import { extname } from "node:path";
import { UsageError } from "../messages/errors.js";

/** The extensions of the files that C and C++ programs include. */
export const HEADERS = [".h", ".hh", ".hpp"];

interface Noted {
  /** Each file that is read, by its identity. */
  readonly inputs: Set<string>;
  /** Files with these extensions may be read by a compiler or an interpreter, which does not tell us. */
  readonly extensions: Set<string>;
  readonly outputs: Set<string>;
}

/** The command and its screens are built apart, so each has a copy of this module. They share one record. */
const KEY = Symbol.for("sumduel.files");
const shared = globalThis as { [KEY]?: Noted };
shared[KEY] ??= { inputs: new Set(), extensions: new Set(), outputs: new Set() };
const { inputs, extensions, outputs } = shared[KEY];

/** The same for every link to a file and every spelling of its path. Null if there is no such plain file. */
function identityOf(path: PathLike): string | null {
  try {
    const stats = statSync(path, { bigint: true });
    // Some network drives number every file 0.
    return stats.isFile() ? `${stats.dev}:${stats.ino || realpathSync.native(path)}` : null;
  } catch {
    return null;
  }
}

/** Notes files that are read, and the extensions of others that may be. Throws if one is to be written. */
export function noteInputs(paths: readonly PathLike[], mayRead: readonly string[] = []): void {
  for (const identity of paths.map(identityOf)) if (identity !== null) inputs.add(identity);
  for (const extension of mayRead) extensions.add(extension);
  for (const output of outputs) refuseInput(output);
}

/** We cannot know what a shell command reads, but any of its words may name a file. */
export function noteCommand(command: string): void {
  const words = command.match(/"[^"]*"|'[^']*'|[^\s"';&|<>()=]+/g) ?? [];
  noteInputs(words.map((word) => word.replace(/^["']|["']$/g, "")));
}

/** Notes a file that is to be written. Throws if it is read. */
export function noteOutput(path: string): void {
  refuseInput(path);
  // A file that is not there yet is nobody's input, so only one that would be replaced is remembered.
  if (identityOf(path) !== null) outputs.add(path);
}

function refuseInput(file: string): void {
  const identity = identityOf(file);
  if (identity === null) return;
  const certain = inputs.has(identity);
  if (certain || extensions.has(extname(realpathSync(file)).toLowerCase()))
    throw new UsageError({ kind: "output-is-input", file, certain });
}
