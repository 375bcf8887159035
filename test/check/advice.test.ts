import { expect, it } from "vitest";
import { bestNeed } from "../../src/algorithms/best-need.js";
import { fewestKnown } from "../../src/check/advice.js";
import { allowedQueries } from "../../src/check/max-queries.js";
import { readOptions } from "../../src/options/options.js";
import { readSettings } from "../../src/options/settings.js";

it("compares cost with two-pass, while --max-queries 3x still counts from coreset", () => {
  const settings = readSettings({ n: 1e15 });
  const { maxQueries } = readOptions("check", { maxQueries: "3x" });
  expect([fewestKnown(settings).algorithm, bestNeed(settings).algorithm]).toEqual(["two-pass", "coreset"]);
  expect(allowedQueries(maxQueries, settings)).toBe(3 * bestNeed(settings).queries);
});
