import { adversaries, duel } from "sumduel";
import { describe, expect, it } from "vitest";
import { readSettings } from "../../src/options/settings.js";

// n, d, blocks' bound, c and m, then: harmonic, coreset, region, halving, and those two playing sum.
const TABLE = [
  ["1000", "2", 3, 17, 3, 5, 5, 3, 4, 3, 3],
  ["1000", "1.1", 4, 5, 5, 28, 30, 4, 6, 4, 5],
  ["10^6", "2", 4, 17, 5, 10, 10, 4, 5, 4, 4],
  ["10^6", "1.1", 7, 5, 9, 64, 66, 5, 7, 5, 7],
  ["10^6", "1.01", 7, 5, 9, 497, 526, 5, 10, 5, 10],
  ["10^12", "1.1", 14, 5, 18, 136, 139, 6, 9, 6, 8],
  ["2^64", "2", 13, 17, 16, 32, 32, 6, 7, 5, 6],
  ["2^1024", "2", 189, 17, 251, 512, 512, 10, 11, 9, 10],
];

const bound = (name, options) => Number(adversaries[name](readSettings(options)).bound);
const play = (algorithm, options) => duel(algorithm, { reference: false, ...options });
const reads = async (algorithm, options) => {
  const { verdict, queries } = await play(algorithm, options);
  expect(verdict).toBe("survived");
  return queries.length;
};

describe("the bounds", () => {
  it.each(TABLE)("at n = %s, d = %s", async (n, d, ...expected) => {
    // L1 is zeros, then m blocks, and the first block holds c.
    const [, ...blocks] = adversaries.blocks(readSettings({ n, d })).pair([])[0];
    const [c, m] = [blocks[0].first, blocks.length];
    expect([
      bound("blocks", { n, d }),
      Number(c),
      m,
      bound("harmonic", { n, d }),
      await reads("coreset", { n, d, vs: "harmonic" }),
      bound("region", { n, d, problem: "region" }),
      bound("halving", { n, d, problem: "region" }),
      bound("region", { n, d }),
      bound("halving", { n, d }),
    ]).toEqual(expected);
  });

  it("harmonic steps from 5 to 6 after n = 1364 at d = 2", () => {
    expect([1364, 1365].map((n) => bound("harmonic", { n, d: 2 }))).toEqual([5, 6]);
  });

  it("blocks stops at the ratio, where c^m ≤ R", () => {
    expect([4, 5, 624, 625, 1e30].map((ratio) => bound("blocks", { ratio }))).toEqual([1, 1, 3, 4, 7]);
  });
});

describe("the two sides meet", () => {
  it.each([2, 3])("coreset and harmonic, on both sides of each step in n, at d = %i", async (d) => {
    for (let rank = 1n, k = 1; k < 40; rank = rank * BigInt(d * d) + 1n, k++) {
      for (const [n, expected] of [
        [rank - 1n, k - 1],
        [rank, k],
      ].filter(([n]) => n > 0n)) {
        const options = { vs: "harmonic", n, d };
        expect([bound("harmonic", { n, d }), await reads("coreset", options)]).toEqual([expected, expected]);
        for (const short of ["coreset", "bracket"]) {
          expect((await play(short, { ...options, budget: expected - 1 })).verdict).toBe("forced");
        }
      }
    }
  });

  it.each(["1.01", "1.1", "4/3", "2", "10"])("ladder-region and halving at d = %s", async (d) => {
    for (const n of [...Array.from({ length: 40 }, (_, at) => at + 1), "1e6", "2^64", "2^1024"]) {
      const options = { vs: "halving", n, d };
      const least = bound("halving", { n, d, problem: "region" });
      expect(await reads("ladder-region", options)).toBe(least);
      expect(await play("ladder-region", { ...options, budget: least - 1 })).toMatchObject({
        verdict: "forced",
        witness: "proof",
      });
    }
  });
});

describe("the print is wrong", () => {
  it("returns three entries of [0, 1, 1]", async () => {
    expect(await play("fu-region-printed", { list: [0, 1, 1] })).toMatchObject({
      answer: "1",
      verdict: "wrong",
    });
    expect(await play("fu-region", { list: [0, 1, 1] })).toMatchObject({ answer: "2", verdict: "survived" });
  });

  it.each([
    [[0, 1, 1], "0.1", "120/43"],
    [[1, 7], "0.8", "4.375"],
  ])("misses the sum of %j at ε = %s", async (list, epsilon, answer) => {
    expect(await play("fu-printed", { list, epsilon })).toMatchObject({ answer, verdict: "wrong" });
    expect((await play("fu", { list, epsilon })).verdict).toBe("survived");
  });
});

describe("queries on x(i) = i at n = 10^7", () => {
  const list = [{ length: 1e7, first: 1, step: 1 }];
  it.each([
    ["0.1", [1731, 78, 15, 13]],
    ["0.01", [16704, 642, 233, 108]],
  ])("at ε = %s", async (epsilon, expected) => {
    const counts = [];
    for (const name of ["fu", "coreset", "ladder", "bracket"])
      counts.push(await reads(name, { list, epsilon }));
    expect(counts).toEqual(expected);
  });
});

it("ladder reads at most 20 of a 0/1 list at n = 2^1024, where coreset reads 875", async () => {
  const n = 2n ** 1024n;
  for (const ones of [1n, 5n, 2n ** 100n, 2n ** 700n + 12345n, n - 1n, n]) {
    const options = {
      d: 1.5,
      list: [
        { length: n - ones, first: 0 },
        { length: ones, first: 1 },
      ],
    };
    expect(await reads("ladder", options)).toBeLessThanOrEqual(20);
    expect(await reads("coreset", options)).toBe(875);
  }
});
