import { type Envelope, factorBetween } from "../core/envelope.js";
import type { Query } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { decimalExponent, powerOfTen } from "../exact/round.js";
import { showFactor, showNumber, showPosition } from "../exact/show.js";

/** As `showNumber`, giving up digits until it fits. */
export function showWithin(number: Exact | bigint, room: number): string {
  const value = Exact.from(number);
  const full = showNumber(value);
  if (full.length <= room || value.sign() === 0) return full;
  const exponent = decimalExponent(value);
  const mantissa = value.div(powerOfTen(exponent));
  const shorter = [
    showNumber(value, 3),
    ...[3, 2, 1].map((digits) => `${showNumber(mantissa, digits)}e${exponent}`),
  ];
  return shorter.find(({ length }) => length <= room) ?? shorter.at(-1)!;
}

export const showQuery = ({ index, value }: Query, n: bigint): string =>
  `X[${showPosition(index, n)}] = ${showNumber(value)}`;

/** The factor between the lightest and the heaviest list; null where none spans them. */
const spreadOf = ({ low, high }: Envelope): Exact | null => low && high && factorBetween(low, high);

export function showSpread(envelope: Envelope): string {
  const factor = spreadOf(envelope);
  if (factor === null) return "∞";
  return factor.lt(1_000_000n) ? showFactor(factor) : `${showWithin(factor, 8)}×`;
}
