import { describe, expect, it } from "vitest";
import { sumduel, sumduelJson } from "./support/cli.js";

describe("with no arguments", () => {
  it("holds for all five adversaries, with the bound under the search and the search under the best", async () => {
    const { code, json } = await sumduelJson("verify");
    expect({ code, holds: json.holds }).toEqual({ code: 0, holds: true });
    expect([...new Set(json.results.map(({ adversary }) => adversary))]).toEqual([
      "blocks",
      "region",
      "negative",
      "harmonic",
      "halving",
    ]);
    expect(json.results.some(({ ratio }) => ratio !== null)).toBe(true);
    for (const { n, bound, held, fewest, best, basis } of json.results) {
      expect(held).toMatchObject({
        budget: bound - 1,
        forced: held.builtIns + held.strategies,
        loosePairs: 0,
      });
      expect(held.strategies).toBeGreaterThanOrEqual(20);
      expect(basis).toBe(Number(n) <= 1000 ? "proof" : "evidence");
      expect(fewest === null).toBe(basis === "evidence");
      expect(fewest ?? Number(bound)).toBeGreaterThanOrEqual(Number(bound));
      expect(best.queries).toBeGreaterThanOrEqual(fewest ?? Number(bound));
    }
  });
});

it("owns up to weak evidence for a bound too high to play, but never passes one above n", async () => {
  const { code, text } = await sumduel("verify negative --n 1e9 --d 2");
  expect(code).toBe(0);
  expect(text).toMatch(/held to 100,000 queries.* weak evidence for 1,000,000,000/);
  const above = await sumduel("verify negative --n 1e9 --d 2 --claim 1e9+1");
  expect(above.code).toBe(1);
  expect(above.text).toMatch(/survives by reading all n entries/);
});
