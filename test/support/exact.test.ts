import fc from "fast-check";
import { Exact, showNumber, showPosition } from "sumduel";
import { expect, it } from "vitest";
import { readNumber } from "../../src/options/values.js";
import { isqrt } from "../../src/support/exact/integer.js";

const big = fc.bigInt({ min: -(2n ** 200n), max: 2n ** 200n });
const exact = fc.tuple(big, fc.bigInt({ min: 1n, max: 2n ** 90n })).map(([num, den]) => Exact.of(num, den));

it("obeys the laws of arithmetic, and reads back what it prints", () => {
  fc.assert(
    fc.property(exact, exact, exact, (a, b, c) => {
      expect(
        a
          .add(b)
          .mul(c)
          .eq(a.mul(c).add(b.mul(c))),
      ).toBe(true);
      expect(a.sub(b).sign()).toBe(a.compare(b));
      expect(a.ge(a.floor()) && a.lt(a.floor() + 1n)).toBe(true);
      expect(Exact.from(String(a)).eq(a) && Exact.from(a.toFraction()).eq(a)).toBe(true);
    }),
  );
});

it("gives every double back unchanged", () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(double, (value) => Exact.from(value).toNumber() === value),
    { numRuns: 2000 },
  );
  expect(String(Exact.from(1e-9))).toBe("0.000000001");
});

it("takes whole square roots at any size", () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n, max: 2n ** 64n }), fc.nat(4000), (seed, shift) => {
      const root = (seed << BigInt(shift)) + seed;
      expect([isqrt(root * root - 1n), isqrt(root * root), isqrt(root * root + 2n * root)]).toEqual([
        root - 1n,
        root,
        root,
      ]);
    }),
  );
});

it.each(["1000000", "1e6", "1E+6", "1_000_000", "1,000,000", "10^6", "10**6", "2^20-48576"])(
  "reads %s",
  (text) => {
    expect(String(readNumber("--n", text, ""))).toBe("1000000");
  },
);

it.each([
  "",
  "12abc",
  "1,00",
  "1/0",
  "0x10",
  "NaN",
  "1e999999999",
  "9^9^9",
  "constructor(1)",
  "(".repeat(3000),
])("refuses %j", (text) => {
  expect(() => readNumber("--n", text, "1e6")).toThrow(/--n .* is not a number/);
});

it("keeps huge numbers legible", () => {
  const n = 2n ** 4096n;
  expect([
    showNumber(n),
    showNumber(n / 3n),
    showPosition(n - 16n, n),
    showNumber(Exact.of(-1n, 3n)),
  ]).toEqual(["2^4096", "3.4813e1232", "n − 16", "-0.333333"]);
});
