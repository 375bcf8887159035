import { expect, test } from "vitest";
import { Exact } from "../../../src/support/exact/exact.js";
import { growthFormula, growthOf } from "../../../src/verify/sweep/growth.js";

const { ceil, floor, log, log2, min, sqrt } = Math;
const DOUBLES = [4, 6, 8, 12, 16, 24, 32, 48];
const RANGES = {
  doubles: DOUBLES,
  far: [...DOUBLES, 64, 96, 128, 192, 256, 384, 512],
  decades: Array.from({ length: 13 }, (_, at) => ceil((at + 3) * log2(10))),
  squares: [32, 64, 128, 256, 512, 1024, 2048, 4096],
};

/** Both functions take log2 n. */
const pointsOf = (bits, queries, formula) =>
  bits.map((b) => ({
    value: Exact.of(1n << BigInt(b)),
    queries: ceil(queries(b)),
    formula: Exact.from(formula(b)),
  }));
const loglog = (b) => log(b * Math.LN2);
const one = () => 1;

const FALSE = {
  "log n is not log log n": [(b) => b, loglog],
  "nor with a start-up cost": [(b) => 20 + b, loglog],
  "log log n is not constant": [(b) => log2(b) + 2.86, one],
  "a small steady rise is not constant": [(b) => 1000 + b, one],
  "log n log log n is not log n": [(b) => 10 * b * log2(b), (b) => b],
  "log² n is not log n": [(b) => b * b, (b) => b],
};
const TRUE = {
  "a quotient that falls": [(b) => log2(b) + 3, loglog],
  "log n, climbing to its limit": [(b) => 50 * b - 190, (b) => b],
  "log log n, climbing to its limit": [(b) => 20 * log2(b) - 35, loglog],
  "a slow climb to a limit": [(b) => 40 * (b - sqrt(b)), (b) => b],
  "stairs of log n": [(b) => 40 * floor(b / 3.1), (b) => b],
  "stairs of log log n": [(b) => 10 * ceil(log2(b)), loglog],
  "a constant that is reached late": [(b) => min(2 ** b, 5000), one],
  "one stair": [(b) => (b > 40 ? 30 : 20), one],
  "no queries": [() => 0, one],
};

for (const [range, bits] of Object.entries(RANGES)) {
  test.each(Object.entries(FALSE))(`${range}: %s`, (_, [queries, formula]) => {
    expect(growthOf(pointsOf(bits, queries, formula)).drifts).toBe(true);
  });
  test.each(Object.entries(TRUE))(`${range}: %s passes`, (_, [queries, formula]) => {
    expect(growthOf(pointsOf(bits, queries, formula)).drifts).toBe(false);
  });
}

test("a leap at the last point is no stair", () => {
  expect(growthOf(pointsOf(DOUBLES, (b) => (b === 48 ? 9000 : 20), one)).drifts).toBe(true);
});

test("the constant is the highest quotient, rounded up, in any order of the points", () => {
  const points = pointsOf(
    [48, 6, 24, 12],
    (b) => (b === 6 ? 20 : b),
    (b) => b,
  );
  expect(growthOf(points)).toEqual({ constant: 3.34, drifts: false });
});

test("too few points, or too short a range, give no verdict", () => {
  for (const bits of [[], [10], [4, 16, 64], [20, 22, 24, 26, 39]])
    expect(growthOf(pointsOf(bits, (b) => b, one)).drifts).toBeNull();
  expect(growthOf(pointsOf(DOUBLES, one, (b) => b - 20))).toEqual({ constant: 0.25, drifts: null });
});

test("only O(…) is a claim of growth", () => {
  expect([" O( log(n) ) ", "3*log(n)", "floor(n)"].map(growthFormula)).toEqual(["log(n)", null, null]);
});
