// The game tree and each proof, against plain enumeration.
import fc from "fast-check";
import { verify } from "sumduel";
import { describe, expect, it } from "vitest";
import { ADVERSARIES } from "../../src/catalog.js";
import { activate, activateBuiltIn } from "../../src/game/active-adversary.js";
import { byPosition } from "../../src/game/envelope.js";
import { readSettings } from "../../src/options/settings.js";
import { listsThatProve } from "../../src/verify/counting.js";
import { coursesOf, coursesUnderRatio } from "../../src/verify/fewest/course.js";
import { searchOf } from "../../src/verify/fewest/fewest.js";
import { solveInLayers } from "../../src/verify/fewest/layers.js";
import { PricedSearch } from "../../src/verify/fewest/priced.js";
import { Allowance, allPositions, settled } from "../../src/verify/fewest/search.js";
import { asking, judgedRun } from "../../src/verify/runs.js";
import { expectRefusal, sumduel } from "../helpers/cli.js";
import { bruteForce, factor, fixed, scripted, sortedList, wins } from "./enumerate.js";

const readsOf = (adversary, settings, made) => judgedRun(adversary, settings, asking(made)).queries;

/** A list with options that it obeys, for each problem and promise. */
const games = (length) => {
  const nonNegative = fc.oneof(
    sortedList(0, 3, length),
    sortedList(0, 40, length),
    sortedList(8, 14, length),
    sortedList(1, 2000, length),
  );
  const signed = fc.oneof(sortedList(-3, 3, length), sortedList(-30, 4, length), sortedList(-4, 30, length));
  const ratioOf = (list) =>
    list
      .at(-1)
      .div(list.find((entry) => entry.sign() > 0) ?? 1n)
      .max(1n);
  return fc.oneof(
    nonNegative.map((list) => [list, {}]),
    nonNegative.map((list) => [list, { min: list[0], max: list.at(-1).mul("7/6") }]),
    nonNegative.map((list) => [list, { ratio: ratioOf(list) }]),
    nonNegative.map((list) => [list, { ratio: ratioOf(list).mul("7/6") }]),
    signed.map((list) => [list, { problem: "signed-sum" }]),
  );
};
const someOf = (picks, n) => [...new Set(picks.map((pick) => BigInt((pick % n) + 1)))];
const picks = fc.array(fc.nat(100), { maxLength: 2 });

function expectMoves(create, options, made, rising) {
  const settings = readSettings(options);
  const adversary = activate(create, settings);
  const moves = searchOf(adversary, settings).moves(readsOf(adversary, settings, made));
  const unread = allPositions(settings.n).filter((index) => !made.includes(index));
  expect(moves.map((move) => [move.index, String(move.value), settled(move)])).toEqual(
    unread.map((index) => [
      index,
      String(readsOf(adversary, settings, [...made, index]).at(-1).value),
      bruteForce(create, settings, rising, [...made, index]),
    ]),
  );
}

describe("each move's fewest is that of plain enumeration", () => {
  it("on a fixed list", () => {
    const counts = sortedList(0, 3, 7).map((list) => [list, { problem: "region" }]);
    fc.assert(
      fc.property(fc.oneof(games(7), games(7), counts), factor, picks, ([list, options], d, chosen) =>
        expectMoves(fixed(list), { ...options, n: list.length, d }, someOf(chosen, list.length), true),
      ),
      { numRuns: 400 },
    );
  });

  it("against an adversary whose state moves on every query", () => {
    const scripts = fc.array(fc.nat(11), { minLength: 5, maxLength: 12 });
    const problems = fc.constantFrom({}, { problem: "region" }, { problem: "signed-sum" }, { ratio: 6 });
    fc.assert(
      fc.property(
        scripts,
        fc.integer({ min: 1, max: 5 }),
        factor,
        problems,
        picks,
        (script, n, d, options, chosen) =>
          expectMoves(scripted(script, 6), { ...options, n, d }, someOf(chosen, n), false),
      ),
      { numRuns: 100 },
    );
  });

  it.each(["region", "halving"])("against %s", (name) => {
    for (const problem of ["region", "sum"])
      for (const made of [[], [3n], [8n, 5n]])
        expectMoves(ADVERSARIES[name].default, { problem, n: 8, d: "1.1" }, made, false);
  });
});

