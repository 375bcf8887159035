import { describe, expect, it } from "vitest";
import { readOptions } from "../../../src/options/options.js";
import { withRunner } from "../../../src/players/runner.js";
import { svgPlot } from "../../../src/verify/plot/svg-plot.js";
import { chartOf } from "../../../src/verify/sweep/chart.js";
import { sweepReport } from "../../../src/verify/sweep/report.js";
import { runSweep } from "../../../src/verify/sweep/sweep.js";
import { folder, sumduel } from "../../helpers/cli.js";

const sweep = (algorithms, options) =>
  withRunner({}, (runner) => runSweep(runner, algorithms, readOptions("sweep", options)));

describe("a figure", () => {
  it("has no plot of two points", async () => {
    const two = await sweep(["coreset"], { n: "10,100" });
    expect(sweepReport(two)).not.toContain("└");
    expect(svgPlot(chartOf(two))).not.toContain("log scale");
  });

  it("labels an axis in one notation, and does not flatten most of its curves", async () => {
    const chart = chartOf(await sweep(["fu", "coreset", "bracket"], { vs: "harmonic", n: "1e4..1e9", d: 2 }));
    expect(chart.x.ticks.map(({ label }) => label)).toEqual(["1e4", "1e5", "1e6", "1e7", "1e8", "1e9"]);
    for (const { points } of chart.curves) expect(points.at(-1).y).toBeGreaterThan(0.2);
  });

  it("gives an algorithm one colour, whatever it meets and stands beside, and can leave out the title", async () => {
    const colours = async (algorithms, vs) => {
      const svg = svgPlot(chartOf(await sweep(algorithms, { vs, n: "10,100,1000" }), { title: false }));
      expect(svg).not.toContain("Queries against");
      return [...new Set(svg.match(/(?<=<path [^>]*fill=")#\w+/g))];
    };
    const both = await colours(["bracket", "coreset"], "blocks,harmonic");
    expect(both).toHaveLength(2);
    expect(await colours(["coreset"], "harmonic")).toEqual([both[1]]);
  });
});

describe("--claim", () => {
  it("passes a point on the claim, and fails one above it", async () => {
    const options = { vs: "harmonic", d: 2, n: "2^10,2^20,2^30" };
    const on = await sweep(["coreset"], { ...options, claim: "log(n)/log(d^2)" });
    expect(on.rows.map(({ queries, aboveClaim }) => [queries, aboveClaim])).toEqual([
      [5, false],
      [10, false],
      [15, false],
    ]);
    expect(chartOf(on).bounds.map(({ label }) => label)).toEqual([
      "lower bound of harmonic",
      "claim log(n)/log(d^2)",
    ]);
    const { code, text } = await sumduel(
      "sweep coreset --vs harmonic --d 2 --n 2^10,2^20,2^30 --claim 10/eps",
    );
    expect([code, text]).toEqual([
      1,
      expect.stringMatching(/^ABOVE THE CLAIM at 1 of 3 points: .* read 15 /),
    ]);
  });

  it.each([
    ["endpoints", 1],
    ["scan --budget 5", 1],
    ["boom.js", 3],
  ])("is not borne out by %s, which gives no right answer", async (algorithm, exit) => {
    const cwd = folder({ "boom.js": "export default () => { throw new Error('boom'); };" });
    const { code, stdout } = await sumduel(`sweep ${algorithm} --vs polygon --n 10,100,1000 --claim 5`, {
      cwd,
    });
    expect([code, stdout]).toEqual([
      exit,
      expect.stringMatching(/^THE CLAIM IS NOT SHOWN: .* at 3 of them/s),
    ]);
  });

  it.each([
    ["log(ratio)", /Add --ratio/],
    ["3*m", /"m" is unknown/],
    ["1/log(n)", /no value at n = 1,/],
  ])("refuses %s", async (claim, pattern) => {
    await expect(sweep(["coreset"], { n: "1,2", claim })).rejects.toThrow(pattern);
  });
});
