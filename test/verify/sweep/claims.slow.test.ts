import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { withRunner } from "../../../src/players/runner.js";
import { svgPlot } from "../../../src/verify/plot/svg-plot.js";
import { chartOf } from "../../../src/verify/sweep/chart.js";
import { sweepCsv } from "../../../src/verify/sweep/csv.js";
import { sweepReport } from "../../../src/verify/sweep/report.js";
import { outcomeOf } from "../../../src/verify/sweep/results.js";
import { runSweep } from "../../../src/verify/sweep/sweep.js";
import { folder, sumduelJson } from "../../helpers/cli.js";

const sweep = (algorithms, options) =>
  withRunner({}, (runner) => runSweep(runner, algorithms, readOptions("sweep", options)));
const THEOREM_5 = "O(1/eps*min(log(n),1+log(ratio))*(log(1/eps)+log(log(n))))";

describe("a claim of growth", () => {
  it.each([
    ["O(log(log(n)))", "fu", { vs: "blocks,harmonic,polygon", d: 2 }, true],
    ["O(log(n))", "fu", {}, true],
    ["O(log(n)*log(log(n)))", "fu", {}, false],
    ["O(log(n))", "coreset bracket", {}, false],
    ["O(log(n))", "coreset bracket ladder", { n: "1e3..1e15" }, false],
    ["O(log(log(n)))", "fu-region ladder-region", {}, false],
    ["O(1)", "fu-region ladder-region", {}, true],
    ["O(1)", "fu-region ladder-region", { n: "1e3..1e15" }, true],
    ["O(log(n))", "scan", { vs: "negative" }, true],
    ["O(n)", "scan", { vs: "negative" }, false],
    ["O(1/eps)", "coreset", { epsilon: "0.5..0.01" }, false],
    ["O(log(1/eps))", "coreset", { epsilon: "0.5..0.01" }, true],
    [THEOREM_5, "fu", { vs: "polygon", ratio: "1..1e15" }, false],
    ["O(log(ratio))", "ladder", { vs: "harmonic", n: "2^80", ratio: "1..2^64" }, false],
    ["O(log(ratio))", "ladder", { n: "1e15", ratio: "2..1e12" }, false],
    ["O(1)", "ladder", { vs: "harmonic", n: "2^80", ratio: "1..2^64" }, true],
  ])("%s for %s with %j: drifts is %s", async (claim, algorithms, options, drifts) => {
    const result = await sweep(algorithms.split(" "), { claim, ...options });
    expect(new Set(result.growth.map((fit) => fit.drifts))).toEqual(new Set([drifts]));
    expect(outcomeOf(result)).toBe(drifts ? "refuted" : "passed");
  });

  it("fits a constant that passes as a plain claim, and shows each quotient", async () => {
    const options = { vs: "harmonic", n: "2^4..2^64" };
    const fitted = await sweep(["coreset"], { ...options, claim: "O(log2(n))" });
    expect(fitted.growth).toEqual([
      { algorithm: "coreset", adversary: "harmonic", constant: 3.55, drifts: false },
    ]);
    expect(fitted.rows[0].quotient).toBe(9 / 4);
    expect(sweepReport(fitted)).toContain("9 (2.25)");
    expect(sweepCsv(fitted)).toMatch(/,quotient\s+.*,2\.25\s/);
    const plain = await sweep(["coreset"], { ...options, claim: "3.55*log2(n)" });
    expect([plain.growth, outcomeOf(plain)]).toEqual([null, "passed"]);
  });

  it("keeps a user's code within doubles, and still tells log n from log log n", async () => {
    const { code, json } = await sumduelJson("sweep examples/starters/region.js --claim O(log(log(n)))");
    expect([code, json.growth[0].drifts]).toEqual([1, true]);
    expect(json.rows.every(({ verdict }) => verdict === "survived")).toBe(true);
  });

  it("is no pass if a limit leaves too few points", async () => {
    const hangs =
      "export default (list) => { while (list.n > 100); let sum = 0; for (let i = 1; i <= list.n; i++) sum += list.query(i); return sum; };";
    const cwd = folder({ "hangs.js": hangs });
    const { code, json } = await sumduelJson("sweep hangs.js --claim O(n) --timeout 0.5", { cwd });
    expect([code, json.growth[0].drifts]).toEqual([3, null]);
    expect(sweepReport(json)).toMatch(/^THE CLAIM IS NOT SHOWN/);
  });

  it.each([
    [{ claim: "O(1)", n: "1e6" }, /cannot show growth.*--n 1e3\.\.1e15/s],
    [{ claim: "O(1)", n: "1e6..1e9" }, /cannot show growth/],
    [{ claim: "O(1)", epsilon: "0.1,0.01" }, /--epsilon 0\.5\.\.0\.001/],
    [{ claim: "O(log(eps))" }, /not positive/],
    [{ claim: "O(m)" }, /"m" is unknown/],
  ])("refuses %j", async (options, pattern) => {
    await expect(sweep(["coreset"], options)).rejects.toThrow(pattern);
  });
});

describe("an adversary's bound", () => {
  const flat = (bound) =>
    join(folder({ "flat.js": `export default () => ({ value: () => 1, bound: ${bound} });` }), "flat.js");
  const surfaces = (result) => [sweepReport(result, 200), svgPlot(chartOf(result))];

  it("is a claim if a user states it, and a broken one if a duel beats it", async () => {
    for (const [bound, name] of [
      [2, "claimed bound"],
      [3, "broken claim"],
    ]) {
      const [report, svg] = surfaces(await sweep(["endpoints"], { vs: flat(bound), n: "10,100,1000" }));
      for (const text of [report, svg])
        expect([text.includes(name), text.includes("lower bound")]).toEqual([true, false]);
      expect(report.startsWith("BROKEN CLAIM")).toBe(bound === 3);
    }
  });

  it("is not broken by a duel that was lost, nor by trials on one list", async () => {
    for (const options of [{}, { trials: 2 }])
      expect(sweepReport(await sweep(["prefix"], { vs: flat(500), n: "1000", ...options }))).not.toMatch(
        /broken/i,
      );
  });

  it("is seen to grow beside an algorithm that is far above it", async () => {
    const report = sweepReport(await sweep(["fu"], { vs: "blocks", n: "1e3..1e10" }));
    expect(report.split("\n").filter((row) => /[┤│].*──/.test(row)).length).toBeGreaterThanOrEqual(4);
  });
});

it("marks a rounded figure, and no exact one", async () => {
  const report = sweepReport(await sweep(["coreset"], { n: "1e6,12345678", claim: "log(n)" }));
  expect(report).toMatch(/^ +1e6 +7 +≈13\.82 /m);
  expect(report).toMatch(/^ +≈1\.23e7 /m);
});
