import { describe, expect, it } from "vitest";
import { verify } from "../../src/library/calls.js";
import { verifyReport } from "../../src/verify/report/report.js";
import { folder, sumduel, sumduelJson } from "../helpers/cli.js";

describe("with no arguments", () => {
  it("holds for all the adversaries, with the bound under the search and the search under the best", async () => {
    const { code, json } = await sumduelJson("verify");
    expect({ code, holds: json.holds }).toEqual({ code: 0, holds: true });
    expect([...new Set(json.results.map(({ adversary }) => adversary))]).toEqual([
      "blocks",
      "region",
      "negative",
      "harmonic",
      "halving",
      "polygon",
      "perfect",
      "classes",
      "cells",
      "offsets",
    ]);
    expect(json.results.some(({ ratio }) => ratio !== null)).toBe(true);
    for (const { basis, distribution } of json.results.filter((result) => result.distribution)) {
      expect([basis, distribution.test.breaks]).toEqual(["proof", false]);
      for (const { exact, best } of distribution.points) expect(best.low).toBeLessThanOrEqual(exact ?? 1);
    }
    for (const { adversary, n, bound, boundProved, held, fewest, best, basis } of json.results.filter(
      (result) => !result.distribution,
    )) {
      expect(held).toMatchObject({
        budget: bound - 1,
        forced: held.builtIns + held.strategies,
        loosePairs: 0,
      });
      expect(held.strategies).toBeGreaterThanOrEqual(20);
      const isSearched = Number(n) <= 1000 || !["region", "halving"].includes(adversary);
      expect([basis, boundProved], `${adversary} at ${n}`).toEqual([isSearched ? "proof" : "evidence", true]);
      expect(fewest ?? Number(bound)).toBeGreaterThanOrEqual(Number(bound));
      expect(best.queries).toBeGreaterThanOrEqual(fewest ?? Number(bound));
    }
  });
});

it("owns up to weak evidence for a bound too high to play, but never passes one above n", async () => {
  const { code, text } = await sumduel("verify negative --n 1e9 --d 2");
  expect(code).toBe(0);
  expect(text).toMatch(/held to 100,000 queries.* weak evidence for 1,000,000,000/);
  const above = await sumduel("verify negative --n 1e9 --d 2 --claim 1e9+1");
  expect(above.code).toBe(1);
  expect(above.text).toMatch(/survives by reading all n entries/);
});

it("breaks a claim with a run that is shorter than that of a strategy that skips as far as is safe", async () => {
  const { code, json } = await sumduelJson("verify harmonic --n 1e6 --epsilon 0.003 --claim 1466");
  expect([code, json.results[0].counterexample.queries.length]).toEqual([1, 1460]);
});

it("merges states made of a plug-in's own exact numbers", async () => {
  const cwd = folder({
    "mine.js": `import { Exact } from "sumduel";
      export const problem = "region";
      export default ({ n }) => ({ bound: 5, start: [Exact.ZERO, Exact.from(n + 1n)], reply([zero, one], i) {
        const low = zero.ge(i) || (one.gt(i) && zero.add(one).gt(2n * i));
        return low ? [0, [zero.max(i).add(0), one.add(0)]] : [1, [zero.add(0), one.min(i).add(0)]];
      } });`,
  });
  const { json } = await sumduelJson("verify mine.js --n 40 --d 1.01", { cwd });
  expect(json.results[0]).toMatchObject({ basis: "proof", fewest: 6 });
});

it("confirms polygon's bound by search, with and without a ratio", async () => {
  for (const ratio of ["", "--ratio 1,1.5,3,10,100,1e4,1e7"]) {
    const { json } = await sumduelJson(`verify polygon --n 1,2,3,8,30,200 --d 1.02,1.1,3,40 ${ratio}`);
    for (const { status, basis } of json.results) expect([status, basis]).toEqual(["holds", "proof"]);
  }
});

it("reaches the exact curve of cells with real strategies", async () => {
  const { json } = await sumduelJson("verify cells --n 1e6 --d 1.01");
  for (const { exact, best } of json.results[0].distribution.points) {
    expect(best.low).toBeLessThanOrEqual(exact);
    expect(best.high).toBeGreaterThanOrEqual(exact);
  }
});

it.each([
  ["two-pass", ""],
  ["darts", ""],
  ["random-classes", ""],
  ["darts", "--failure-rate 5%"],
])("%s passes check %s", async (name, flags) => {
  expect((await sumduel(`check ${name} ${flags}`)).code).toBe(0);
});

