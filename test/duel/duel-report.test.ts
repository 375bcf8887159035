import { expect, it } from "vitest";
import { ADVERSARY_NAMES, adversaryEntry } from "../../src/catalog.js";
import { parseCertificate } from "../../src/certificate/schema.js";
import { certify } from "../../src/duel/certify.js";
import { fromCertificate } from "../../src/duel/from-certificate.js";
import { duelReport } from "../../src/duel/report/duel-report.js";
import { played } from "./played.js";

it.each(ADVERSARY_NAMES)("fits 24 lines, with at most three remarks, against %s", async (vs) => {
  const isRegion = adversaryEntry(vs).problem[0] === "region";
  const algorithms = isRegion
    ? ["fu-region-printed", "random-classes"]
    : ["stride", "uniform-sample", "darts"];
  for (const algorithm of algorithms) {
    for (const budget of [undefined, 2]) {
      const report = duelReport(await played(algorithm, { vs, budget, seed: 3, failureRate: 0.1 }));
      const lines = report.trimEnd().split("\n");
      expect(lines.length, report).toBeLessThanOrEqual(24);
      expect(lines.filter((line) => line.startsWith("- ")).length).toBeLessThanOrEqual(3);
    }
  }
});

it("leads with what happened on the list that was played, and --verbose has the rest", async () => {
  const duel = await played("darts", { vs: "cells", seed: 3, failureRate: 0.1 });
  expect(duelReport(duel)).toMatch(
    /^On the list that cells picked at random \(seed 3\), darts is right[\s\S]*?\nFORCED/,
  );
  expect(duelReport(duel)).toContain("rows not shown");
  expect(duelReport(duel, { verbose: true })).not.toContain("rows not shown");
});

it("states a built-in's lower bound as a fact, and that of a user's adversary as a claim", async () => {
  const reportAgainst = async (vs) => duelReport(await played("endpoints", { vs, n: 1000 }));
  expect(await reportAgainst("blocks")).toMatch(/lower bound is \d+: it beats every/);
  const mine = await reportAgainst("./examples/one-spike.ts");
  expect(mine).toMatch(/claims a lower bound of \d+/);
  expect(mine).not.toContain("beats every");
});

it.each([
  [{ vs: "blocks", n: 1000 }, "X[n] was never read, so the sum could be as large as you like"],
  [
    { vs: "region", n: 1000, max: 1 },
    "the sum may be 980, and the answer given, 0, is not within any factor",
  ],
])("says why no ε would make an answer right: %o", async (given, reason) => {
  const report = duelReport(await played("prefix", given), { verbose: true });
  expect(report.replace(/\s+/g, " ")).toContain(`No larger ε would help: ${reason}`);
});

it("says that the sum's limits hold if sorted, where the list's order was not checked whole", async () => {
  const knownOf = (duel) =>
    /known (.*?) answer /.exec(duelReport(duel, { verbose: true }).replace(/\s+/g, " "))[1];
  const [long, short] = [
    await played("coreset", { formula: "i*i", n: 1e9 }),
    await played("coreset", { formula: "i*i", n: 100 }),
  ];
  expect(knownOf(long)).toMatch(/the sum lies from .*, if sorted$/);
  expect(knownOf(short)).not.toContain("if sorted");
  expect([certify(long).ifSorted, certify(short).ifSorted]).toEqual([true, undefined]);
  expect(knownOf(fromCertificate(parseCertificate(certify(long))).duel)).toBe(knownOf(long));
});
