import { decimalExponent, type Exact, powerOfTen } from "../../support/exact/exact.js";

const MOST_DIGITS = 14;

/**
 * Values ever closer to the target, the roundest first. The first is a multiple of a power of ten no greater than
 * `slack`, or else a whole number, so whole numbers always come before fractions.
 */
export function* roundValues(target: Exact, slack: Exact): Generator<Exact> {
  const coarsest = decimalExponent(slack);
  if (coarsest < 0) yield nearestMultiple(target, 0);
  for (let exponent = coarsest; exponent > coarsest - MOST_DIGITS; exponent--)
    yield nearestMultiple(target, exponent);
}

function nearestMultiple(target: Exact, exponent: number): Exact {
  const unit = powerOfTen(exponent);
  return unit.mul(target.div(unit).add("1/2").floor()).reduced();
}
