import { expect, it } from "vitest";
import { entries, rateWords } from "../../../src/check/report/check-words.js";
import { showGiven, showShare } from "../../../src/check/report/figures.js";
import { Exact } from "../../../src/support/exact/exact.js";

it.each([
  [showGiven, "0.1", "0.1"],
  [showGiven, "1/3", "1/3"],
  [showShare, "0.05", "5%"],
  [showShare, "1/3", "1/3"],
])("%o writes %s as %s", (show, value, text) => {
  expect(show(Exact.from(value))).toBe(text);
});

it("rounds no length", () => {
  expect([2n ** 64n, 2n ** 53n + 1n].map(entries)).toEqual(["2^64 entries", "9,007,199,254,740,993 entries"]);
});

it("rounds an interval outward", () => {
  expect(rateWords({ failures: 2, trials: 6, rate: 1 / 3, low: 0.12389, high: 0.88111 })).toMatch(
    /about 33\.3%, and between 12\.3% and 88\.2%/,
  );
});
