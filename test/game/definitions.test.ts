// Each problem, adversary, option and language is defined in one place, and the rest follows from it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { check, duel, Exact, UsageError, verify } from "sumduel";
import { sortedRuns } from "sumduel/testing";
import { describe, expect, it } from "vitest";
import { rulesOf } from "../../src/game/problems/rules.js";
import { lengthOf, readerOf, toStretches } from "../../src/game/stretches.js";
import { PROBLEMS } from "../../src/game/types.js";
import { optionsOf } from "../../src/options/options.js";
import { readSettings } from "../../src/options/settings.js";
import { flagOf } from "../../src/support/messages/wording.js";
import { table } from "../../src/support/text/layout.js";
import { unstyled } from "../../src/support/text/line.js";
import { folder, ROOT, sumduel, sumduelJson } from "../helpers/cli.js";
import { watching } from "../ui/support/drive.js";

describe("a problem", () => {
  it.each(PROBLEMS)("%s measures by weight, and its extreme lists reach its envelope", (problem) => {
    const property = fc.property(sortedRuns({ problem, maxN: 30 }), fc.nat(2 ** 30), (given, mask) => {
      const list = toStretches(given);
      const settings = readSettings({ problem, n: lengthOf(list) });
      const rules = rulesOf(settings);
      const entries = Array.from({ length: Number(settings.n) }, (_, at) => ({
        index: BigInt(at + 1),
        value: readerOf(list)(BigInt(at + 1)),
      }));
      const weights = entries.reduce((sum, { value }) => sum.add(rules.weight(settings, value)), Exact.ZERO);
      expect(String(rules.totalOf(settings, list))).toBe(String(weights));
      const read = entries.filter((_, at) => (mask >> at) & 1);
      const { low, high } = rules.envelope(settings, read);
      const [light, heavy] = rules.extremeLists(settings, read).map((end) => rules.totalOf(settings, end));
      expect([(low ?? light).eq(light), (high ?? heavy).eq(heavy)]).toEqual([true, true]);
    });
    fc.assert(property);
  });

  it("is not tested by name anywhere in the source", () => {
    const byName = /[=!]== "(sum|signed-sum|region)"|(includes\(|case )"(sum|signed-sum|region)"/;
    const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    expect(files.filter((name) => byName.test(readFileSync(join(ROOT, "src", name), "utf8")))).toEqual([]);
  });
});

describe("an adversary's file", () => {
  it("has a bad picture reported, and its text kept as text", async () => {
    const cwd = folder({
      "odd.js": `export const about = { story: "Hidden \\x1b[31m plan" };
        export default () => ({ value: (i) => i, picture: () => ({ rows: [{ label: "x", spans: [{ from: 1, to: 2, look: "red" }] }] }) });`,
    });
    const user = await watching("stride", { vs: join(cwd, "odd.js"), n: 100 });
    await user.sees(/Its picture\(\) failed.*Hidden \\x1b\[31m plan/);
  });

  it("keeps its proof when its state holds an Exact", async () => {
    const source = (wrap) => `import { Exact } from "sumduel";
      const wrap = ${wrap};
      export default ({ n }) => ({ bound: 1, start: [wrap(1n), wrap(n)], reply([zero, one], i) {
        const [low, high] = [BigInt(zero), BigInt(one)];
        if (i <= low || i >= high) return [i <= low ? 0 : 1, [zero, one]];
        return i - low < high - i ? [0, [wrap(i), one]] : [1, [zero, wrap(i)]];
      } });`;
    const cwd = folder({ "exact.js": source("Exact.from"), "plain.js": source("BigInt") });
    const results = [];
    for (const name of ["exact.js", "plain.js"])
      results.push((await sumduelJson(`verify ${name} --n 40 --d 1.01`, { cwd })).json.results[0]);
    expect(results.map(({ basis, fewest }) => [basis, fewest])).toEqual([
      ["proof", 7],
      ["proof", 7],
    ]);
  });
});

describe("an option", () => {
  it.each([
    [() => check("fu", { maxN: 0 }), /^maxN must be a whole number/],
    [() => check("fu", { failureRate: 2 }), /^failureRate must be/],
    [() => duel("fu", { d: 2, epsilon: 1 }), /^d and epsilon set the same thing/],
    [() => duel("fu", { array: true }), /^array: true is for/],
    [() => duel("coreset", { n: "2^4096", epsilon: 1e-9 }), /smaller n or a larger epsilon/],
    [() => verify(undefined, { claim: 3 }), /^claim is a figure/],
    [async () => sortedRuns({ min: 3, max: 2 }), /^min: 3 is above max: 2/],
  ])("is named as an option in the library's error %#", async (call, message) => {
    const error = await call().catch((thrown) => thrown);
    expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringMatching(message)]);
    expect(error.message).not.toContain("--");
  });

  it("leaves the caller's own text alone in an error", async () => {
    await expect(duel("./my --n file.ts")).rejects.toThrow("./my --n file.ts");
  });

  it("is in --help, in groups with the common ones first", async () => {
    const { stdout } = await sumduel("check --help");
    expect(stdout.match(/^\S.*:$/gm).slice(0, 2)).toEqual([
      "Common options:",
      "The problem and its promise:",
    ]);
    expect(optionsOf("check").filter(([name]) => !stdout.includes(`  ${flagOf(name)}`))).toEqual([]);
  });
});

it.each(["fu", "mine.js"])(
  "a saved duel of %s remembers that it was outside the promise",
  async (algorithm) => {
    const cwd = folder({ "mine.js": "export default (list) => list.query(list.n);" });
    await sumduel(`duel ${algorithm} --vs negative --n 6 --save o.json`, { cwd });
    expect((await sumduel("watch o.json", { cwd })).text).toContain("assumes that no entry is negative");
  },
);

it("lines a table up on wide characters", () => {
  const rows = [
    ["課題.py", "1"],
    ["é.py", "22"],
    ["🙂", "3"],
  ];
  expect(table(rows, "lr").map(unstyled)).toEqual(["課題.py   1", "é.py     22", "🙂        3"]);
});
