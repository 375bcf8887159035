// Which positions to fetch together, where a round trip costs more than a read.
import TinyQueue from "tinyqueue";
import type { Gap, Gaps } from "./gaps.js";
import { evenStep, rootsOf } from "./grid.js";

/** The unread positions to fetch next, or null if there would be more of them than the limit `most`. */
type Batch = number[] | null;

type Span = Pick<Gap, "leftAt" | "rightAt">;

interface Cut {
  readonly gap: Gap;
  parts: number;
}

const BISECTIONS = 40;

/**
 * The positions that `coreset` would read inside each span. Going left from the span's right end, each rank
 * is at most `factor` times the one before, plus 1. Reading them gives U ≤ factor·L, whatever the entries.
 */
export function ladderBatch(n: number, spans: readonly Span[], factor: number, most: number): Batch {
  const positions: number[] = [];
  for (const { leftAt, rightAt } of spans) {
    const below = (position: number): number => n - Math.floor(factor * (n - position + 1));
    for (let position = below(rightAt); position > leftAt; position = below(position))
      if (positions.push(position) > most) return null;
  }
  return positions;
}

/**
 * The densest ladder of ranks over the whole list that has at most `most` positions between the two ends. Its
 * factor is at least `factor`, and is found by bisection.
 */
export function ladderWithin(n: number, factor: number, most: number): number[] {
  const ladder = (excess: number): Batch => ladderBatch(n, [{ leftAt: 1, rightAt: n }], 1 + excess, most);
  let [fine, coarse] = [factor - 1, n];
  for (let left = ladder(fine) ? 0 : BISECTIONS; left > 0; left--) {
    const middle = Math.sqrt(fine * coarse);
    if (ladder(middle)) coarse = middle;
    else fine = middle;
  }
  return ladder(fine) ?? ladder(coarse)!;
}

/**
 * Evenly spaced positions in each gap, as `grid` reads them. Reading them leaves the gaps a total area of at
 * most `area`, whatever the entries.
 */
export function gridBatch(gaps: Gaps, area: number, most: number): Batch {
  const partsPerRoot = rootsOf(gaps) / area;
  const cuts = gaps.open.data.map((gap) => ({
    gap,
    parts: Math.ceil((gap.rightAt - gap.leftAt) / evenStep(gap, partsPerRoot)),
  }));
  return cuts.reduce((count, { parts }) => count + parts - 1, 0) > most ? null : cuts.flatMap(positionsOf);
}

/**
 * Shares out up to `most` evenly spaced reads, giving each to the gap where it is sure to remove the most
 * area.
 */
export function gridWithin(gaps: Gaps, most: number): number[] {
  const cuts = gaps.open.data.map((gap) => ({ gap, parts: 1 }));
  const gain = ({ gap, parts }: Cut): number => gap.area / (parts * (parts + 1));
  const queue = new TinyQueue([...cuts], (a, b) => gain(b) - gain(a));
  for (let left = most; left > 0 && queue.length > 0; left--) {
    const cut = queue.pop()!;
    if (++cut.parts < cut.gap.rightAt - cut.gap.leftAt) queue.push(cut);
  }
  return cuts.flatMap(positionsOf);
}

function positionsOf({ gap: { leftAt, rightAt }, parts }: Cut): number[] {
  // No product below exceeds the gap's width, so each is exact in a double.
  const wider = (rightAt - leftAt) % parts;
  const step = (rightAt - leftAt - wider) / parts;
  return Array.from({ length: parts - 1 }, (_, at) => leftAt + (at + 1) * step + Math.min(at + 1, wider));
}
