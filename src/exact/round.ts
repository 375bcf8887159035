import { Exact } from "./exact.js";
import { bitLength, isqrt, log2, magnitude } from "./integer.js";

export const powerOfTen = (exponent: number): Exact =>
  exponent < 0 ? Exact.of(1n, 10n ** BigInt(-exponent)) : Exact.of(10n ** BigInt(exponent));

/** An approximate log₂|value| that does not overflow. For estimates and pictures, never for verdicts. */
export const log2Of = (value: Exact): number => log2(magnitude(value.num)) - log2(value.den);

/** ⌊log₁₀|value|⌋ for a value other than 0. */
export function decimalExponent(value: Exact): number {
  const near = Math.round(log2Of(value) * Math.log10(2));
  return value.abs().ge(powerOfTen(near)) ? near : near - 1;
}

/** Rounds down to `digits` significant digits. A larger value never gives a smaller result. */
export function roundDown(value: Exact, digits: number): Exact {
  if (value.sign() === 0) return value;
  const unit = powerOfTen(decimalExponent(value) - digits + 1);
  return unit.mul(value.div(unit).floor());
}

/** √value from below, to at least 64 bits. */
export function roughRoot(value: Exact): Exact {
  const square = value.num * value.den;
  const shift = BigInt(Math.max(0, 65 - (bitLength(square) >> 1)));
  return Exact.of(isqrt(square << (2n * shift)), value.den << shift);
}
