// Labels for the values along one axis, all in one notation.
import type { Exact } from "../../exact/exact.js";
import { bitLength } from "../../exact/integer.js";
import { decimalExponent, powerOfTen } from "../../exact/round.js";
import { digitsToTellApart, showNumber } from "../../exact/show.js";

const exponentOfTwo = (value: Exact): number | null => {
  const exponent = bitLength(value.floor()) - 1;
  return exponent >= 0 && value.eq(1n << BigInt(exponent)) ? exponent : null;
};

function scientific(value: Exact, digits: number): string {
  if (value.sign() === 0) return "0";
  const exponent = decimalExponent(value);
  const mantissa = showNumber(value.div(powerOfTen(exponent)), digits);
  return mantissa === "10" ? `1e${exponent + 1}` : `${mantissa}e${exponent}`;
}

/** As `showNumber`, but where only some of the values are large powers of two, none is written as one. */
export function inOneNotation(values: readonly Exact[]): string[] {
  const digits = digitsToTellApart(values);
  const isLarge = (value: Exact): boolean => value.ge("1e13");
  const isMixed = values.some((value) => isLarge(value) && exponentOfTwo(value) === null);
  return values.map((value) =>
    isMixed && isLarge(value) ? scientific(value, digits) : showNumber(value, digits),
  );
}

/** Plain numbers while all are short; otherwise powers of two if all are such; otherwise e-notation. */
export function axisLabels(values: readonly Exact[]): string[] {
  const plain = values.every((value) => value.sign() === 0 || (value.ge("1e-4") && value.lt(1_000_000n)));
  if (!plain && values.every((value) => exponentOfTwo(value) !== null))
    return values.map((value) => `2^${exponentOfTwo(value)}`);
  for (let digits = 3; ; digits += 3) {
    const labels = values.map((value) => (plain ? showNumber(value, digits + 3) : scientific(value, digits)));
    if (digits >= 9 || new Set(labels).size === labels.length) return labels;
  }
}
