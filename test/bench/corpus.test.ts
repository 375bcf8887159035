// Algorithms with natural bugs, and right ones in varied styles. SUMDUEL_SEEDS=1,2,3 tries them all under each seed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { audit, check, duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { ROOT } from "../helpers/cli.js";

const FOLDER = join(ROOT, "test", "fixtures", "algorithms");
const corpus = JSON.parse(readFileSync(join(FOLDER, "index.json"), "utf8"));
const asked = process.env.SUMDUEL_SEEDS?.split(",").map(Number);
/** Each algorithm gets other seeds than its neighbours, so that few runs still meet many seeds. */
const withSeeds = (right, count) =>
  corpus
    .filter((entry) => entry.right === right)
    .flatMap((entry, at) =>
      (asked ?? Array.from({ length: count }, (_, more) => 1000 * (at + 50 * more))).map((seed) => ({
        ...entry,
        seed,
      })),
    );

/** The causes that an experiment can single out. For any other bug, naming one would be a wrong guess. */
const CAUSES = {
  "array-region-first-match": ["threshold", null],
  "cache-key-wraps": ["overflow", null],
  "float32-samples": ["few-digits", "overflow", null],
  "int32-block-width": ["overflow"],
  "region-fuzzy-threshold": ["threshold"],
  "region-root-stalls": ["endless-loop"],
  "region-shifted-midpoint": ["overflow"],
  "region-strict-comparison": ["threshold"],
  "rounds-answer": ["small-values"],
  "tiny-means-zero": ["small-values"],
};
const screenLines = (report) =>
  report
    .trimEnd()
    .split("\n")
    .reduce((lines, line) => lines + Math.max(1, Math.ceil(line.length / 80)), 0);

describe("fails", () => {
  it.each(withSeeds(false, 2))("$file under seed $seed", async ({ file, array, seed }) => {
    const path = join(FOLDER, file);
    const { verdict, report, counterexample, list, mistake } = await check(path, { array, seed, timeout: 2 });
    expect(verdict, report).not.toBe("passed");
    expect(audit(counterexample).stands).toBe(true);
    expect(CAUSES[/([\w-]+)\.\w+$/.exec(file)[1]] ?? [null], report).toContain(mistake);
    expect(screenLines(report.replaceAll(FOLDER, "")), report).toBeLessThanOrEqual(24);
    const again = await duel(path, { array, list, seed: counterexample.seed, timeout: 1, reference: false });
    expect(again.verdict).toBe(counterexample.verdict);
  });
});

describe("passes", () => {
  it.each(withSeeds(true, 1))("$file under seed $seed", async ({ file, array, seed }) => {
    const { verdict, report, failsAt } = await check(join(FOLDER, file), { array, seed, timeout: 2 });
    expect([verdict, failsAt], report).toEqual(["passed", null]);
    expect(screenLines(report)).toBeLessThanOrEqual(24);
  });
});
