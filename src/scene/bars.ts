// An algorithm's regions as rectangles over the list, laid out once for the terminal and for figures.

import type { Bar } from "../game/algorithm.js";
import type { Query, Transcript } from "../game/types.js";
import { Exact, log2Of } from "../support/exact/exact.js";
import { greatest } from "../support/exact/integer.js";
import { figureOf, showAbout, showMarked, showMarkedWithin } from "../support/exact/show.js";
import { withCommas } from "../support/plain-text.js";
import { PositionAxis } from "./position-axis.js";

/** Heights further apart than this many doublings are drawn on a log scale. */
const MOST_EVEN_DOUBLINGS = 6;

/** A bar, or several neighbours that are too narrow to tell apart. It covers the columns `left` to `right` − 1. */
export interface PlacedBar {
  readonly left: number;
  readonly right: number;
  readonly height: Exact;
  /** Its height as a share of the picture's. */
  readonly share: number;
  /** Its name, and then its area as a product. Each comes in forms from the longest to the shortest. */
  readonly names: readonly string[];
  readonly areas: readonly string[];
}

export interface PlacedRead extends Query {
  readonly column: number;
  readonly share: number;
  readonly isLatest: boolean;
}

export interface BarsLayout {
  readonly axis: PositionAxis;
  /** From right to left, as the algorithm found them. */
  readonly bars: readonly PlacedBar[];
  /** At most one in each column: the latest. */
  readonly reads: readonly PlacedRead[];
  /** The label of the row of entries. */
  readonly readsLabel: string;
  /** Which scales are logarithmic, in words; empty if area is true to scale. */
  readonly scales: string;
  /** The bars added up, in forms from the longest to the shortest. */
  readonly totals: readonly string[];
}

const sizeOf = ({ from, to }: Bar): bigint => to - from + 1n;
const areaOf = (bar: Bar): Exact => bar.height.mul(sizeOf(bar));

export const totalOf = (bars: readonly Bar[]): Exact =>
  bars.reduce((sum, bar) => sum.add(areaOf(bar)), Exact.ZERO);

/** Lays the bars and the reads out over `width` columns. With `isWhole`, the reads are the whole list. */
export function layOutBars(
  bars: readonly Bar[],
  reads: Transcript,
  n: bigint,
  width: number,
  isWhole = false,
): BarsLayout {
  // An even scale shows area truly, so it is kept unless it would hide the first region.
  const isEven = n <= 64n || (bars[0] !== undefined && sizeOf(bars[0]) * 100n >= n);
  const axis = new PositionAxis(n, width, isEven ? "even" : "log");
  const shown = new Map(reads.map((read) => [axis.columnOf(read.index), read]));
  const heights = bars.map(({ height }) => height);
  const positive = [...heights, ...[...shown.values()].map(({ value }) => value)].filter(
    (value) => value.sign() > 0,
  );
  const top = positive.length > 0 ? positive.reduce((a, b) => a.max(b)) : null;
  const doublings = top && heights.length > 0 && !isEven ? log2Of(top.div(heights.at(-1)!)) : 0;
  const isLog = doublings > MOST_EVEN_DOUBLINGS;
  const shareOf = (value: Exact): number => {
    if (top === null || value.sign() <= 0) return 0;
    const below = log2Of(top) - log2Of(value);
    return isLog ? Math.max(0, 1 - (0.9 * below) / doublings) : 2 ** -below;
  };

  const placed: PlacedBar[] = [];
  for (const [at, bar] of bars.entries()) {
    // A flawed algorithm's region can run past the front of the list.
    const [left, right] = [axis.edgeOf(greatest(1n, bar.from)), axis.edgeOf(bar.to + 1n)];
    if (left === right) continue;
    const product = `${showMarkedWithin(sizeOf(bar), 7)} × ${showMarked(bar.height, 4)}`;
    placed.push({
      left,
      right,
      height: bar.height,
      share: shareOf(bar.height),
      names: [bar.label, `#${at + 1}`],
      areas: [product, `${sizeOf(bar)}×${showMarked(bar.height, 3)}`],
    });
  }
  return {
    axis,
    bars: placed,
    reads: [...shown].map(([column, read]) => ({
      ...read,
      column,
      share: shareOf(read.value),
      isLatest: !isWhole && read === reads.at(-1),
    })),
    readsLabel: isWhole ? "entry" : "read",
    scales: isEven ? "" : isLog ? "both scales are logarithmic" : "positions on a log scale",
    totals: totalsOf(bars),
  };
}

function totalsOf(bars: readonly Bar[]): string[] {
  if (bars.length === 0) return ["no region yet"];
  const total = showAbout(totalOf(bars), 4);
  if (bars.length === 1) return [`1 region, of area ${total}`];
  const short = `${withCommas(bars.length)} regions, of total area ${total}`;
  if (bars.length > 8) return [short];
  const figures = [...bars.toReversed().map(areaOf), totalOf(bars)].map((area) => figureOf(area, 4));
  const texts = figures.map(({ text }) => text);
  const sign = figures.every(({ isExact }) => isExact) ? "=" : "≈";
  return [`areas: ${texts.slice(0, -1).join(" + ")} ${sign} ${texts.at(-1)}`, short];
}
