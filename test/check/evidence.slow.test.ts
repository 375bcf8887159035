// What a check may say, given what its runs have shown.
import { beforeEach, expect, it } from "vitest";
import { afterRun, placesOf } from "../../src/check/evidence.js";
import { failingAttempt } from "../../src/check/known.js";
import { checkResult } from "../../src/check/report/check-result.js";
import { Exact } from "../../src/support/exact/exact.js";
import { withFullEffort } from "../helpers/effort.js";
import { checkWhole, runOnly } from "./fake-runner.js";

beforeEach(withFullEffort);

/** At least the sum, and at most 1.05 times it, unless `stops` ends it early. */
function fromTop(list, stops = () => false) {
  let total = 0;
  for (let done = 0; done < list.n; ) {
    const width = Math.min(list.n - done, Math.max(1, Math.floor(done / 20)));
    const part = width * list.query(list.n - done);
    [total, done] = [total + part, done + width];
    if (stops(part, total)) break;
  }
  return total;
}
const failureOf = async (run, options) =>
  (await runOnly(["gauntlet", "generated", "shrinking", "clearest", "cause"], run, { options })).known
    .failure;

it("allows a region no tolerance", async () => {
  const oneShort = (list) => {
    let [low, high] = [1, list.n + 1];
    while (low < high) {
      const middle = low + Math.floor((high - low) / 2);
      if (list.query(middle) >= 1) high = middle;
      else low = middle + 1;
    }
    return list.n - low > 1e11 ? low + 1 : low;
  };
  const { known } = await runOnly(["generated"], oneShort, { options: { problem: "region", n: 1e12 } });
  expect(failingAttempt(known)?.ground).toBe("answer");
});

it("does not say that code read enough, if on worse lists it has not", async () => {
  const stopsEarly = (list) => {
    let quiet = 0;
    return fromTop(list, (part, total) => part <= total / 1e5 && ++quiet === 25);
  };
  expect((await failureOf(stopsEarly, { n: 1e9, d: 1.1 })).hintHolds).toBe(false);
  expect((await failureOf((list) => 1.2 * fromTop(list), { n: 100 })).hintHolds).toBe(true);
});

it.each([
  ["names no overflow for a slight error that happens to begin at 2^16", 1.11, null],
  ["names an overflow for a gross one", -1, "length-overflow"],
])("%s", async (_, times, kind) => {
  const run = (list) => fromTop(list) * (list.n > 2 ** 16 ? times : 1);
  expect((await failureOf(run, { n: 1e6 })).mistake?.kind ?? null).toBe(kind);
});

it("names no cause that fails on the clearest list", async () => {
  // The smallest failure is cured by larger values, but the error on long lists is not.
  const run = (list) => fromTop(list) * (list.n > 20 ? 5 : list.query(list.n) < 2 ? 1.2 : 1);
  expect((await failureOf(run, { n: 20 })).mistake.kind).toBe("small-values");
  expect((await failureOf(run, { n: 100 })).mistake).toBe(null);
});

it("says nothing of the lines of a file in which none was seen to run", () => {
  const coverage = [
    { file: "counted.js", ran: [1], notRun: [2] },
    { file: "uncounted.cjs", ran: [], notRun: [1, 2] },
  ];
  expect(placesOf(afterRun([], { coverage, answer: Exact.ONE }))).toEqual([{ file: "counted.js", line: 2 }]);
});

it("says in a pass what lengths and values it tried, and in the headline where time stopped it", async () => {
  const run = (list) => fromTop(list);
  const quick = checkResult(await checkWhole(run, { n: 30, min: 2, max: 500 }));
  expect(quick.report.replace(/\s+/g, " ")).toMatch(/of up to 30 entries, with values from 2 to 500\./);
  expect(quick.message).not.toMatch(/time/);

  const slow = checkResult(await checkWhole(run, { n: 1e4 }, ({ n }) => (n > 1000n ? Number(n) * 2 : 0)));
  expect(slow.message).toMatch(/^PASSED.*time cut the search short at 1,000 entries/);
  const slowEverywhere = checkResult(await checkWhole(run, { n: 30 }, () => 50));
  expect(slowEverywhere.message).toMatch(/time cut the search short after \d+ lists/);
});
