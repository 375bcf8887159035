// The witness lists over one another, with the queries on which they agree.
import { firstWhere, greatest, least } from "../../exact/integer.js";
import { type Interval, valuesAt } from "../../scene/layers.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { type Line, line, styled } from "../../text/line.js";
import { Plot, visibleReads } from "./plot.js";
import type { PositionAxis } from "./position-axis.js";

export const PAIR_KEY: Line = line(
  styled("strong", "●"),
  styled("faint", " read  "),
  "━",
  styled("faint", " both  "),
  styled("key", "1"),
  styled("faint", " L1  "),
  styled("latest", "2"),
  styled("faint", " L2"),
);

export const SINGLE_KEY: Line = line(
  styled("strong", "●"),
  styled("faint", " read  "),
  "━",
  styled("faint", " the list"),
);

export function drawWitness(
  { scene, layers, extremes }: VerdictScene,
  axis: PositionAxis,
  height: number,
): Line[] {
  const { timeline } = scene;
  const reads = new Map(
    visibleReads(timeline, axis, timeline.length).map(({ index }) => [axis.columnOf(index), index]),
  );
  const pairs = Array.from({ length: axis.width }, (_, column) => {
    const position = shownPosition(layers.differences, axis, column, reads);
    const values = valuesAt(layers.sliceAt(position), position);
    return [values[0]!, values.at(-1)!] as const;
  });
  const snug = new Plot(axis, height, timeline, extremes);
  const [end, otherEnd] = pairs.at(-1)!;
  const crowdedAtTop = !end.eq(otherEnd) && snug.rowOf(end.min(otherEnd)) === height - 1;
  const plot = crowdedAtTop ? new Plot(axis, height, timeline, extremes, 1) : snug;
  const differing: [column: number, one: number, other: number][] = [];
  for (const [column, [one, other]] of pairs.entries()) {
    const order = other.compare(one);
    let [first, second] = [plot.rowOf(one), plot.rowOf(other)];
    if (order === 0) {
      plot.put(column, first, "━", "plain");
      continue;
    }
    // A difference too small for the scale still gets a row, since it is the whole point.
    if (first === second) {
      const lower = Math.min(first, height - 2);
      [first, second] = order > 0 ? [lower, lower + 1] : [lower + 1, lower];
    }
    plot.fill(column, Math.min(first, second), Math.max(first, second), "░", "faint");
    plot.put(column, first, "1", "key");
    plot.put(column, second, "2", "latest");
    differing.push([column, first, second]);
  }
  plot.markReads(timeline.length, "strong");
  // Where reads crowd a column, they must not hide the only place where the lists differ.
  for (const [column, first, second] of differing.length <= 2 ? differing : []) {
    plot.put(column, first, "1", "key");
    plot.put(column, second, "2", "latest");
  }
  return plot.toLines();
}

/**
 * A column stands for many positions. If the lists differ at any of them it shows one of those,
 * unless it also holds a read and the column beside it can show that difference instead.
 */
function shownPosition(
  differences: readonly Interval[],
  axis: PositionAxis,
  column: number,
  reads: ReadonlyMap<number, bigint>,
): bigint {
  const middle = axis.positionAt(column);
  const next =
    differences[firstWhere(differences.length, (at) => axis.columnOf(differences[at]!.to) >= column)];
  if (next === undefined || axis.columnOf(next.from) > column) return middle;
  const showsBeside = [column - 1, column + 1].some(
    (other) => !reads.has(other) && axis.columnOf(next.from) <= other && other <= axis.columnOf(next.to),
  );
  return (showsBeside && reads.get(column)) || greatest(next.from, least(next.to, middle));
}
