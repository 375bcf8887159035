import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { activate } from "../../../src/game/active-adversary.js";
import { isRight } from "../../../src/game/problems/rules.js";
import { readOptions } from "../../../src/options/options.js";
import { readSettings } from "../../../src/options/settings.js";
import { withRunner } from "../../../src/players/runner.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { runSweep } from "../../../src/verify/sweep/sweep.js";
import { markTask } from "../../../src/verify/sweep/truth.js";
import { sumduelJson } from "../../helpers/cli.js";

const sweep = (algorithms, options) =>
  withRunner({}, (runner) => runSweep(runner, algorithms, readOptions("sweep", options ?? {})));
const column = (rows, algorithm, field) =>
  rows.filter((row) => row.algorithm === algorithm).map((row) => row[field]);

describe("--trials", () => {
  it("passes sampled-bracket under the deterministic bound, and refutes uniform-sample", async () => {
    const args =
      "sweep sampled-bracket uniform-sample --vs harmonic --n 1e7 --epsilon 0.01,0.001 --trials 30";
    const { code, json } = await sumduelJson(args);
    const sampled = (field) => column(json.rows, "sampled-bracket", field);
    expect([sampled("queries"), sampled("bound")]).toEqual([
      [287, 1199],
      ["613", "4954"],
    ]);
    expect(sampled("verdict")).toEqual(["survived", "survived"]);
    expect(sampled("trials")[0]).toMatchObject({ trials: 30, failures: 0, unsettled: 0 });
    expect(column(json.rows, "uniform-sample", "verdict")).toEqual(["wrong", "wrong"]);
    expect(code).toBe(1);
  });

  it("works where the list could never be added up", async () => {
    const { rows } = await sweep(["sampled-bracket"], {
      vs: "harmonic",
      n: "2^200",
      epsilon: "0.05",
      trials: 5,
    });
    expect(rows[0]).toMatchObject({ verdict: "survived", trials: { failures: 0, unsettled: 0 } });
  });

  const flaky =
    (share) =>
    (list, { random }) =>
      random() < share ? random() : list.n * 7;
  it.each([
    [0.1, {}, "survived"],
    [0.1, { failureRate: "1%" }, "wrong"],
    [0.6, {}, "wrong"],
    [1, { trials: 2 }, "undecided"],
  ])("judges one that fails %d of its seeds, with %o, as %s", async (share, options, verdict) => {
    const list = [{ length: 1000, first: 7 }];
    const [row] = (await sweep([flaky(share)], { list, trials: 200, ...options })).rows;
    expect(row).toMatchObject({ verdict, randomized: true, queries: 0 });
    expect(row.trials.low).toBeLessThanOrEqual(share);
    expect(row.trials.high).toBeGreaterThanOrEqual(share);
  });

  it("marks each answer as the list's true measure does, even at the very limit", () => {
    const entries = fc.array(fc.integer({ min: -20, max: 200 }), {
      minLength: 1,
      maxLength: 60,
      size: "max",
    });
    fc.assert(
      fc.property(entries, fc.constantFrom("sum", "signed-sum", "region"), (given, problem) => {
        const list = given
          .map((entry) => (problem === "signed-sum" ? entry - 90 : Math.max(entry, 0)))
          .sort((a, b) => a - b);
        const settings = readSettings({ problem, n: list.length, tolerance: 0 });
        const truth = Exact.from(
          list.reduce((sum, entry) => sum + (problem === "region" ? Math.sign(entry) : entry), 0),
        );
        const answers =
          problem === "region"
            ? list.map((_, at) => Exact.from(at + 1))
            : ["-1", "0", "0.5", "0.909", "10/11", "1", "1.1", "1.1001", "3"].map((share) =>
                truth.mul(share),
              );
        const adversary = activate(() => ({ value: (i) => list[Number(i) - 1] }), settings);
        expect(markTask.run(adversary, settings, { answers, seen: [] })).toEqual(
          answers.map((answer) => (isRight(settings, truth, answer) ? "right" : "wrong")),
        );
      }),
    );
  });

  it("refuses a list that changes with the seed", async () => {
    const vs = ({ seed }) => ({ value: (i) => i + BigInt(seed) });
    await expect(sweep(["uniform-sample"], { vs, n: 100, trials: 3 })).rejects.toThrow(
      /change with the seed/,
    );
  });
});
