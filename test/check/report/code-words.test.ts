import { expect, it } from "vitest";
import { unwatchedWords } from "../../../src/check/report/code-words.js";

it("names the line with the clock, and for a randomised program the seed to use in its place", () => {
  const clock = { kind: "clock", name: "time", place: { file: "a.c", line: 5 } };
  expect(unwatchedWords(clock, false)).toMatch(/No proof.*a\.c:5/);
  expect(unwatchedWords(clock, true)).toMatch(/failure rate.*a\.c:5.*SUMDUEL_SEED/);
});