describe("a user's distribution", () => {
  it("sees through a random scale to the shape of the lists", async () => {
    const steps = ({ n }) => ({
      bound: 4,
      draw(random) {
        const count = [3n, 40n, 1700n, 50_000n, 900_000n][Math.floor(random() * 5)];
        return [
          { length: n - count, first: 0 },
          { length: count, first: Math.ceil(2 ** (10 + 40 * random())) },
        ];
      },
    });
    const [result] = (await verify(steps, { n: 1e6, d: "1.1" })).results;
    expect(result.distribution.test).toMatchObject({ breaks: true, strategy: "a fitted tree" });
  });

  it("lets the user's algorithm try to break it", async () => {
    // The low digits of X[1] say how large the top is.
    const coded = ({ n }) => ({
      bound: 2,
      draw(random) {
        const code = 1e6 + Math.floor(random() * 1e6);
        const top = code * 100 ** (1 + (code % 7));
        return [
          { length: n - 1n, first: code },
          { length: 1, first: BigInt(top) * n },
        ];
      },
    });
    const decoder = (list) => list.query(1) * 100 ** (1 + (list.query(1) % 7)) * list.n;
    const [result] = (await verify(coded, { n: 100, d: "1.1", with: decoder })).results;
    expect(result.with).toMatchObject([{ algorithm: "decoder", queries: 1, test: { breaks: true } }]);
    expect(result.status).toBe("broken");
  });
});

it("breaks a high claim on a long fixed list with positions chosen for that list", async () => {
  const steep = () => ({ value: (i) => i ** 8n });
  const [result] = (await verify(steep, { n: 1e9, epsilon: "0.0005", claim: 3580 })).results;
  expect(result.counterexample.algorithm).toBe("the search");
  expect(result.best.queries).toBeGreaterThan(3580);
});

it("says at least k past the cap on its work, and calls a higher claim evidence", async () => {
  const adversary = () => ({ start: 0, reply: (asked, position) => [position * position, asked + 1] });
  const [result] = (await verify(adversary, { n: 100, d: "1.1", claim: 6 })).results;
  expect(result).toMatchObject({ fewest: null, sequence: null, holds: true, basis: "evidence" });
  expect(result.atLeast).toBeGreaterThanOrEqual(3);
});

it("skips the sizes that an adversary cannot take, and tests the rest", async () => {
  const { holds, results, skipped } = await verify(undefined, { n: [1, 2], d: "1.1" });
  expect(holds).toBe(true);
  expect(skipped.map(({ adversary, n }) => `${adversary} ${n}`)).toEqual([
    "region 1",
    "region 1",
    "negative 1",
  ]);
  expect(results).toHaveLength(27);
});

describe("a distribution", () => {
  /** One entry far from the top gives away whether the top is huge. */
  const telltale =
    (scale) =>
    ({ n }) => ({
      bound: 3,
      draw(random) {
        const [huge, unit] = [random() < 0.5, scale(random)];
        return [
          { length: 136, first: 0 },
          { length: 1, first: huge ? unit : 0 },
          { length: n - 137n, first: unit, step: huge ? unit : 0 },
        ];
      },
    });

  it.each([
    ["at one scale", () => 1],
    ["at a random scale", (random) => Math.ceil(2 ** (40 * random()))],
  ])("breaks a distribution that a query or two decide, %s", async (_, scale) => {
    const verification = await verify(telltale(scale), { n: 1e6, d: "1.1" });
    expect(verification.results[0]).toMatchObject({
      status: "broken",
      basis: "evidence",
      distribution: { test: { breaks: true } },
    });
    expect(verifyReport(verification)).toMatch(/^BROKEN: the lower bound of 3 .*99%\s+confidence/s);
  });

  it("does not break a true bound that is nearly met, and compares it with the best known", async () => {
    const coin = ({ n }) => ({ bound: 1, draw: (random) => [{ length: n, first: random() < 0.66 ? 0 : 1 }] });
    const verification = await verify(coin, { n: 1e6, d: "1.1" });
    expect(verification.results[0]).toMatchObject({
      holds: true,
      basis: "evidence",
      known: { forced: "8", needed: "35" },
    });
    expect(verifyReport(verification)).toMatch(/1 is 7 below the best known lower bound, 8 by cells/);
  });

  it("breaks a claim on a built-in by its formula", async () => {
    const [result] = (await verify("classes", { n: 100, claim: 6 })).results;
    expect(result).toMatchObject({ status: "broken", basis: "proof", ownBound: "5" });
  });
});
