import { type Envelope, factorBetween } from "../../game/envelope.js";
import {
  entryOf,
  lastOf,
  lengthOf,
  type Overlap,
  overlay,
  type Stretch,
  type Stretches,
} from "../../game/stretches.js";
import type { Query } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import {
  digitsToTellApart,
  showEntry,
  showEquals,
  showFactorMarked,
  showMarked,
  showMarkedWithin,
  showNumber,
  showPosition,
} from "../../support/exact/show.js";
import { counted } from "../../support/plain-text.js";
import { possibleWithin } from "./range-words.js";

export function stretchWords(stretch: Stretch, digits?: number): string {
  const [first, last] = [showMarked(stretch.first, digits), showMarked(lastOf(stretch), digits)];
  if (stretch.step.sign() === 0) return first;
  return stretch.length === 2n
    ? `${first}, ${last}`
    : `${first}, ${showMarked(entryOf(stretch, 1n), digits)} … ${last}`;
}

export const spanWords = (from: bigint, to: bigint, n: bigint): string =>
  from === to
    ? showPosition(from, n, showMarked)
    : `${showPosition(from, n, showMarked)} to ${showPosition(to, n, showMarked)}`;

/**
 * One list, or two side by side with a mark where they differ, as rows of cells under a row of headings. The function
 * that it gives takes the most rows to use. If the list needs more, it shows the stretches around the position `focus`. Without one it shows the top of the list, or the last place
 * where the two differ, since that holds most of the sum.
 */
export function listRows(
  lists: readonly Stretches[],
  focus: bigint | null = null,
): (most: number) => string[][] {
  const [one, other = one] = lists as [Stretches, Stretches?];
  const n = lengthOf(one);
  const overlaps = [...overlay(one, other)];
  const { length } = overlaps;
  const wanted = overlaps.findLastIndex(({ from, same }) => (focus === null ? !same : from <= focus));
  const anchor = wanted < 0 ? length - 1 : wanted;
  const skipped = (rest: readonly Overlap[]): string[][] => {
    const differing = rest.filter(({ same }) => !same).length;
    const note =
      differing > 0 ? [`${showNumber(differing)} of them ${differing === 1 ? "differs" : "differ"}`] : [];
    return rest.length === 0 ? [] : [["", `(${counted(rest.length, "row")} not shown)`, ...note]];
  };
  return (most) => {
    const [first, end] = windowOn(anchor, length, most);
    return [
      ["", "positions", ...(lists.length > 1 ? ["L1", "L2"] : ["value"])],
      ...skipped(overlaps.slice(0, first)),
      ...overlaps.slice(first, end).map(({ from, to, stretches, same }) => {
        const digits = digitsToTellApart(stretches.map((stretch) => stretch.first));
        const values = stretches.slice(0, lists.length).map((stretch) => stretchWords(stretch, digits));
        return [same ? "" : "≠", spanWords(from, to, n), ...values];
      }),
      ...skipped(overlaps.slice(end)),
    ];
  };
}

/** The items to show so that `anchor` is among them, in `most` rows. Each end that is cut off takes a row to say so. */
function windowOn(anchor: number, length: number, most: number): [first: number, end: number] {
  if (length <= most) return [0, length];
  if (length - anchor < most) return [length - most + 1, length];
  return anchor < most - 1 ? [0, most - 1] : [anchor - most + 3, anchor + 1];
}

export const showQuery = ({ index, value }: Query, n: bigint): string =>
  `${showEntry(index, n, showMarked)} ${showEquals(value)}`;

/** The ratio between the envelope's two ends. It is null if an end is unbounded or their signs differ. */
const spreadOf = ({ low, high }: Envelope): Exact | null => low && high && factorBetween(low, high);

export function showSpread(envelope: Envelope): string {
  const factor = spreadOf(envelope);
  if (factor === null) return "∞";
  return factor.lt(1_000_000n) ? showFactorMarked("≈", factor) : `${showMarkedWithin(factor, 8)}×`;
}

/** How far apart the totals that fit can be: "20× apart", or their range where no factor can say it. */
export function spreadWords({ low, high }: Envelope): string {
  if (!low || !high) return "unlimited";
  if (high.eq(low)) return `only ${showMarkedWithin(low, 9)}`;
  return low.sign() > 0 ? `${showSpread({ low, high })} apart` : possibleWithin(low, high, 6);
}
