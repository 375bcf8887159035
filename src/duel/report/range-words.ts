// Ranges of numbers in words. Right answers are rounded inward, so that either end is right when it is typed back.
// Possible totals are rounded outward, so that every total lies between the ends.

import { type Range, within } from "../../game/envelope.js";
import type { Exact } from "../../support/exact/exact.js";
import {
  digitsToTellApart,
  figureOf,
  showRounded,
  showWithin,
  valueShown,
} from "../../support/exact/show.js";

const MOST_DIGITS = 40;
/** The longest fraction that is written out for a single right answer. */
const LONGEST_FRACTION = 24;

/** The ends rounded inward, with more digits than were asked for if they would cross. Null if they always do. */
function inward({ from, to }: Range, least: number): readonly [string, string] | null {
  for (let digits = least; digits <= MOST_DIGITS; digits++) {
    const ends = [showRounded(from, "up", digits), showRounded(to, "down", digits)] as const;
    if (valueShown(ends[0]).lt(valueShown(ends[1]))) return ends;
  }
  return null;
}

function onlyWords(value: Exact): string {
  const { text, isExact } = figureOf(value);
  if (isExact) return `only ${text}`;
  return String(value).length <= LONGEST_FRACTION ? `only ${value}` : `only about ${text}`;
}

/** A range of right answers. */
export function rangeWords(range: Range, digits = 6): string {
  return (range.from.lt(range.to) && inward(range, digits)?.join(" to ")) || onlyWords(range.from);
}

/** A range of possible totals, with each end in `room` characters. */
export const possibleWithin = (low: Exact, high: Exact, room: number): string =>
  `${showWithin(low, room, "down")} to ${showWithin(high, room, "up")}`;

/** The fewest digits at which the ranges' ends look different, and the estimate looks inside just those that hold it. */
export function digitsToJudge(ranges: readonly Range[], estimate: Exact | null): number {
  const least = digitsToTellApart(ranges.flatMap(({ from, to }) => [from, to]));
  const misleads = (range: Range, digits: number): boolean => {
    if (estimate === null) return false;
    const [from, to] = inward(range, digits)?.map(valueShown) ?? [range.from, range.to];
    const shown = valueShown(figureOf(estimate, digits).text);
    return within({ from: from!, to: to! }, shown) !== within(range, estimate);
  };
  for (let digits = least; digits <= MOST_DIGITS; digits++)
    if (!ranges.some((range) => misleads(range, digits))) return digits;
  return least;
}
