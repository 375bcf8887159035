import { type Exact, log2Of } from "../support/exact/exact.js";
import { clamp } from "../support/text/layout.js";

const MARGIN = 3;
/** Columns between any two different numbers, so that a miss by a hair still shows as a miss. */
const LEAST_GAP = 4;

/**
 * Returns a function that gives each of `numbers` its column on a number line. The columns keep the numbers'
 * exact order, and are spaced as near to a log scale as the width allows.
 */
export function placeInOrder(numbers: readonly Exact[], width: number): (number: Exact) => number {
  const points = numbers
    .toSorted((a, b) => a.compare(b))
    .filter((point, at, all) => at === 0 || !point.eq(all[at - 1]!));
  const distances = points.slice(1).map((point, at) => {
    const before = points[at]!;
    const logs = point.sign() === before.sign() ? Math.abs(log2Of(point) - log2Of(before)) : 4;
    return clamp(logs, 1e-12, 4);
  });
  const total = distances.reduce((sum, distance) => sum + distance, 0);
  const spare = width - 1 - 2 * MARGIN - LEAST_GAP * distances.length;
  const columns = [points.length === 1 ? width >> 1 : MARGIN];
  for (const distance of distances) columns.push(columns.at(-1)! + LEAST_GAP + (spare * distance) / total);
  return (number) => Math.round(columns[points.findIndex((point) => point.eq(number))]!);
}
