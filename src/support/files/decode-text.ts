import { createRequire } from "node:module";
import { UsageError } from "../messages/errors.js";

/** Left to choose among all the encodings that it knows, the detector misjudges short files. */
const ENCODINGS = ["ascii", "utf-8", "utf-16", "utf-16-le", "utf-16-be", "cp1252"];

/** Reads the bytes of a file as text. Throws a UsageError if they are not text. */
export function decodeText(file: string, bytes: Uint8Array): string {
  // These packages are large, so they are loaded only when a file is read.
  const load = createRequire(import.meta.url);
  const { chardet }: typeof import("jschardet") = load("jschardet");
  const { decode }: typeof import("iconv-lite") = load("iconv-lite");
  const { encoding } = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: bytes.length + 1 });
  if (encoding === null) throw new UsageError({ kind: "not-text", file, control: firstControlLine(bytes) });
  return decode(bytes, encoding);
}

/** Finds the line that the user must fix, such as one with a colour code copied from a terminal. */
function firstControlLine(bytes: Uint8Array): { line: number; text: string } | undefined {
  const lines = Buffer.from(bytes.subarray(0, 2 ** 20))
    .toString()
    .split(/\r?\n/);
  const at = lines.findIndex((line) => /(?![\t\r])\p{Cc}/u.test(line));
  return at < 0 ? undefined : { line: at + 1, text: lines[at]!.slice(0, 100) };
}
