// A list's file or pipe: what kind it is, and its bytes or text within the size limit.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { decodeText } from "../base/decode-text.js";
import { fileError, UsageError } from "../base/errors.js";
import { oneLine, withCommas } from "../base/text.js";
import { bytesAt } from "./npy-entries.js";

const MOST_MIB = 64;
const MOST_BYTES = MOST_MIB * 2 ** 20;
export const MOST_ENTRIES = 2_000_000;
const CHUNK = 65_536;
const USE_NPY = "Save it, sorted, as a NumPy .npy file, which may be of any size.";

/** By their first bytes, in hexadecimal. */
const NPY_MAGIC = "934e554d5059";
const OTHER_FORMATS = [
  ["504b0304", "is a zip archive, as .xlsx and .npz files are. Save the list as CSV or .npy"],
  ["d0cf11e0", "is an Excel workbook. Save the sheet as CSV"],
  ["1f8b08", "is compressed. Unpack it, or pipe it in: gunzip -c FILE | sumduel sum -"],
  ["5041523115", "is a Parquet file. Save the column as CSV or .npy"],
] as const;

export interface Source {
  /** Safe for a terminal. */
  readonly name: string;
  /** The absolute path of a plain file, or the bytes that came through a pipe. */
  readonly content: string | Uint8Array;
  readonly size: number;
  readonly isNpy: boolean;
}

/** It can be read only once, and a screen may set up the same duel again. */
let standardInput: Uint8Array | undefined;

export function openSource(path: string): Source {
  if (path === "") throw new UsageError("The name of the list's file is empty. Give a file, or - for stdin.");
  const name = path === "-" ? "stdin" : oneLine(path, 1000);
  const { content, size } = locate(path, name);
  const magic = Buffer.from(bytesAt(name, content, 0, 8)).toString("hex");
  const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start));
  if (other) throw new UsageError(`${name} ${other[1]}.`);
  const isNpy = magic.startsWith(NPY_MAGIC);
  if (!isNpy && /\.npy$/i.test(path)) {
    throw new UsageError(
      `${name} does not start as a .npy file does. Save it with numpy.save, or rename it.`,
    );
  }
  return { name, content, size, isNpy };
}

/** The whole text, with every line ending in \n. */
export function textOf({ name, content, size }: Source): string {
  if (size > MOST_BYTES) throw tooLarge(name);
  const bytes = bytesAt(name, content, 0, size);
  const unicode = decodeText(bytes);
  // What is not Unicode is most likely Excel's own CSV on Windows. Its digits are the same in every code page.
  const isLegacy = unicode.includes("\ufffd") && !bytes.includes(0);
  // Without `stream`, some versions of Node decode it as Latin-1, and lose the euro sign.
  const text = isLegacy ? new TextDecoder("windows-1252").decode(bytes, { stream: true }) : unicode;
  if (text.includes("\0")) {
    throw new UsageError(`${name} is not text in UTF-8 or UTF-16. Save the list as text, CSV, JSON or .npy.`);
  }
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/\r+\n?/g, (ends) =>
    ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length),
  );
}

export const noNumbers = (name: string): UsageError =>
  new UsageError(`${name} holds no numbers. Give one a line, a CSV or TSV table, or a JSON array.`);

export const tooMany = (name: string): UsageError =>
  new UsageError(
    `${name} is past the limit of ${withCommas(MOST_ENTRIES)} entries for a list that is read whole. ${USE_NPY}`,
  );

const tooLarge = (name: string): UsageError =>
  new UsageError(`${name} is past the limit of ${MOST_MIB} MiB for a list that is read whole. ${USE_NPY}`);

function locate(path: string, name: string): Pick<Source, "content" | "size"> {
  let file: number | undefined;
  try {
    if (path === "-") {
      if (!standardInput && isatty(0))
        throw new UsageError("- reads the list from a pipe, and there is none. Pipe one in, or name a file.");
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

/** A pipe may be in non-blocking mode, where a slow writer shows as an error. */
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
