import { encode } from "iconv-lite";
import { expect, it } from "vitest";
import { decodeText } from "../../src/support/files/decode-text.js";

const ENCODINGS = [
  ["utf8", false],
  ["utf8", true],
  ["utf16le", true],
  ["utf16be", true],
  ["utf16le", false],
  ["win1252", false],
];

it.each(ENCODINGS)("reads %s, with a byte-order mark: %s", (encoding, addBOM) => {
  // The first byte that is not ASCII may come long after the start.
  for (const text of ["Größe in €\n1\n2\n", `${"1\n".repeat(120_000)}2\u00a0000\n`])
    expect(decodeText("list.txt", encode(text, encoding, { addBOM })) === text).toBe(true);
});

it("does not take a replacement mark in the text for a sign of another encoding", () => {
  expect(decodeText("list.txt", Buffer.from("\ufeff5\n6\n# caf\ufffd\n"))).toBe("5\n6\n# caf\ufffd\n");
});
