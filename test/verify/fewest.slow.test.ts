import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ADVERSARIES } from "../../src/catalog.js";
import { activate } from "../../src/game/active-adversary.js";
import { verify } from "../../src/library/calls.js";
import { readSettings } from "../../src/options/settings.js";
import { Exact } from "../../src/support/exact/exact.js";
import { fewestTask } from "../../src/verify/fewest/fewest.js";
import { bruteForce, factor, fixed, scripted, sortedList, wins } from "./enumerate.js";

function expectFewest(adversary, options, rising = false) {
  const settings = readSettings(options);
  const { result } = fewestTask.run(activate(adversary, settings), settings, { reads: [] });
  const sequence = result.queries.map(({ index }) => index);
  expect(result.atLeast).toBe(bruteForce(adversary, settings, rising));
  expect(sequence).toHaveLength(result.atLeast);
  expect(wins(adversary, settings, sequence)).toBe(true);
}

describe("the table of fewest queries", () => {
  it.each([
    [16, "2", { blocks: [2, 1], harmonic: [2, 2], region: [2, 2] }],
    [16, "1.1", { blocks: [4, 2], harmonic: [8, 7], region: [3, 2] }],
    [100, "2", { blocks: [3, 2], harmonic: [4, 4], region: [3, 3] }],
    [100, "1.1", { blocks: [6, 3], harmonic: [16, 16], region: [4, 3] }],
  ])("n = %i, d = %s", async (n, d, expected) => {
    for (const [name, [fewest, bound]] of Object.entries(expected)) {
      const { default: create, problem: plays } = ADVERSARIES[name];
      const [result] = (await verify(name, { n, d, problem: plays[0] })).results;
      expect(result).toMatchObject({ fewest, bound: String(bound), holds: true, basis: "proof" });
      expect(result.sequence).toHaveLength(fewest);
      expect(wins(create, readSettings({ n, d, problem: plays[0] }), result.sequence.map(BigInt))).toBe(true);
    }
  });

  it.each([
    ["2", 1364, 5],
    ["3", 819, 3],
  ])("meets harmonic's bound on both sides of a step at d = %s", async (d, n, bound) => {
    const { results } = await verify("harmonic", { d, n: [n, n + 1] });
    expect(results.map((result) => [result.bound, result.fewest, result.best.queries])).toEqual([
      [String(bound), bound, bound],
      [String(bound + 1), bound + 1, bound + 1],
    ]);
  });
});

describe("the search agrees with brute force on a fixed list", () => {
  const agrees = (lists, optionsFor) =>
    fc.assert(
      fc.property(lists, factor, fc.constantFrom("1", "7/6", "1.5"), (list, d, slack) =>
        expectFewest(fixed(list), { n: list.length, d, ...optionsFor(list, Exact.from(slack)) }, true),
      ),
      { numRuns: 200 },
    );
  const nonNegative = fc.oneof(sortedList(0, 3), sortedList(0, 40), sortedList(8, 14));

  it("for sum", () => agrees(nonNegative, () => ({})));
  it("for region", () => agrees(nonNegative, (_, threshold) => ({ problem: "region", threshold })));
  it("for signed-sum", () =>
    agrees(fc.oneof(sortedList(-3, 3), sortedList(-30, 4), sortedList(-4, 30)), () => ({
      problem: "signed-sum",
    })));
  it("under --min and --max", () =>
    agrees(nonNegative, (list, slack) => ({ min: list[0].div(slack), max: list.at(-1).mul(slack) })));
  it("under a ratio, where X[n] need not be read", () =>
    agrees(nonNegative, (list, slack) => {
      const least = list.find((entry) => entry.sign() > 0);
      return { ratio: least ? list.at(-1).div(least).mul(slack) : slack };
    }));
});

describe("the search agrees with brute force on an adaptive adversary", () => {
  it.each(["region", "halving"])("%s, at every small n", (name) => {
    for (const options of [{ problem: "region" }, { problem: "sum" }, { ratio: "1.2" }])
      for (const d of ["1.1", "1.5", "2"])
        for (let n = 2; n <= 8; n++) expectFewest(ADVERSARIES[name].default, { ...options, n, d });
  });

  it("whose state moves even on a query that shows nothing new", () => {
    const problems = fc.constantFrom(
      {},
      { problem: "region" },
      { problem: "signed-sum" },
      { max: 6 },
      { ratio: 6 },
    );
    fc.assert(
      fc.property(
        fc.array(fc.nat(11), { minLength: 5, maxLength: 12 }),
        fc.constantFrom(1, 2, 6),
        fc.integer({ min: 1, max: 6 }),
        factor,
        problems,
        (script, top, n, d, options) => expectFewest(scripted(script, top), { ...options, n, d }),
      ),
      { numRuns: 300 },
    );
  });

  class Sealed {
    #value;
    constructor(value) {
      this.#value = value;
    }
    open() {
      return this.#value;
    }
  }
  const tokens = new Map();
  const tokenFor = (make) => (state) => {
    const key = `${make.name} ${state.from} ${state.to}`;
    if (!tokens.has(key)) tokens.set(key, make()).set(tokens.get(key), state);
    return tokens.get(key);
  };
  const emptyObject = () => ({});
  const cyclic = (state) => {
    const holder = { state };
    return Object.assign(holder, { holder });
  };
  it.each([
    ["a closure", (state) => () => state, (held) => held()],
    ["a class with a private field", (state) => new Sealed(state), (held) => held.open()],
    ["a Map", (state) => new Map(Object.entries(state)), Object.fromEntries],
    ["a typed array", ({ from, to }) => Int32Array.of(from, to), ([from, to]) => ({ from, to })],
    ["an empty object told by identity", tokenFor(emptyObject), (held) => tokens.get(held)],
    ["a symbol", tokenFor(Symbol), (held) => tokens.get(held)],
    ["an object that holds itself", cyclic, (held) => held.state],
  ])("whose state is %s", (_, wrap, unwrap) => {
    const adversary = (settings) => {
      const { start, reply } = ADVERSARIES.halving.default(settings);
      return {
        start: wrap(start),
        reply(held, position) {
          const [value, next] = reply(unwrap(held), position);
          return [value, wrap(next)];
        },
      };
    };
    expectFewest(adversary, { problem: "region", n: 9, d: "1.1" });
    expectFewest(adversary, { n: 7, d: "1.1" });
  });

  it("does not let an algorithm move the state by reading a position twice", () => {
    // X[3] would be 0 after three other queries, but there are only two other positions.
    const adversary = () => ({
      start: { asked: 0, top: 0 },
      reply: ({ asked, top }, position) => {
        const value = position < 3n ? 0 : top || (asked >= 3 ? 0 : 1);
        return [value, { asked: asked + 1, top: position === 3n ? value : top }];
      },
    });
    expectFewest(adversary, { n: 3, d: "1.1" });
  });
});

it("searches an adversary whose state never moves as the fixed list that it is", async () => {
  const options = { n: 100, d: "1.1" };
  const still = await verify(() => ({ start: null, reply: (state, i) => [i * i, state] }), options);
  const list = await verify(() => ({ value: (i) => i * i }), options);
  expect(still.results[0].fewest).toBe(list.results[0].fewest);
  expect(list.results[0].fewest).toBeGreaterThan(6);
});
