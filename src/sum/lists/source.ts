// A list's file or pipe: what kind it is, and its bytes or text within the size limit.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { decodeText } from "../../support/files/decode-text.js";
import { fileError, UsageError } from "../../support/messages/errors.js";
import type { OtherFormat } from "../../support/messages/refusals/list-files.js";
import { oneLine } from "../../support/plain-text.js";

const MOST_MIB = 64;
const MOST_BYTES = MOST_MIB * 2 ** 20;
export const MOST_ENTRIES = 2_000_000;
const CHUNK = 65_536;
/** DOS tools end a file with this byte, which is not part of its text. */
const CTRL_Z = 0x1a;

/** File formats are recognised by their first bytes, written here in hexadecimal. */
const NPY_MAGIC = "934e554d5059";
const OTHER_FORMATS: readonly (readonly [string, OtherFormat])[] = [
  ["504b0304", "zip"],
  ["d0cf11e0", "excel"],
  ["1f8b08", "gzip"],
  ["5041523115", "parquet"],
];

export interface Source {
  /** The name to show in messages, made safe to print on a terminal. */
  readonly name: string;
  /** The absolute path of a plain file, or the bytes that came through a pipe. */
  readonly content: string | Uint8Array;
  readonly size: number;
  readonly isNpy: boolean;
}

/** Stdin can be read only once, so its bytes are kept in case a screen sets up the same duel again. */
let standardInput: Uint8Array | undefined;

export function openSource(path: string): Source {
  if (path === "") throw new UsageError({ kind: "empty-list-name" });
  const name = path === "-" ? "stdin" : oneLine(path, 1000);
  const { content, size } = locate(path, name);
  const magic = Buffer.from(bytesAt(name, content, 0, 8)).toString("hex");
  const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start));
  if (other) throw new UsageError({ kind: "other-format", file: name, format: other[1] });
  const isNpy = magic.startsWith(NPY_MAGIC);
  if (!isNpy && /\.npy$/i.test(path)) {
    throw new UsageError({ kind: "not-npy", file: name });
  }
  return { name, content, size, isNpy };
}

/** The whole text, with every line ending in \n. */
export function textOf({ name, content, size }: Source): string {
  if (size > MOST_BYTES) throw tooLarge(name);
  const bytes = bytesAt(name, content, 0, size);
  const text = decodeText(name, bytes.at(-1) === CTRL_Z ? bytes.subarray(0, -1) : bytes);
  if (text.includes("\0")) {
    throw new UsageError({ kind: "not-text", file: name });
  }
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}

/** Reads up to `length` bytes. The file is closed each time, because a list is not told when a duel ends. */
export function bytesAt(
  name: string,
  source: string | Uint8Array,
  start: number,
  length: number,
): Uint8Array {
  if (typeof source !== "string") return source.subarray(start, start + length);
  let file: number | undefined;
  try {
    file = openSync(source, "r");
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  } catch (error) {
    throw fileError("read", name, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export const noNumbers = (name: string): UsageError => new UsageError({ kind: "no-numbers", file: name });

export const tooMany = (name: string, because?: string): UsageError =>
  new UsageError({ kind: "too-many-entries", file: name, limit: MOST_ENTRIES, because });

const tooLarge = (name: string): UsageError =>
  new UsageError({ kind: "file-too-large", file: name, mib: MOST_MIB });

function locate(path: string, name: string): Pick<Source, "content" | "size"> {
  let file: number | undefined;
  try {
    if (path === "-") {
      if (!standardInput && isatty(0)) throw new UsageError({ kind: "no-pipe" });
      standardInput ??= drain(0, name);
      return { content: standardInput, size: standardInput.length };
    }
    file = openSync(path, "r");
    const stats = fstatSync(file);
    if (stats.isFile()) return { content: resolve(path), size: stats.size };
    const content = drain(file, name);
    return { content, size: content.length };
  } catch (error) {
    throw error instanceof UsageError ? error : fileError("read", name, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function drain(file: number, name: string): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK);
  for (let size = 0; size <= MOST_BYTES; ) {
    const length = readWaiting(file, buffer);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    size += length;
  }
  throw tooLarge(name);
}

/** Reads, and waits if no data have come yet: a non-blocking pipe reports that as the error EAGAIN. */
function readWaiting(file: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(file, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
