import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { areEnough, dartsPlan } from "../../../src/algorithms/darts-plan.js";
import { twoPassPlan } from "../../../src/algorithms/two-pass.js";
import { ADVERSARIES, ALGORITHMS } from "../../../src/catalog.js";
import { rankLadder } from "../../../src/game/rank-ladder.js";
import { duel, bounds as libraryBounds, verify } from "../../../src/library/calls.js";
import { readOptions } from "../../../src/options/options.js";
import { readSettings } from "../../../src/options/settings.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { boundsAsked } from "../../../src/verify/bounds/bounds.js";
import { boundsDocument } from "../../../src/verify/bounds/report.js";
import { sumduel, sumduelJson } from "../../helpers/cli.js";

const bounds = (options) => boundsAsked(readOptions("bounds", options));
const pairs = (options) => bounds(options).rows.map(({ forced, needed }) => [Number(forced), Number(needed)]);

describe("bounds", () => {
  it.each([
    ["1e3", "2", [5, 5], [2, 5], 3],
    ["1e3", "1.1", [28, 29], [5, 21], 6],
    ["1e3", "1.01", [157, 159], [22, 77], 8],
    ["1e6", "2", [10, 10], [3, 9], 4],
    ["1e6", "1.1", [64, 65], [8, 35], 7],
    ["1e6", "1.01", [501, 504], [36, 139], 10],
    ["1e12", "1.1", [137, 138], [13, 58], 8],
    ["1e12", "1.01", [1195, 1199], [57, 231], 11],
    ["2^64", "1.01", [2036, 2039], [79, 320], 12],
    ["2^1024", "2", [512, 512], [61, 208], 10],
  ])("at n = %s, d = %s", (n, d, deterministic, randomized, region) => {
    const rows = pairs({ n, d });
    expect([rows[0], rows[1], rows[5]]).toEqual([deterministic, randomized, [region, region]]);
  });

  it("never forces more than is needed, nor more with coins than without", () => {
    const settings = fc.record({
      n: fc.oneof(fc.bigInt({ min: 1n, max: 30n }), fc.bigInt({ min: 1n, max: 10n ** 9n })),
      d: fc.constantFrom("1.05", "4/3", "2", "40", "1e9"),
      failureRate: fc.constantFrom("0", "1e-6", "1/3", "1/2", "0.9"),
      ratio: fc.constantFrom(undefined, undefined, "1", "50"),
    });
    fc.assert(
      fc.property(settings, (options) => {
        const rows = pairs(options);
        for (const [forced, needed] of rows) expect(forced).toBeLessThanOrEqual(needed);
        expect(rows[1][0]).toBeLessThanOrEqual(rows[0][0]);
      }),
      { numRuns: 40 },
    );
  });

  it("falls back to formulas where nothing can play, says so, and keeps every digit", () => {
    const known = bounds({ n: "2^4096", epsilon: "1e-9" });
    expect(known.rows[0]).toMatchObject({ adversary: "harmonic", algorithm: "coreset", command: null });
    expect(known.notes.join()).toMatch(/falls back to a simpler bound/);
    expect(boundsDocument(known)).toContain(`"forced":${2n ** 4096n},`);
  });

  it("has formulas that err on the safe side", () => {
    const small = readSettings({ n: 10n ** 6n, d: "1.01" });
    expect(ADVERSARIES.harmonic.formulaBound(small)).toBe(497);
    const long = readSettings({ n: 1_500_000n, epsilon: "5e-7" });
    let rungs = 0;
    const { num, den } = long.d.mul(long.d);
    for (let rank = 1n; rank <= long.n; rank = (rank * num) / den + 1n) rungs++;
    const { queries, unplayable } = ALGORITHMS.coreset.need(long);
    expect([queries >= rungs, unplayable]).toEqual([true, true]);
  });

  it.each(Object.entries(ADVERSARIES).filter(([, file]) => file.formulaBound))(
    "gives %s no bound by formula above the one that it plays to",
    (_, { default: create, problem: plays, formulaBound }) => {
      const sizes = fc.bigInt(1n, 10n ** 9n);
      const property = fc.property(
        sizes,
        fc.constantFrom("1.01", "1.1", "2"),
        fc.constantFrom(...plays),
        (n, d, problem) => {
          const settings = readSettings({ n, d, problem });
          expect(formulaBound(settings)).toBeLessThanOrEqual(Number(create(settings).bound));
        },
      );
      fc.assert(property, { numRuns: 30 });
    },
  );

  it.each([
    [8, "1.1", 6, "perfect", "coreset"],
    [17, "1.1", 8, "polygon", "optimal"],
    [5, "1.1", 4, "polygon", "two-pass"],
  ])(
    "gives one number at n = %i, d = %s, and names the solver only where it gains",
    (n, d, count, adversary, algorithm) => {
      const [exact] = bounds({ n, d }).rows;
      expect(exact).toMatchObject({ forced: BigInt(count), needed: BigInt(count), adversary, algorithm });
    },
  );

  it("does not name optimal under a promise, which it refuses", () => {
    expect(bounds({ n: 8, min: 5, max: 6 }).rows[0]).toMatchObject({ needed: 1n, algorithm: "bracket" });
  });

  it("gives a row for each n of a range, and an array as its JSON", async () => {
    const { stdout } = await sumduel("bounds --n 16..17,1000 --d 1.1");
    expect(stdout).toMatch(/\n +17 +8 +17 +4 +3–8 +17 +4\n +1,000 +28–29 /);
    const each = await Promise.all([5, 6, 7].map((n) => libraryBounds({ n })));
    expect((await sumduelJson("bounds --n 5..7")).json).toEqual(each);
    expect(await libraryBounds({ n: "5..7" })).toEqual(each);
    expect(await libraryBounds({ n: [6] })).toEqual([each[1]]);
    expect((await sumduelJson("bounds --n 6..6")).json).toEqual([each[1]]);
    expect(bounds({ n: "12,500" }).n).toBe("12500");
  });

  it("prints a table whose commands run", async () => {
    const { json } = await sumduelJson("bounds --n 200");
    expect(json.rows[0]).toMatchObject({
      problem: "sum",
      model: "deterministic",
      adversary: "polygon",
      paper: 4,
    });
    const { code, stdout } = await sumduel(json.rows[1].command.replace("sumduel ", ""));
    expect([code, stdout]).toEqual([0, expect.stringMatching(/darts/)]);
  });
});

