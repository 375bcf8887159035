// Bugs that show only on lists of one kind. Each file's first line says what its bug is.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { audit, check, duel } from "sumduel";
import { expect, it } from "vitest";
import { ROOT } from "../helpers/cli.js";
import { needsToolsFor } from "../helpers/tools.js";

const FOLDER = join(ROOT, "test", "fixtures", "algorithms", "targeted");

it.each(readdirSync(join(FOLDER, "wrong")))("refutes %s", async (file) => {
  needsToolsFor(file);
  const path = join(FOLDER, "wrong", file);
  const { verdict, report, counterexample, list, clearest } = await check(path);
  expect(verdict, report).toBe("refuted");
  expect(audit(counterexample).stands).toBe(true);
  for (const shown of clearest ? [list, clearest.list] : [list]) {
    const again = await duel(path, { list: shown, seed: counterexample.seed, reference: false });
    expect(["wrong", "forced"]).toContain(again.verdict);
  }
});

it.each(readdirSync(join(FOLDER, "right")))("passes %s", async (file) => {
  const { verdict, report, secondCall } = await check(join(FOLDER, "right", file), { maxN: 1000 });
  expect([verdict, secondCall !== null], report).toEqual(["passed", file === "keeps-reads.js"]);
});
