import { getEventListeners } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../src/game/referee.js";
import { duel, sumRangeAsync, UsageError } from "../../src/index.js";
import { readSettings } from "../../src/options/settings.js";
import { binary, epsilons, lists, shapes, trueSum } from "../helpers/doubles.js";

/** Fetches from `x`, holds the calls to their contract, and has the referee judge them with no tolerance. */
async function refereed(x, options) {
  const calls = [];
  const result = await sumRangeAsync(async (positions) => {
    calls.push([...positions]);
    return positions.splice(0).map((position) => x(position));
  }, options);
  const { n, epsilon = 1e-9, budget = Infinity, rounds = 2 } = options;
  const reads = calls.flat();
  for (const call of calls) expect(call.every((at, k) => at > (call[k - 1] ?? 0) && at <= n)).toBe(true);
  expect(result).toMatchObject({ rounds: calls.length, queries: new Set(reads).size });
  expect(reads.length).toBe(result.queries);
  expect([result.rounds <= rounds, result.queries <= budget]).toEqual([true, true]);
  const queries = reads.map((at) => ({ index: BigInt(at), value: binary(x(at)) }));
  const settings = readSettings({ n: BigInt(n), epsilon, tolerance: 0 });
  return {
    ...result,
    verdict: judge(settings, { queries, answer: binary(result.estimate), fault: null }).verdict,
  };
}

const anyRounds = fc.constantFrom(1, 2, 3, 50);

/** One round cannot make up for the coarseness of doubles at either end of their range. */
function unlessExtreme(top, n, rounds) {
  return (error) => {
    expect(error.message).toMatch(/allow 2 rounds/);
    expect([rounds, top < 1e-280 || top * n > 1e307]).toEqual([1, true]);
    return { verdict: "survived" };
  };
}

test("the referee confirms it on short lists of any magnitude", async () => {
  await fc.assert(
    fc.asyncProperty(lists, epsilons, anyRounds, async (list, epsilon, rounds) => {
      const n = list.length;
      const run = refereed((i) => list[i - 1], { n, epsilon, rounds });
      expect((await run.catch(unlessExtreme(list.at(-1), n, rounds))).verdict).toBe("survived");
    }),
    { numRuns: 300 },
  );
});

test("the referee confirms it on long lists of many shapes", async () => {
  await fc.assert(
    fc.asyncProperty(shapes, fc.constantFrom(0.03, 0.1, 1), anyRounds, async ({ n, x }, epsilon, rounds) => {
      const run = refereed(x, { n, epsilon, rounds });
      expect((await run.catch(unlessExtreme(x(n), n, rounds))).verdict).toBe("survived");
    }),
    { numRuns: 60 },
  );
});

test("under any budget the range holds the sum", async () => {
  await fc.assert(
    fc.asyncProperty(lists, fc.integer({ min: 1, max: 45 }), anyRounds, async (list, budget, rounds) => {
      const { low, high } = await refereed((i) => list[i - 1], { n: list.length, budget, rounds });
      const sum = trueSum(list);
      expect([sum.ge(binary(low)), high === Infinity || sum.le(binary(high))]).toEqual([true, true]);
    }),
    { numRuns: 300 },
  );
});

test.each([1, 2, 4])("a budget is spent on a tight range in %i rounds", async (rounds) => {
  const { queries, low, high } = await refereed((i) => i, { n: 1e7, budget: 300, rounds });
  expect(queries).toBeGreaterThan(290);
  expect(high / low).toBeLessThan(rounds === 1 ? 1.05 : 1.01);
});

test("two rounds read at most 250 entries of 1..10^7 at ε = 0.01, and one reads the coreset and X[1]", async () => {
  const options = { n: 1e7, epsilon: 0.01 };
  const two = await refereed((i) => i, options);
  expect(two).toMatchObject({ rounds: 2, verdict: "survived" });
  expect(two.queries).toBeLessThanOrEqual(250);
  const coreset = await duel("coreset", { ...options, formula: "i", reference: false });
  const one = await refereed((i) => i, { ...options, rounds: 1 });
  expect(one).toMatchObject({ rounds: 1, queries: coreset.queries.length + 1, verdict: "survived" });
  const hardest = await refereed((i) => 1 / (1e7 - i + 50), options);
  expect(hardest.queries).toBeLessThan(1.05 * one.queries);
});

test("it makes no call that it does not need, and takes bigints and typed arrays", async () => {
  const sevens = (positions) => BigInt64Array.from(positions, () => 7n);
  expect(await sumRangeAsync(sevens, { n: 1e6, epsilon: 0.01 })).toMatchObject({
    low: 7e6,
    high: 7e6,
    rounds: 1,
  });
  expect(await sumRangeAsync(sevens, { n: 0, epsilon: 0.01 })).toMatchObject({ estimate: 0, rounds: 0 });
});

const same = async (positions) => positions;
const GOAL = { n: 1000, epsilon: 0.01 };

test.each([
  [[1, 2], GOAL, /not a function/],
  [same, undefined, /when to stop/],
  [same, { epsilon: 0.1 }, /Give n/],
  [same, { ...GOAL, n: 1.5 }, /n must be/],
  [same, { ...GOAL, epsilon: 0 }, /epsilon must be/],
  [same, { ...GOAL, budget: 0 }, /budget must be/],
  [same, { ...GOAL, rounds: 0 }, /rounds must be/],
  [same, { ...GOAL, round: 1 }, /no option "round"/],
  [same, { ...GOAL, signal: new AbortController() }, /AbortSignal/],
  [same, { n: 1e12, epsilon: 1e-9, rounds: 1 }, /stops at 2,000,000/],
  [same, { n: 1e12, epsilon: 1e-9 }, /stops at 2,000,000/],
  [same, { n: 1e15, epsilon: 1e-9, rounds: 3 }, /stops at 2,000,000/],
  [async () => {}, GOAL, /getMany gave undefined/],
  [async (at) => at.slice(1), GOAL, /gave \d+ values for \d+ positions/],
  [async (at) => at.map(String), GOAL, /position 1 is .*finite number/],
  [async (at) => at.map((i) => i - 2), GOAL, /negative/],
  [async (at) => at.reverse(), GOAL, /not sorted/],
  [async (at) => at.map((i) => (i === 1 || i === 1000 ? 1 : 2)), GOAL, /not sorted/],
  [async (at) => at.map((i) => (at[0] === 1 ? i : i + 500)), GOAL, /not sorted/],
  [async (at) => at.map(() => 1e308), GOAL, /overflows/],
])("bad call %# is refused", async (getMany, options, message) => {
  const error = await sumRangeAsync(getMany, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

test("an error of the caller's comes through as it is", async () => {
  const down = new Error("down");
  await expect(sumRangeAsync(() => Promise.reject(down), GOAL)).rejects.toBe(down);
});

test("an abort ends it before a call or during one, and no listener is left", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  await sumRangeAsync(same, { ...GOAL, signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
  let calls = 0;
  const hanging = () => new Promise(() => calls++);
  const pending = sumRangeAsync(hanging, { ...GOAL, signal });
  controller.abort("enough");
  await expect(pending).rejects.toBe("enough");
  await expect(sumRangeAsync(hanging, { ...GOAL, signal })).rejects.toBe("enough");
  expect(calls).toBe(1);
});
