// The data for a line chart of lists of any length: their values in each column, and the queries to mark.

import type { Query } from "../game/types.js";
import type { Exact } from "../support/exact/exact.js";
import { firstWhere, greatest, least } from "../support/exact/integer.js";
import { type Interval, valuesAt } from "./layers.js";
import type { PositionAxis } from "./position-axis.js";
import type { Still } from "./step.js";
import type { Timeline } from "./timeline.js";

export interface Column {
  /** The first list's value and the last's; null where one has no limit. */
  readonly one: Exact | null;
  readonly other: Exact | null;
  readonly differs: boolean;
}

export interface Chart {
  readonly columns: readonly Column[];
  readonly reads: readonly Query[];
  readonly latest: Query | undefined;
  /** All that the value axis must make room for. */
  readonly values: readonly Exact[];
}

export function chartOf(
  timeline: Timeline,
  { k, latest, lists: { layers } }: Still,
  axis: PositionAxis,
): Chart {
  const reads = visibleReads(timeline, axis, k);
  const readIn = new Map(reads.map(({ index }) => [axis.columnOf(index), index]));
  const columns = Array.from({ length: axis.width }, (_, column): Column => {
    const position = shownPosition(layers.differences, axis, column, readIn);
    const values = valuesAt(layers.sliceAt(position), position);
    const [one, other] = [values[0] ?? null, values.at(-1) ?? null];
    return { one, other, differs: !(one && other?.eq(one)) };
  });
  const values = [...columns.flatMap(({ one, other }) => [one, other]), ...reads.map(({ value }) => value)];
  return {
    columns,
    reads,
    latest: latest ? timeline.queries[k - 1] : undefined,
    values: [...new Set(values)].filter((value) => value !== null),
  };
}

/**
 * Chooses the position whose values a column shows, out of the many that it covers. If the lists differ in
 * the column, it shows a position where they differ. The exception is a column that holds a read: it shows
 * the read, provided that a neighbouring column can show the difference.
 */
function shownPosition(
  differences: readonly Interval[],
  axis: PositionAxis,
  column: number,
  reads: ReadonlyMap<number, bigint>,
): bigint {
  // The ends of a list often hold what matters most, such as its one negative entry.
  const middle = column === 0 ? 1n : column === axis.width - 1 ? axis.n : axis.positionAt(column);
  const next =
    differences[firstWhere(differences.length, (at) => axis.columnOf(differences[at]!.to) >= column)];
  if (next === undefined || axis.columnOf(next.from) > column) return middle;
  const showsBeside = [column - 1, column + 1].some(
    (other) => !reads.has(other) && axis.columnOf(next.from) <= other && other <= axis.columnOf(next.to),
  );
  return (showsBeside && reads.get(column)) || greatest(next.from, least(next.to, middle));
}

/**
 * The queries to draw after k queries: the leftmost and the rightmost in each column. Any others in the same
 * column are left out, since the picture is too coarse to show them.
 */
export function visibleReads(timeline: Timeline, axis: PositionAxis, k: number): Query[] {
  return columnEnds(timeline, axis).flatMap(([from, to]) => {
    const [, first] = timeline.neighbours(from, k);
    return first && first.index <= to ? [first, timeline.neighbours(to, k)[0]!] : [];
  });
}

const knownEnds = new WeakMap<Timeline, Map<string, [bigint, bigint][]>>();

/** The first and last position ever read in each column. They stay the same from frame to frame. */
function columnEnds(timeline: Timeline, axis: PositionAxis): [bigint, bigint][] {
  const shape = `${axis.scale} ${axis.width}`;
  const known = knownEnds.get(timeline) ?? new Map<string, [bigint, bigint][]>();
  if (known.has(shape)) return known.get(shape)!;
  const ends: [bigint, bigint][] = [];
  for (let first = timeline.firstPassing(() => true); first; ) {
    const column = axis.columnOf(first.index);
    const isLater = ({ index }: Query): boolean => axis.columnOf(index) > column;
    ends.push([first.index, timeline.lastFailing(isLater)!.index]);
    first = timeline.firstPassing(isLater);
  }
  knownEnds.set(timeline, known.set(shape, ends));
  return ends;
}
