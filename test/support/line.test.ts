import { expect, test } from "vitest";
import { clip, line, styled, unstyled } from "../../src/support/text/line.js";

test.each([
  ["the total of its reads", 19, "the total of its …"],
  ["the sum is 1,953,125", 17, "the sum is …"],
  ["the sum is 1,953,125", 13, "the sum is …"],
  ["the total of its reads", 17, "the total of its…"],
  ["» a_very_long_file_name.py", 12, "» a_very_lo…"],
  ["short", 5, "short"],
])("%j in %i cells is %j", (text, width, clipped) => {
  const pieces = line(styled("strong", text.slice(0, 4)), text.slice(4));
  expect(unstyled(clip(pieces, width))).toBe(clipped);
});
