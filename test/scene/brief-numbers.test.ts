import fc from "fast-check";
import { expect, it } from "vitest";
import { within } from "../../src/game/envelope.js";
import { briefRange, fewestDigits, showBrief } from "../../src/scene/brief-numbers.js";
import { Exact } from "../../src/support/exact/exact.js";
import { valueShown } from "../../src/support/exact/show.js";

it("rounds to three digits, but keeps a whole number, or one that a fourth digit ends", () => {
  const shown = ["17348746.3", "1953125", "412.5", "-1/3", "1879941e26"].map((text) =>
    showBrief(Exact.from(text), 3, "≈"),
  );
  expect(shown).toEqual(["≈17,300,000", "1,953,125", "412.5", "≈-0.333", "≈1.88e32"]);
  expect(briefRange({ from: Exact.from("3750/11"), to: Exact.from("412.5") }, 3)).toBe("341 to 412");
  expect(briefRange({ from: Exact.of(1234n), to: Exact.of(1357n) }, 3)).toBe("1,234 to 1,357");
});

it("shows only right answers in a range, and the estimate inside it just when it is right", () => {
  const numbers = fc
    .tuple(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.bigInt(1n, 10n ** 12n))
    .map(([num, den]) => Exact.of(num, den));
  const small = fc.integer({ min: 0, max: 12 }).map((zeros) => Exact.of(1n, 10n ** BigInt(zeros)));
  fc.assert(
    fc.property(numbers, small, small, fc.boolean(), (from, spread, miss, isAbove) => {
      const width = from.abs().add(1n).mul(spread);
      const range = { from, to: from.add(width) };
      const estimate = range.to.add(width.mul(miss).div(isAbove ? 3n : -3n));
      const digits = fewestDigits([], [range], estimate);
      const [low, high] = briefRange(range, digits).split(" to ").map(valueShown);
      const shown = valueShown(showBrief(estimate, digits, "≈").replace("≈", ""));
      return within(range, low) && within(range, high) && within({ from: low, to: high }, shown) === !isAbove;
    }),
    { seed: 1 },
  );
});
