// sumduel in your own vitest suite, on plain functions.
import fc from "fast-check";
import { check, duel } from "sumduel";
import { sortedArrays, sortedRuns } from "sumduel/testing";
import { expect, it } from "vitest";
import { coreset } from "./coreset.js";
import { stride } from "./stride.js";

it("is right within 5%, at no more than twice the best cost", async () => {
  const { verdict, report } = await check(coreset, { epsilon: 0.05, maxQueries: "2x" });
  // As the second argument, the report becomes the failure message.
  expect(verdict, report).toBe("passed");
}, 60_000);

it("is right on lists of any length", async () => {
  const property = fc.asyncProperty(sortedRuns({ maxN: 1e9 }), async (list) => {
    const { verdict } = await duel(coreset, { list, reference: false });
    expect(verdict).toBe("survived");
  });
  await fc.assert(property, { seed: 1 });
});

it("a stride is within the spread of the values, if no better", async () => {
  const property = fc.asyncProperty(sortedArrays({ min: 5, max: 20, maxN: 5000 }), async (list) => {
    const { verdict } = await duel(stride, { list, min: 5, max: 20, d: 4, reference: false });
    expect(verdict).toBe("survived");
  });
  await fc.assert(property, { seed: 1 });
});
