// A verdict's numbers for a screen, each with no more digits than it takes to see who is right.

import { type Range, within } from "../game/envelope.js";
import { decimalExponent, type Exact } from "../support/exact/exact.js";
import { type Rounding, roundTo, showNumber, showRounded, valueShown } from "../support/exact/show.js";

const [FEWEST_DIGITS, MOST_DIGITS] = [3, 40];
/** A whole number below this is written in full, since rounding it would not make it shorter. */
const SPELLED_OUT = 10n ** 13n;

const isPlain = (value: Exact): boolean => value.isWhole() && value.abs().lt(SPELLED_OUT);

function rounded(value: Exact, digits: number, rounding: Rounding): Exact {
  if (value.sign() === 0) return value;
  return roundTo(value, decimalExponent(value.abs()) - digits + 1, rounding);
}

function figure(value: Exact, digits: number): string {
  if (isPlain(value)) return showNumber(value);
  // One more digit is plainer than a mark of rounding.
  const isShort = rounded(value, digits + 1, "nearest").eq(value);
  return isShort ? showNumber(value, digits + 1) : showNumber(rounded(value, digits, "nearest"), digits);
}

/** A number with so many digits, and with `mark` in front if it is rounded. */
export function showBrief(value: Exact, digits: number, mark: "≈" | "about "): string {
  const text = figure(value, digits);
  return valueShown(text).eq(value) ? text : mark + text;
}

/** The ends of a range, rounded inward so that both are right answers. */
function endsOf({ from, to }: Range, digits: number): [string, string] {
  if (isPlain(from) && isPlain(to)) return [showNumber(from), showNumber(to)];
  const end = (value: Exact, way: Rounding): string => showRounded(rounded(value, digits, way), way, digits);
  return [end(from, "up"), end(to, "down")];
}

/** A range of right answers. It takes more digits than were asked for if its ends would cross. */
export function briefRange(range: Range, least: number): string {
  for (let digits = least; digits <= MOST_DIGITS && range.from.lt(range.to); digits++) {
    const [from, to] = endsOf(range, digits);
    if (valueShown(from).lt(valueShown(to))) return `${from} to ${to}`;
  }
  return `only ${showBrief(range.from, least, "about ")}`;
}

/** The fewest digits at which different values look different, and the estimate looks inside just the ranges that hold it. */
export function fewestDigits(
  values: readonly Exact[],
  ranges: readonly Range[] = [],
  estimate: Exact | null = null,
): number {
  const seen = (value: Exact, digits: number): Exact => valueShown(figure(value, digits));
  const areApart = (digits: number): boolean =>
    values.every((one) =>
      values.every((other) => one.eq(other) || !seen(one, digits).eq(seen(other, digits))),
    );
  const isFaithful = (range: Range, digits: number): boolean => {
    const [from, to] = range.from.eq(range.to)
      ? [seen(range.from, digits), seen(range.to, digits)]
      : (endsOf(range, digits).map(valueShown) as [Exact, Exact]);
    if (from.ge(to) && range.from.lt(range.to)) return false;
    return estimate === null || within({ from, to }, seen(estimate, digits)) === within(range, estimate);
  };
  // An estimate at the very end of a range may look outside it at every length, and then the ranges are passed over.
  for (const judged of [ranges, []])
    for (let digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++)
      if (areApart(digits) && judged.every((range) => isFaithful(range, digits))) return digits;
  return MOST_DIGITS;
}
