// Lists of doubles of every magnitude, and their true values.
import fc from "fast-check";
import { Exact } from "../../src/support/exact/exact.js";

/** A double's true value, not the decimal that it prints as. */
export function binary(value) {
  let [scaled, den] = [value, 1n];
  while (!Number.isInteger(scaled)) [scaled, den] = [scaled * 2, den * 2n];
  return Exact.of(BigInt(scaled), den);
}

export const trueSum = (list) => list.reduce((sum, value) => sum.add(binary(value)), Exact.ZERO);

export const doubles = (min, max) => fc.double({ min, max, noNaN: true });
export const sorted = (entry) =>
  fc.array(entry, { minLength: 1, maxLength: 40, size: "max" }).map((list) => list.sort((a, b) => a - b));
export const lists = fc.oneof(
  sorted(fc.nat(3)),
  sorted(fc.nat().map((value) => value / 10)),
  sorted(doubles(0, 1e306)),
  sorted(fc.nat(9).map((units) => units * Number.MIN_VALUE)),
  sorted(doubles(1e-310, 1e-285)),
  sorted(fc.nat(100).map((share) => (share / 4001) * Number.MAX_VALUE)),
);
export const epsilons = fc.constantFrom(1e-9, 0.001, 0.1, 0.25, 0.8, 1, 3, 1e9);

/** Long lists of many shapes, by rank so that they stay sorted in doubles. */
export const shapes = fc
  .record({
    n: fc.constantFrom(700, 30_000, 1e9, Number.MAX_SAFE_INTEGER),
    unit: fc.constantFrom(1, 0.1, 1e-300, 1e250, Number.MIN_VALUE),
    shape: fc.constantFrom(
      (i) => i,
      (i) => i * i,
      (i, n) => 1e6 / (n - i + 1),
      (i, n) => Math.floor((i / n) * 300),
      (i, n) => Math.max(0, 500 - (n - i)),
      (i, n) => (i === n ? 1e15 : 1),
    ),
  })
  .map(({ n, unit, shape }) => ({ n, x: (i) => shape(i, n) * unit }));
