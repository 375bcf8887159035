import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { failingAttempt } from "../../src/check/known.js";
import { runOnly } from "./fake-runner.js";

// The clock stands still, except that a wait moves it on at once.
let now = 0;
beforeEach(() => {
  now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now);
  vi.stubGlobal("setTimeout", (done, ms) => {
    now += ms;
    done();
  });
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function checkedWith(isUnlucky) {
  const run = (list, { random }) => {
    let total = 0;
    for (let at = 1; at <= list.n; at++) total += list.query(at);
    return isUnlucky(Math.floor(Date.now() / 1000), random) ? 2 * total : total;
  };
  const { known } = await runOnly(["tiny", "shrinking", "failure-rate"], run, { options: { n: 2 } });
  return [failingAttempt(known)?.ground ?? null, known.randomized, known.rateSearch?.isBySecond];
}

// The source of `run` names the clock, as a user's code would.
it.each([
  ["passes code that is wrong in one second of four", (second) => second % 4 === 0, [null, true, true]],
  ["passes code whose first three seconds are unlucky", (second) => second % 16 < 3, [null, true, true]],
  [
    "refutes by its rate code that is wrong in four seconds of five",
    (second) => second % 5 !== 1,
    ["failure-rate", true, true],
  ],
  ["refutes code that is wrong in every second", () => true, ["answer", false, undefined]],
  [
    "does not wait for seconds if quick runs differ",
    (_, random) => random() < 0.5,
    ["failure-rate", true, false],
  ],
])("%s", async (_, isUnlucky, expected) => {
  expect(await checkedWith(isUnlucky)).toEqual(expected);
});
