// What `sum` prints is true as it is printed.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readOptions } from "../../src/options/options.js";
import { formulaList } from "../../src/sum/lists/read-list.js";
import { sumReport } from "../../src/sum/report.js";
import { goalOf, sumList } from "../../src/sum/sum-list.js";
import { Exact } from "../../src/support/exact/exact.js";
import { npyFile, read } from "../helpers/list-files.js";

function summed(list, given = {}) {
  const sum = sumList(list.list, goalOf(readOptions("sum", given)));
  return { ...sum, text: sumReport(list, sum).replace(/\s+/g, " ") };
}
const ofFormula = (formula, given) => summed(formulaList(formula, readOptions("sum", given)), given);

describe("a list that is quick to read is checked whole", () => {
  const counting = () => Float64Array.from({ length: 100_000 }, (_, at) => at);

  test.each([
    [counting().fill(1e9, 2, 3), "reads-out-of-order", "4"],
    [counting().reverse().fill(0, 76, 77), "reads-out-of-order", "78"],
    [counting().fill(NaN, 76, 77), "npy-not-finite", "77"],
  ])("a .npy file %#", async (floats, kind, entry) => {
    const list = await read(npyFile("<f8", floats));
    expect(() => summed(list)).toThrow(
      expect.objectContaining({
        refusal: expect.objectContaining({ kind, place: expect.objectContaining({ entry }) }),
      }),
    );
  });

  test("a formula, at the default n", () => {
    expect(() => ofFormula("i + 1e9*max(0, 1-abs(i-777))", {})).toThrow(/at i = 778/);
    expect(() => ofFormula("n - i + 5*max(0, 1-abs(i-777))", {})).toThrow(/at i = 777.*descends/);
  });

  test("and any other result says that it holds if sorted", () => {
    expect(ofFormula("i", { n: 1000 }).text).not.toContain("sorted");
    expect(ofFormula("i", { n: 1e12 }).text).toMatch(/×, if sorted range the sum lies .*, if sorted read/);
  });
});

test("the printed range holds every possible sum, and the printed factor and ε hold for the printed estimate", () => {
  const number = (text) => Exact.from(text.replaceAll(",", ""));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 7, max: 30 }), (scale, power) => {
      const { text, low, high } = ofFormula(`i*i*${scale}/7`, { n: `1e${power}`, epsilon: "0.05" });
      const [estimate, factor, from, to] = /estimate (\S+), off by at most (\S+)×.* from (\S+) to (\S+),/
        .exec(text)
        .slice(1)
        .map(number);
      const worst = high.div(estimate).max(estimate.div(low));
      expect([from.le(low), to.ge(high), worst.le(factor), worst.le("1.05")]).toEqual([
        true,
        true,
        true,
        true,
      ]);
    }),
    { numRuns: 40 },
  );
});

test("a rounded figure is marked", async () => {
  expect(ofFormula("1", { n: "123456789012345678" }).text).toContain("n = about 1.234567890123e17");
  expect(summed(await read("1/3\n1/3\n")).text).toContain("the sum is about 0.666666666666667");
  expect(summed(await read("1000000.4\n1000000.4\n")).text).toContain("the sum is 2,000,000.8");
});
