import { expect, it } from "vitest";
import { listInBrief, listOrLength } from "../../../src/check/report/list-lines.js";
import { toStretches } from "../../../src/game/stretches.js";
import { Exact } from "../../../src/support/exact/exact.js";

const listOf = (...runs) =>
  toStretches(runs.map(([length, first]) => ({ length, first: Exact.from(first) })));

it("writes every digit of an entry and of a length, since a failure can hang on the last", () => {
  expect(listInBrief(listOf([2n ** 60n + 1n, "0"], [1n, "1.000000000000001e-15"]))).toBe(
    "[0 (1,152,921,504,606,846,977 times), 1.000000000000001e-15]",
  );
});

it("gives only the length of a list that it cannot give whole", () => {
  const list = listOf(...[1, 2, 3, 4, 5].map((value) => [100n, value]));
  expect(listOrLength(list)).toBe("a list of 500 entries");
  expect(listOrLength(list, 5)).toContain("3 (100 times)");
});
