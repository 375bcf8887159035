import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { algorithms, audit, check, duel } from "sumduel";
import { sortedRuns } from "sumduel/testing";
import { describe, expect, it } from "vitest";
import { bestNeed } from "../../src/algorithms/best-need.js";
import { ALGORITHMS } from "../../src/catalog.js";
import { readSettings } from "../../src/options/settings.js";
import { failureRate } from "../../src/support/failure-rate.js";
import { CLI, expectRefusal, folder, ROOT, sumduel, sumduelJson } from "../helpers/cli.js";
import { withFullEffort } from "../helpers/effort.js";

const examples = { cwd: join(ROOT, "examples") };
const flat = (text) => text.replace(/\s+/g, " ");

function mean(list, positions) {
  return (positions.reduce((sum, position) => sum + list.query(position), 0) / positions.length) * list.n;
}
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

describe("refutes", () => {
  it("fu-printed on three entries, with a certificate, a command and a test that all repeat it", async () => {
    const cwd = folder();
    const { code, json } = await sumduelJson("check fu-printed --epsilon 0.1 --save found.json --verbose", {
      cwd,
    });
    expect({ code, ...json }).toMatchObject({
      code: 1,
      verdict: "refuted",
      randomized: false,
      counterexample: { n: "3", answer: "120/43" },
    });
    expect((await sumduel("audit found.json", { cwd })).code).toBe(0);

    const command = json.command.replace("sumduel", `"${process.execPath}" "${CLI}"`);
    expect(JSON.parse(execSync(`${command} --json || true`, { encoding: "utf8" }))).toEqual(
      json.counterexample,
    );
    const body = /async \(\) => \{\n([\s\S]*)\n {2}\}, /.exec(json.report)[1];
    await expect(
      new Function("duel", "expect", `return (async () => {${body}})()`)(duel, expect),
    ).rejects.toThrow(/'wrong' to be 'survived'/);
  });

  it.each([
    [
      "scales up the first 10,000",
      (list) => mean(list, upTo(Math.min(list.n, 10_000))),
      /never read the last entry/,
    ],
    [
      "strides past 10,000",
      (list) =>
        mean(
          list,
          upTo(Math.min(list.n, 10_000)).map((at, _, all) => Math.ceil((at * list.n) / all.length)),
        ),
      /There it never read X\[n − \d+\] to X\[n − 1\]/,
    ],
  ])("an estimator that %s, near n = 10,001", async (_, estimator, mistake) => {
    withFullEffort();
    const { verdict, counterexample, report } = await check(estimator);
    expect([verdict, audit(counterexample).stands]).toEqual(["refuted", true]);
    expect(Number(counterexample.n)).toBeLessThan(12_000);
    expect(flat(report)).toMatch(mistake);
    expect(flat(report)).toMatch(/bracket, is right on this list/);
  });

  it("an estimator that only begins to guess past the query limit of the gauntlet", async () => {
    const late = (list, parameters) =>
      list.n <= 5e6 ? algorithms.scan(list, parameters) : list.n * list.query(1);
    expect(await check(late)).toMatchObject({ verdict: "refuted", ground: "answer" });
  });

  it("a guess past that limit that blocks cannot fault", async () => {
    const late = (list, all) =>
      list.n <= 1e6 ? algorithms.scan(list, all) : algorithms.bracket(list, { ...all, budget: 150 });
    expect((await check(late)).verdict).toBe("refuted");
  });

  it("an engineer's stride, saying how wrong it gets, where, and what does better", async () => {
    const { code, text } = await sumduel("check stride.ts --min 5 --max 2000", examples);
    expect(code).toBe(1);
    expect(text).toMatch(/1\.399× too (low|high)/);
    expect(text).toMatch(
      /only 1,000 queries, an algorithm can still be within 1\.0\d+× on every list.* two-pass does so/,
    );
  });

  it("a binary search at the length where its midpoint overflows", async () => {
    const { verdict, counterexample } = (
      await sumduelJson("check lower-bound.js#lowerBound --array --problem region --timeout 1", examples)
    ).json;
    expect(verdict).toBe("refuted");
    expect(Math.log2(counterexample.n)).toBeGreaterThanOrEqual(30);
    expect(Math.log2(counterexample.n)).toBeLessThanOrEqual(32);
  });

  it("a region search that takes > for ≥", async () => {
    const strict = (array, threshold) => array.length - array.filter((value) => value > threshold).length;
    expect(await check(strict, { array: true, problem: "region", threshold: 2.5, maxN: 100 })).toMatchObject({
      verdict: "refuted",
      list: [{ length: "1", first: "2.5" }],
    });
  });
});

