import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { crossoverOf } from "../../../src/verify/experiment/experiment.js";
import { experimentReport } from "../../../src/verify/experiment/report.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../../helpers/cli.js";

/** Rows whose ε falls by a tenth each time, with these times for `fu` and 10 ms for the loop. */
const rowsOf = (times, epsilonAt = (at) => `1e-${at + 1}`) =>
  times.map((ms, at) => ({
    epsilon: epsilonAt(at),
    queries: 9,
    estimate: "99",
    exact: "100",
    ms,
    loopMs: 10,
  }));
const reportOf = (rows) => experimentReport({ n: "10000000", rows, rounds: 100, notes: [] });

it("gives a row for each ε, within that ε of the true sum, and writes the same rows to its files", async () => {
  const cwd = folder();
  const { code, json } = await sumduelJson("experiment --n 2000 --csv rows.csv --svg plot.svg", { cwd });
  expect([code, json.n]).toEqual([0, "2000"]);
  expect(json.rows.map(({ epsilon }) => Number(epsilon))).toEqual([0.1, 0.01, 0.001, 0.0001, 0.00001]);
  for (const { epsilon, estimate, exact, queries, ms, loopMs } of json.rows) {
    expect(exact).toBe("2001000");
    expect(Math.max(estimate / exact, exact / estimate)).toBeLessThanOrEqual(1 + Number(epsilon));
    expect([queries > 0, queries <= 2000, ms > 0, loopMs > 0]).toEqual([true, true, true, true]);
  }
  const [headings, first] = readFileSync(join(cwd, "rows.csv"), "utf8").split("\n");
  expect(headings).toBe("n,epsilon,queries,estimate,exact,ms,loopMs");
  expect(first).toBe(["2000", ...Object.values(json.rows[0])].join());
  expect(readFileSync(join(cwd, "plot.svg"), "utf8")).toContain(">plain loop</text>");
});

it("finds the crossover only where there is one", () => {
  expect(crossoverOf(rowsOf([0.1, 1, 100]).reverse()).epsilon).toBeCloseTo(10 ** -2.5, 10);
  for (const times of ["1 2", "20 30", "1 20 2"])
    expect(crossoverOf(rowsOf(times.split(" ").map(Number)))).toBe(null);
});

it.each([
  [rowsOf([0.05, 0.3, 2, 7, 30]), /^The crossover is near ε = 0\.000057:\nfu is faster/, true],
  [rowsOf([0.00001, 0.001, 0.1, 10.5, 1000, 1e5]), /^The crossover/, true],
  [rowsOf([1]), /^There is no crossover here:\nfu is faster/, false],
  [rowsOf([20, 30, 40]), /^There is no crossover here:\nfu is slower/, true],
  [rowsOf([1, 20, 2]), /^There is no single crossover/, true],
  [
    rowsOf(
      Array.from({ length: 60 }, (_, at) => (at + 1) / 5),
      (at) => `1/${at + 2}`,
    ),
    /^The crossover.*1× slower.*more rows/s,
    false,
  ],
])("leads with its answer and fits 24 lines %#", (rows, pattern, hasPlot) => {
  const report = reportOf(rows);
  const lines = report.trimEnd().split("\n");
  expect(report).toMatch(pattern);
  expect([lines.length <= 24, lines.every(({ length }) => length <= 80)]).toEqual([true, true]);
  expect(report.includes("└")).toBe(hasPlot);
});

it.each([
  ["--n 1e10", /take too long.* up to 10\^9/],
  ["--n 1e9 --epsilon 1e-9", /take too long.* larger --epsilon/],
  ["--epsilon 0", /--epsilon/],
  ["--svg kept.svg", /already exists/],
])("refuses %s", async (flags, pattern) =>
  expectRefusal(await sumduel(`experiment ${flags}`, { cwd: folder({ "kept.svg": "mine" }) }), pattern),
);
