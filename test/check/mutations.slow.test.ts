// Small slips made in the source of the correct built-ins. `check` must catch each, unless it is harmless.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { audit, check } from "sumduel";
import { expect, it } from "vitest";
import { folder, ROOT } from "../helpers/cli.js";

async function checkMutant(algorithm, file, from, to) {
  const root = folder();
  cpSync(join(ROOT, "src"), join(root, "src"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  const path = join(root, "src", file.includes("/") ? "" : "algorithms", `${file}.ts`);
  const source = readFileSync(path, "utf8");
  expect(source).toContain(from);
  writeFileSync(path, source.replace(from, to));
  const name = algorithm.replace(/-(.)/, (_, letter) => letter.toUpperCase());
  const problem = /region|search/.test(algorithm) ? "region" : "sum";
  return check(`${join(root, "src", "algorithms", `${algorithm.replace(/-region$/, "")}.ts`)}#${name}`, {
    problem,
  });
}

// biome-ignore format: one line a mutation
it.each([
  ["a rung skipped", "coreset", "coreset", "ranks.slice(1)", "ranks.slice(1).filter((_, at) => at !== 30)"],
  ["the last rung skipped", "coreset", "coreset", "ranks.slice(1)", "ranks.slice(1, -1)"],
  ["d³ for d²", "coreset", "coreset", "exact.d.mul(exact.d)", "exact.d.mul(exact.d).mul(exact.d)"],
  ["ceiling for floor", "coreset", "game/rank-ladder", "(rank * num) / den + 1n", "(rank * num + den - 1n) / den + 1n"],
  ["the wrong end of the range", "bracket", "staircase", "return this.settled ?", "return this.settled ? low : false ?"],
  ["d³ for d²", "bracket", "staircase", "this.D = d.mul(d)", "this.D = d.mul(d).mul(d)"],
  ["a gap one too short", "bracket", "bracket", "lower.rank - upper.rank - 1n", "lower.rank - upper.rank - 2n"],
  ["the last rung skipped", "ladder", "ladder", "at > 0 &&", "at > 1 &&"],
  ["the wrong end of the class", "ladder-region", "ladder", "(starts[above] ?? list.n + 1n) - 1n", "starts[above - 1] ?? 0n"],
  ["d² for d", "ladder-region", "ladder", "rankLadder(list.n, d)", "rankLadder(list.n, d.mul(d))"],
  ["the wrong end of the range", "fu-region", "fu", "return high;", "return low;"],
  ["the end left in", "fu-region", "fu", "least(low * low, end) - 1n", "least(low * low, end) - 2n"],
  ["> for ≥", "binary-search", "binary-search", ".ge(threshold)", ".gt(threshold)"],
  ["no division by 1 + δ", "fu", "fu", "sum.div(factor)", "sum"],
  ["too much dropped", "fu", "fu", "div(3n * list.n)", "div(3n)"],
  ["the first entry skipped", "scan", "scan", "position = 1n", "position = 2n"],
])("catches %s in %s", async (_, ...mutation) => {
  const { verdict, counterexample, report } = await checkMutant(...mutation);
  expect(verdict, report).toBe("refuted");
  expect([audit(counterexample).stands, counterexample.reproduced]).toEqual([true, true]);
});

// biome-ignore format: one line a mutation
it.each([
  // The rungs are closer than they need be, so U ≤ d·L ≤ d²·L.
  ["d for d²", "coreset", "coreset", "exact.d.mul(exact.d)", "exact.d"],
  // Any rank inside the gap keeps the account exact, and it still stops only once settled.
  ["the arithmetic mean for the geometric", "bracket", "bracket", "isqrt(upper.rank * lower.rank)", "(upper.rank + lower.rank) / 2n"],
])("passes %s in %s, which is still correct", async (_, ...mutation) => {
  const { verdict, report } = await checkMutant(...mutation);
  expect(verdict, report).toBe("passed");
});
