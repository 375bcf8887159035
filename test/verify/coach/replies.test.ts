import fc from "fast-check";
import { expect, test } from "vitest";
import { flawInPair } from "../../../src/game/referee.js";
import { readSettings } from "../../../src/options/settings.js";
import { Exact } from "../../../src/support/exact/exact.js";
import {
  allowedAt,
  breachBy,
  extremeReplies,
  hardList,
  plainList,
} from "../../../src/verify/coach/replies.js";
import { adviceTask, gradeTask, parTask } from "../../../src/verify/coach/tasks.js";
import "../../helpers/seed.js";

const PROMISES = [
  {},
  { ratio: 3 },
  { min: 2.5 },
  { max: 7.5 },
  { min: 1, max: 4 },
  { problem: "signed-sum" },
];
const attempts = fc.array(fc.record({ index: fc.bigInt(1n, 300n), value: fc.integer({ min: -4, max: 40 }) }));

test("the values shown as allowed are just those that the referee takes, and both lists fit the replies", () => {
  fc.assert(
    fc.property(fc.constantFrom(...PROMISES), attempts, (promise, tries) => {
      const settings = readSettings({ n: 300, ...promise });
      const replies = [];
      for (const { index, value: halves } of tries) {
        if (replies.some((reply) => reply.index === index)) continue;
        const value = Exact.of(BigInt(halves), 2n);
        const { least, most, orZero } = allowedAt(settings, replies, index);
        const isShown = (orZero && halves === 0) || (!least?.gt(value) && !most?.lt(value));
        expect(isShown).toBe(breachBy(settings, replies, { index, value }) === null);
        for (const end of extremeReplies(settings, replies, index))
          expect(breachBy(settings, replies, { index, value: end })).toBeNull();
        if (isShown) replies.push({ index, value });
      }
      expect(
        flawInPair(settings, replies, [plainList(settings, replies), hardList(settings, replies)]),
      ).toBeNull();
    }),
    { numRuns: 150 },
  );
});

test("past the solver's reach, par is a range, and a reply that ends the doubt too soon still loses ground", () => {
  const settings = readSettings({ n: "1e6" });
  expect(parTask.run(null, settings, null)).toEqual({ least: 64n, most: 65n });
  const grade = (value) =>
    gradeTask.run(null, settings, {
      side: "adversary",
      replies: [],
      query: { index: settings.n, value: Exact.from(value) },
    });
  expect([grade(0).lostGround, grade(5).lostGround]).toEqual([true, false]);
  expect(adviceTask.run(null, settings, { replies: [], position: settings.n }).isBest).toBe(false);
});