describe("passes", () => {
  const correct = Object.entries(ALGORITHMS)
    .filter(([, { standing }]) => standing !== "flawed")
    .map(([name]) => name);
  it.each(correct)("%s", async (name) => {
    // It is costly, so with less effort it never reaches the generated lists.
    if (name === "scan") withFullEffort();
    const { verdict, report, randomized } = await check(name, { seed: name.length, verbose: true });
    expect([verdict, randomized], report).toEqual(["passed", ALGORITHMS[name].standing === "randomized"]);
    expect(flat(report)).toMatch(/evidence, not proof.*Cost: at n.*tiny lists.*generated lists/);
  });

  it.each(correct.filter((name) => ALGORITHMS[name].standing === "correct"))(
    "%s on generated lists, at any seed, ε and promise",
    async (name) => {
      const [problem] = ALGORITHMS[name].solves;
      const promises =
        problem === "sum"
          ? [
              {},
              ...(name === "optimal"
                ? []
                : [{ ratio: 7.5 }, { min: 5, max: 2000 }, { min: 0.25, max: 0.75 }]),
            ]
          : [{ threshold: 2.5 }];
      const cases = fc.constantFrom(...promises).chain((promise) =>
        fc
          .record({
            list: sortedRuns({ problem, ...promise, maxN: { scan: 300, optimal: 12 }[name] ?? 1e15 }),
            epsilon: fc.constantFrom(0.05, 0.1, 0.8, 1, 9, 1e9),
          })
          .map((rest) => ({ ...promise, ...rest })),
      );
      const property = fc.asyncProperty(
        cases,
        async (options) =>
          (await duel(name, { ...options, tolerance: 0, reference: false })).verdict === "survived",
      );
      for (const seed of [1, 2, 3, 4, 5]) await fc.assert(property, { seed, numRuns: 80 });
    },
  );

  it("a coreset in doubles, with negative outside its promise and rounding not counted", async () => {
    const { json } = await sumduelJson("check coreset.ts --d 1.3", examples);
    expect(json.verdict).toBe("passed");
    const lost = json.duels.filter(({ verdict }) => verdict !== "survived");
    expect(lost.filter(({ outsidePromise }) => outsidePromise).map(({ adversary }) => adversary)).toEqual([
      "negative",
    ]);
    expect(lost.filter(({ outsidePromise, rounding }) => !outsidePromise && !rounding)).toEqual([]);
  });

  it("a signed scan in doubles, and says where the search stopped and what it costs", async () => {
    const { verdict, report } = await check((array) => array.reduce((sum, value) => sum + value), {
      array: true,
      problem: "signed-sum",
      maxN: 1e6,
    });
    expect(verdict, report).toBe("passed");
    expect(flat(report)).toMatch(/reads every entry.*search stopped at n = 10\^6.*does not count against it/);
  });

  it("an algorithm in doubles as far as doubles go", async () => {
    const { json } = await sumduelJson("check coreset.ts --max-n 2^100", examples);
    expect([json.verdict, json.reached.n]).toEqual(["passed", "1000000000000000"]);
    expect(flat(json.report)).toMatch(/search ended.*list\.exact/);
  });
});