describe("the proof from a sample", () => {
  /** What the priced search proves from these entries alone. */
  function proved(settings, entries, made) {
    const search = new PricedSearch(settings, entries[0].value.abs().max(entries.at(-1).value));
    const courses = [
      ...coursesOf(settings, entries, made),
      ...coursesUnderRatio(settings, entries, made, () => true),
    ];
    return Math.min(...courses.map((course) => search.atLeast(course, 1000, new Allowance(1e9))));
  }

  it("never proves one query too many, whatever lies between the entries sampled", () => {
    let tight = 0;
    fc.assert(
      fc.property(
        games(60),
        factor,
        picks,
        fc.array(fc.nat(100), { maxLength: 25 }),
        ([list, options], d, chosen, sampled) => {
          const n = list.length;
          const settings = readSettings({ ...options, n, d });
          const adversary = activate(fixed(list), settings);
          const made = someOf(chosen, n);
          const edge = list.findIndex((entry) => entry.sign() > 0);
          const always = [0, n - 2, n - 1, edge - 1, edge].filter((at) => at >= 0);
          const entries = byPosition(
            readsOf(adversary, settings, someOf([...always, ...chosen, ...sampled], n)),
          );
          const { atLeast: fewest } = searchOf(adversary, settings).after(readsOf(adversary, settings, made));
          const bound = proved(settings, entries, made);
          expect(bound).toBeLessThanOrEqual(fewest);
          if (bound === fewest) tight++;
        },
      ),
      { numRuns: 1500 },
    );
    // A proof that proved nothing would pass too, so it must often reach the true figure.
    expect(tight).toBeGreaterThan(500);
  });

  it.each([
    ["harmonic", { d: "1.1" }],
    ["polygon", { d: "1.3", ratio: 2000 }],
    ["polygon", { d: "1.5", min: 1, max: 1e6 }],
    ["blocks", { d: "1.1", ratio: 700 }],
  ])("finds the fewest for %s at %o that a search of every position finds", (name, options) => {
    const settings = readSettings({ ...options, n: 10_001 });
    const adversary = activateBuiltIn(ADVERSARIES[name].default, settings);
    const entries = readsOf(adversary, settings, allPositions(settings.n));
    const solve = (course, most) => solveInLayers(settings, course, most, new Allowance(1e10));
    const plain = solve(coursesOf(settings, entries, [])[0], 1000).reads.length;
    const [shorter] = coursesUnderRatio(settings, entries, [], (course) => solve(course, plain - 1) !== null);
    const fewest = shorter ? plain - 1 : plain;
    const search = searchOf(adversary, settings);
    expect([
      search.covers,
      search.after([], fewest).atLeast,
      search.after([], fewest + 1).win.length,
    ]).toEqual(["if-sorted", fewest, fewest]);
  });
});

it("counting proves just what a search proves of halving, and never one query more", () => {
  for (const problem of ["region", "sum"])
    for (const d of ["1.1", "1.5", "3"])
      for (let n = 1; n <= 24; n++) {
        const settings = readSettings({ problem, n, d });
        const adversary = activateBuiltIn(ADVERSARIES.halving.default, settings);
        const fewest = searchOf(adversary, settings).after([]).atLeast;
        const proves = (bound) => listsThatProve(settings, BigInt(bound)) !== null;
        expect([proves(adversary.bound), proves(fewest + 1)]).toEqual([true, false]);
      }
});

describe("verify", () => {
  const only = async (...call) => (await verify(...call)).results[0];

  it("gives the tree of region at n = 16, from the start and after some reads", async () => {
    const { tree } = await only("region", { n: 16, d: 2, tree: true });
    expect(tree.moves.map(({ value }) => value).join("")).toBe("0000000000000111");
    expect(tree.moves.map(({ fewest }) => fewest).join("")).toBe("3333333333323233");
    const later = (await only("region", { n: 16, d: 2, tree: "n-4" })).tree;
    expect([later.reads, later.moves.length]).toEqual([["12"], 15]);
    expect(later.moves.filter(({ fewest }) => fewest === 2)).toEqual([
      { index: "15", value: "1", fewest: 2 },
    ]);
  });

  it("covers the positions that matter at a large n, and gives no number that it has not settled", async () => {
    const blocks = await only("blocks", { tree: true });
    expect([blocks.fewest, Math.min(...blocks.tree.moves.map(({ fewest }) => fewest))]).toEqual([16, 16]);
    expect(blocks.tree.moves.length).toBeLessThan(25);
    const region = await only("region", { tree: true });
    expect(new Set(region.tree.moves.map(({ fewest }) => fewest))).toEqual(new Set([null]));
    expect(region).toMatchObject({
      basis: "evidence",
      boundProved: true,
      proof: { by: "counting", lists: 17 },
    });
  });

  it("says exactly where a built-in meets the bound", async () => {
    expect((await only("halving", { n: "2^64", d: 2, problem: "region" })).proof.metBy).toBe("ladder-region");
    expect(await only("polygon", { n: 1e6, d: 1.1 })).toMatchObject({
      basis: "proof",
      atLeast: 64,
      proof: { metBy: null },
    });
  });

  it("proves a user's fixed list at any n, on one assumption, and breaks a claim one above", async () => {
    const squares = () => ({ value: (position) => position * position });
    const { fewest, sequence } = await only(squares, { n: 1e12, claim: 1 });
    expect(wins(squares, readSettings({ n: 1e12 }), sequence.map(BigInt))).toBe(true);
    expect(await only(squares, { n: 1e12, claim: fewest })).toMatchObject({
      basis: "proof",
      proof: { assumesSorted: true },
    });
    expect(await only(squares, { n: 1e12, claim: fewest + 1 })).toMatchObject({
      status: "broken",
      boundProved: false,
    });
  });

  it("finds a fall in a long list of a user's", async () => {
    const dips = () => ({
      bound: 3,
      value: (position) => (position > 999_000n && position < 999_900n ? 0n : position ** 40n),
    });
    expect((await only(dips, { n: 1e6, d: 1.1 })).status).toBe("fault");
  });

  it("rounds a formula up at each setting, but not for the rounding of a logarithm", async () => {
    const { claim, results } = await verify("harmonic", { n: "8,9,1e3", d: 2, claim: "log(n)/log(2)" });
    expect([claim, results.map(({ bound }) => bound)]).toEqual(["log(n)/log(2)", ["3", "4", "10"]]);
  });

  it.each([
    ["--tree", /--tree is the game against one adversary/],
    ["region --n 16 --tree 17", /no position 17/],
    ["region --n 16 --tree 3,3", /X\[3\] twice/],
    ["region --tree nine", /nine/],
    ["cells --tree", /no game tree/],
    ["blocks --claim log(m)", /"m"/],
    ["blocks --paper", /Drop the adversary/],
    ["--paper --n 5", /Drop --n/],
  ])("refuses %s", async (flags, words) => expectRefusal(await sumduel(`verify ${flags}`), words));
});
