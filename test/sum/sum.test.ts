import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { judge } from "../../src/game/referee.js";
import {
  algorithms,
  approximateRegion,
  approximateSum,
  duel,
  sumRange,
  UsageError,
} from "../../src/index.js";
import { readSettings } from "../../src/options/settings.js";
import { Exact } from "../../src/support/exact/exact.js";
import { binary, epsilons, lists, shapes, sorted, trueSum } from "../helpers/doubles.js";

const METHODS = ["grid", "bracket", "fu"];

/** Runs `work` on a list that records its reads, and has the referee judge them with no tolerance. */
function refereed(x, options, work) {
  const reads = [];
  const result = work((position) => {
    reads.push(position);
    return x(position);
  });
  const queries = [...new Set(reads)].map((at) => ({ index: BigInt(at), value: binary(x(at)) }));
  const settings = readSettings({ ...options, n: BigInt(options.n), tolerance: 0 });
  const answer = binary(result.estimate ?? result);
  return { result, reads, ...judge(settings, { queries, answer, fault: null }) };
}

describe.each(METHODS)("approximateSum by %s", (method) => {
  test("survives the exact referee on short lists of any magnitude", () => {
    fc.assert(
      fc.property(lists, epsilons, (list, epsilon) => {
        const n = list.length;
        const { verdict, result } = refereed(
          (i) => list[i - 1],
          { n, epsilon },
          (x) => approximateSum(x, epsilon, { n, method }),
        );
        expect(verdict).toBe("survived");
        expect(approximateSum(list, epsilon, { method })).toBe(result);
      }),
      { numRuns: 400 },
    );
  });

  test("survives it on long lists, and reads no entry twice", () => {
    const some = method === "fu" ? [0.05, 0.5] : [0.002, 0.05];
    fc.assert(
      fc.property(shapes, fc.constantFrom(...some), ({ x, n }, epsilon) => {
        const { verdict, reads, queries } = refereed(x, { n, epsilon }, (read) =>
          approximateSum(read, epsilon, { n, method }),
        );
        expect(verdict).toBe("survived");
        expect(reads.length).toBe(queries.length);
      }),
      { numRuns: 40 },
    );
  });

  test("answers up to the largest double, and says when the sum is past it", () => {
    fc.assert(
      fc.property(
        sorted(fc.nat(20).map((share) => (share / 256) * Number.MAX_VALUE)),
        epsilons,
        (list, epsilon) => {
          const n = list.length;
          try {
            const judged = refereed(
              (i) => list[i - 1],
              { n, epsilon },
              (x) => approximateSum(x, epsilon, { n, method }),
            );
            expect(judged.verdict).toBe("survived");
          } catch (error) {
            expect(error.message).toMatch(/overflows/);
            expect(trueSum(list).gt(Number.MAX_VALUE)).toBe(true);
          }
        },
      ),
      { numRuns: 200 },
    );
    expect(() => approximateSum([1e308, 1e308, 1e308], 0.1, { method })).toThrow(/overflows/);
  });

  test("throws exactly when the entries that it reads are out of order", () => {
    const nearlySorted = fc.array(fc.nat(12), { minLength: 2, maxLength: 80, size: "max" });
    fc.assert(
      fc.property(nearlySorted, epsilons, (noise, epsilon) => {
        const list = noise.map((value, at) => value + 2 * at);
        const read = new Set();
        let message = "";
        try {
          approximateSum((i) => read.add(i) && list[i - 1], epsilon, { n: list.length, method });
        } catch (error) {
          message = error.message;
        }
        const seen = list.filter((_, at) => read.has(at + 1));
        expect(message).toMatch(seen.some((value, at) => value < seen[at - 1]) ? /not sorted/ : /^$/);
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    [[5, 3, 0], /5 at position 1 and 0 at position 3 are out of order/],
    [[-1, 0, 0], /position 1 is negative/],
    [[1, NaN, 300], /position 2 is NaN/],
    [[1, 2, Infinity], /position 3 is Infinity/],
    [[1, "2", 3], /position 2 is '2'/],
    [[1, null, 3], /position 2 is null/],
  ])("refuses %j", (list, message) => {
    expect(() => approximateSum(list, 0.001, { method })).toThrow(message);
  });

  test("takes typed arrays, bigints, a prefix and an empty list", () => {
    const sum = (x, n) => approximateSum(x, 1e-6, { n, method });
    expect(sum(Float32Array.of(1, 2, 4))).toBeCloseTo(7, 4);
    expect(sum(BigUint64Array.of(1n, 2n, 4n))).toBeCloseTo(7, 4);
    expect(sum([1, 2, 4], 2)).toBeCloseTo(3, 4);
    expect([sum([]), sum([0, 0])]).toEqual([0, 0]);
  });
});

test("fu in doubles gives the exact fu's answer, from a part of its queries", async () => {
  for (const [n, epsilon] of [
    [5000, 0.0731],
    [1e7, 0.1234],
    [300, 0.9137],
  ]) {
    const exact = await duel(algorithms.fu, { formula: "i", n, epsilon, reference: false });
    const { result, reads } = refereed(
      (i) => i,
      { n, epsilon },
      (x) => approximateSum(x, epsilon, { n, method: "fu" }),
    );
    expect(result / Exact.from(exact.answer).toNumber()).toBeCloseTo(1, 10);
    expect(exact.queries.map(({ index }) => Number(index))).toEqual(expect.arrayContaining(reads));
  }
});

test("the default method reads about as few entries as bracket, on a slope or on plateaus", () => {
  for (const x of [(i) => i, (i) => Math.floor(i / 1e8)]) {
    const { queries } = sumRange(x, { n: 1e9, epsilon: 1e-4 });
    expect(queries).toBeLessThan(1.2 * sumRange(x, { n: 1e9, epsilon: 1e-4, budget: 1e6 }).queries);
  }
});

test("a wrong call names the argument", () => {
  expect(() => approximateSum([1], 0)).toThrow(/epsilon must be/);
  expect(() => approximateSum([1], NaN)).toThrow(UsageError);
  expect(() => approximateSum((i) => i, 0.1)).toThrow(/Give n/);
  expect(() => approximateSum((i) => i, 0.1, 2 ** 53)).toThrow(/n must be/);
  expect(() => approximateSum([1], 0.1, 2)).toThrow(/the array has 1/);
  expect(() => approximateSum(null, 0.1)).toThrow(/not a list/);
  expect(() => approximateSum([1], 0.1, { method: "best" })).toThrow(/grid, bracket, fu/);
  expect(() => sumRange([1], {})).toThrow(/when to stop/);
  expect(() => sumRange([1], { budget: 0 })).toThrow(/budget must be/);
  expect(() => approximateRegion([1], 0, 0.1)).toThrow(/threshold must be/);
});

describe("sumRange", () => {
  const stops = fc.oneof(
    fc.record({ epsilon: epsilons }),
    fc.record({ budget: fc.integer({ min: 1, max: 50 }) }),
  );

  test("holds the true sum, within its budget", () => {
    fc.assert(
      fc.property(lists, stops, (list, stop) => {
        const { low, high, estimate, queries } = sumRange(list, stop);
        expect(binary(low).le(trueSum(list))).toBe(true);
        expect(high === Infinity || binary(high).ge(trueSum(list))).toBe(true);
        expect(low <= estimate && estimate <= high).toBe(true);
        expect(queries).toBeLessThanOrEqual(stop.budget ?? list.length);
      }),
      { numRuns: 600 },
    );
  });

  test("holds the referee's whole envelope, and counts as it does", () => {
    fc.assert(
      fc.property(shapes, fc.constantFrom({ epsilon: 0.002 }, { budget: 300 }), ({ x, n }, stop) => {
        const { result, low, high, queries } = refereed(x, { n }, (read) => sumRange(read, { n, ...stop }));
        expect([binary(result.low).le(low), binary(result.high).ge(high)]).toEqual([true, true]);
        expect(result.queries).toBe(queries.length);
      }),
      { numRuns: 50 },
    );
  });

  test("is exact on whole numbers that it has read in full", () => {
    expect(sumRange([1, 2, 4], { budget: 3 })).toEqual({ estimate: 7, low: 7, high: 7, queries: 3 });
  });
});

describe.each(["fu-region", "ladder-region", "binary-search"])("approximateRegion by %s", (method) => {
  test("survives the exact referee", () => {
    fc.assert(
      fc.property(lists, fc.nat(), epsilons, (list, pick, epsilon) => {
        const [n, threshold] = [list.length, list[pick % (list.length + 1)] || 1];
        const options = { problem: "region", n, epsilon, threshold: binary(threshold) };
        const { verdict } = refereed(
          (i) => list[i - 1],
          options,
          (x) => approximateRegion(x, threshold, epsilon, { n, method }),
        );
        expect(verdict).toBe("survived");
      }),
    );
  });

  test("refuses a descending list, and finds nothing in an empty one", () => {
    expect(() => approximateRegion([9, 5, 0], 1, 0.1, { method })).toThrow(/not sorted/);
    expect(approximateRegion([], 1, 0.1, { method })).toBe(1);
  });
});