describe("is fair to randomised algorithms", () => {
  const flaky = (chance) => (list, parameters) =>
    parameters.random() < chance ? -1 : algorithms.coreset(list, parameters);

  it("refutes uniform-sample by its failure rate on one list", async () => {
    const { verdict, ground, failureRate, counterexample, report } = await check("uniform-sample");
    expect([verdict, ground, audit(counterexample).stands, failureRate.low > 1 / 3]).toEqual([
      "refuted",
      "failure-rate",
      true,
      true,
    ]);
    expect(flat(report)).toMatch(/fresh seeds failed: a rate of .* at 99% confidence/);
  });

  it.each([
    [0.3, undefined, "passed"],
    [0.6, undefined, "refuted"],
    [0.3, "5%", "refuted"],
  ])("failing %d of the time, with %s allowed, is %s", async (chance, failureRate, verdict) => {
    expect(await check(flaky(chance), { failureRate, maxN: 1000 })).toMatchObject({
      verdict,
      randomized: true,
    });
  });

  it("refutes a rate six points over the limit, on long lists with few large entries only", async () => {
    const fewRounds = (list, { d, threshold, random }) => {
      let [low, high] = [0, list.n];
      for (let round = 0; round < 0.6 * Math.log2(list.n) + 8 && high > low * d; round++) {
        const rank = low + 1 + Math.floor(random() * (high - low));
        if (list.query(list.n - rank + 1) >= threshold) low = rank;
        else high = rank - 1;
      }
      return list.n - high + 1;
    };
    expect(await check(fewRounds, { problem: "region" })).toMatchObject({ ground: "failure-rate" });
  });

  it("says when the limit lies within the interval", async () => {
    const reportAt = async (chance) => flat((await check(flaky(chance), { maxN: 100 })).report);
    expect(await reportAt(0.33)).toMatch(/^PASSED.*may yet be over the limit/);
    expect(await reportAt(0.05)).not.toMatch(/may yet be over/);
  });

  it("notices coin flips that it cannot see", async () => {
    let runs = 0;
    const hidden = (list, parameters) => (++runs % 97 === 0 ? -1 : algorithms.coreset(list, parameters));
    expect(await check(hidden, { maxN: 1000 })).toMatchObject({ verdict: "passed", randomized: true });
  });

  it("passes a seeded sampler in Python", async () => {
    expect((await sumduelJson("check sampler.py", examples)).json).toMatchObject({
      verdict: "passed",
      randomized: true,
    });
  });

  it("gives the Clopper–Pearson interval", () => {
    const { low, high } = failureRate(3, 10, 0.025);
    expect([low.toFixed(4), high.toFixed(4)]).toEqual(["0.0667", "0.6525"]);
  });
});

describe("grades", () => {
  const coreset = readFileSync(join(examples.cwd, "coreset.ts"), "utf8");

  it("many files, a row for each, the broken ones included", async () => {
    const files = {
      "good.ts": coreset,
      "=wrong.js": "export default (list) => list.n * list.query(1)",
      "typo.ts": "export default (",
      "hangs.js": "export default () => { for (;;); }",
      "zero.js": "export default (list) => list.query(0)",
    };
    const cwd = folder(files);
    const names = [...Object.keys(files), "./missing.py"];
    const { code, json } = await sumduelJson(
      ["check", ...names, "--csv", "marks.csv", "--timeout", "1", "--max-n", "1e4"],
      { cwd },
    );
    const { data } = Papa.parse(readFileSync(join(cwd, "marks.csv"), "utf8"), {
      header: true,
      skipEmptyLines: true,
    });
    expect(data.map(({ algorithm, verdict, cause }) => [algorithm, verdict, cause])).toEqual([
      ["good.ts", "passed", ""],
      ["'=wrong.js", "refuted", ""],
      ["typo.ts", "fault", ""],
      ["hangs.js", "fault", "timeout"],
      ["zero.js", "fault", "bad-query"],
      ["./missing.py", "fault", ""],
    ]);
    expect([code, json.map(({ algorithm }) => algorithm)]).toEqual([1, names]);
    expectRefusal(await sumduel("check good.ts --csv marks.csv", { cwd }), /already exists/);
  });

  it.each([
    ["coreset", "1x", "passed"],
    ["ladder-region", "1x", "passed"],
    ["fu", "3x", "refuted"],
    ["scan", "3x", "refuted"],
    ["binary-search", 20, "passed"],
    ["binary-search", 19, "refuted"],
  ])("%s under --max-queries %s is %s", async (name, maxQueries, verdict) => {
    expect(await check(name, { maxQueries, maxN: 1e6 })).toMatchObject({
      verdict,
      ground: verdict === "passed" ? null : "cost",
    });
  });

  it("against a guarantee that ladder really keeps under a ratio", async () => {
    const property = fc.asyncProperty(sortedRuns({ ratio: 20, maxN: "2^200" }), async (list) => {
      const { n, queries } = await duel("ladder", { list, ratio: 20, reference: false });
      const need = bestNeed(readSettings({ n, ratio: 20 }));
      fc.pre(need.algorithm === "ladder");
      expect(queries.length).toBeLessThanOrEqual(need.queries);
    });
    await fc.assert(property);
  });
});
