// What is found out about a list beyond the entries that an algorithm reads.
import fc from "fast-check";
import { duel } from "sumduel";
import { describe, expect, test } from "vitest";
import { readSettings } from "../../../src/options/settings.js";
import { limitOutOfReach } from "../../../src/sum/forecast.js";
import { openList, truthOf } from "../../../src/sum/lists/list-data.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { npyFile, read } from "../../helpers/list-files.js";

describe("the truth of a .npy file", () => {
  const truth = async (file, settings = {}, flags = {}) =>
    String(truthOf(readSettings(settings), (await read(file, flags)).list));

  test("is the exact sum of its floats, as they print", () =>
    fc.assert(
      fc.asyncProperty(
        fc.float64Array({ minLength: 1, noNaN: true, noDefaultInfinity: true }),
        async (floats) => {
          const sum = [...floats].reduce((total, float) => total.add(String(float)), Exact.ZERO);
          expect(await truth(npyFile("<f8", floats.sort()))).toBe(String(sum));
        },
      ),
      { numRuns: 30 },
    ));

  test("is found for a long list, a column and a region", async () => {
    const counting = Int32Array.from({ length: 300_000 }, (_, at) => at + 1);
    expect(await truth(npyFile("<i4", counting))).toBe("45000150000");
    expect(await truth(npyFile("<i4", counting, "(150000, 2)"), {}, { column: 2 })).toBe("22500150000");
    expect(await truth(npyFile("<i4", counting), { problem: "region", threshold: 1000.5 })).toBe("299000");
    expect(await truth(npyFile("<u8", BigUint64Array.of(1n, 2n ** 64n - 1n)))).toBe(String(2n ** 64n));
  });

  test("is not looked for past the stated size", async () => {
    const [half, one] = [0x3800, 0x3c00];
    expect(await truth(npyFile("<f2", new Uint16Array(2_000_001).fill(half)))).toBe("null");
    expect(await truth(npyFile("<f2", new Uint16Array(2_000_001).fill(one)))).toBe("2000001");
    expect(await truth(npyFile("|u1", new Uint8Array(10_000_001)))).toBe("null");
  });

  test.each([
    [9, "reads-out-of-order", "3"],
    [NaN, "npy-not-finite", "2"],
  ])("is refused where the file holds 1, %s, 3", async (middle, kind, entry) => {
    await expect(truth(npyFile("<f8", Float64Array.of(1, middle, 3)))).rejects.toMatchObject({
      refusal: { kind, place: { entry } },
    });
  });
});

test.each([
  ["bracket", "i", "2^4096", "1e-9", true],
  ["fu", "i*i", "1e18", "1e-9", true],
  ["bracket", "floor(n/(n-i+1))", "2^256", "1e-7", true],
  ["coreset", "i", "2^4096", "0.002", true],
  ["bracket", "i", "1e18", "1e-6", false],
  ["bracket", "i", "1e6", "1e-9", false],
  ["bracket", "floor(i/1e8)", "1e12", "1e-9", false],
  ["fu", "5", "2^4096", "1e-9", false],
])("%s on %s at n = %s and ε = %s is hopeless: %s", (method, formula, n, epsilon, isHopeless) => {
  const settings = readSettings({ n, epsilon });
  const list = openList({ kind: "formula", formula, n: settings.n });
  let reads = 0;
  const limit = limitOutOfReach(method, settings, (position) => {
    reads++;
    return list.read(position);
  });
  expect(limit !== null).toBe(isHopeless);
  expect(reads).toBeLessThan(4000);
});

describe("a user's fixed list", () => {
  const play = (value, options = {}) => duel("bracket", { vs: () => ({ value }), n: 100, ...options });

  test.each([
    [(i) => (i < 50n ? i : 100n - i), {}],
    [(i) => i - 2n, {}],
    [(i) => i, { min: 2 }],
  ])("is at fault where its ends break the rules %#", async (value, options) => {
    expect(await play(value, options)).toMatchObject({ verdict: "fault", cause: "adversary", queries: [] });
  });

  test("is read at its ends without a query", async () => {
    expect(await play(() => 0)).toMatchObject({ verdict: "survived", queries: [{ index: "100" }] });
  });
});