it("polygon forces 21 under a ratio where harmonic forces 9, and the search agrees", async () => {
  const options = { n: 2000, d: "1.1", ratio: 100 };
  const [result] = (await verify("polygon", options)).results;
  expect(result).toMatchObject({ bound: "21", basis: "proof", fewest: 22 });
  expect(ADVERSARIES.harmonic.default(readSettings(options)).bound).toBe(9);
});

it("two-pass survives every list in the queries that it plans, and no more than coreset", async () => {
  const runs = fc.array(fc.tuple(fc.integer({ min: 1, max: 60 }), fc.nat(1000)), {
    minLength: 1,
    maxLength: 30,
  });
  const property = fc.asyncProperty(runs, fc.constantFrom("1.02", "1.1", "9/8", "1.3"), async (given, d) => {
    let first = 0;
    const list = given.map(([length, rise]) => {
      first += rise ** 2;
      return { length, first };
    });
    const { verdict, queries, n } = await duel("two-pass", { list, d, tolerance: 0, reference: false });
    const settings = readSettings({ n, d });
    const rungs = rankLadder(settings.n, settings.d.mul(settings.d)).length;
    expect([verdict, queries.length]).toEqual(["survived", twoPassPlan(settings)?.queries ?? rungs]);
    expect(queries.length).toBeLessThanOrEqual(rungs);
  });
  await fc.assert(property, { numRuns: 60 });
});

it.each([
  ["1e6", "2", "1/3"],
  ["1e6", "1.1", "1/3"],
  ["1e12", "1.1", "1/20"],
])("darts at n = %s, d = %s fails with at most %s, in exact arithmetic", (n, factor, rate) => {
  const settings = readSettings({ n, d: factor, failureRate: rate });
  const [{ c, darts: s }, { d, failureRate }] = [dartsPlan(settings), settings];
  const mean = d.add(Exact.ONE.div(d)).div(2);
  const answers = Array.from({ length: s + 1 }, (_, j) =>
    mean.mul(c.sub(1).mul(j).div(s).add(1)).max(d).min(c.div(d)),
  );
  // The worst sums lie just outside what some answer serves.
  const sums = answers.flatMap((answer) => [answer.div(d).sub("1e-12"), answer.mul(d).add("1e-12")]);
  for (const sum of sums.filter((each) => each.gt(1) && each.lt(c))) {
    const { num, den } = sum.sub(1).div(c.sub(1)).reduced();
    let [ways, wrong] = [1n, 0n];
    for (const [j, answer] of answers.entries()) {
      if (answer.gt(sum.mul(d)) || answer.lt(sum.div(d)))
        wrong += ways * num ** BigInt(j) * (den - num) ** BigInt(s - j);
      ways = (ways * BigInt(s - j)) / BigInt(j + 1);
    }
    expect(Exact.of(wrong, den ** BigInt(s)).le(failureRate)).toBe(true);
  }
  expect(areEnough(s >> 1, c.toNumber(), d.toNumber(), failureRate.toNumber())).toBe(false);
});
