// The band of lists still possible: a sorted list fits the replies exactly when it stays inside.
import { rulesOf } from "../../game/problems/rules.js";
import { visibleReads } from "../../scene/chart.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import type { Timeline } from "../../scene/timeline.js";
import { type Line, line, type Style, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import { Plot } from "./plot.js";

export const BAND_KEY: Line = line(
  styled("good", "◆"),
  styled("faint", " latest  "),
  styled("latest", "···"),
  styled("faint", " ruled out  "),
  styled("strong", "●"),
  styled("faint", " read  "),
  styled("open", "░"),
  styled("faint", " possible  "),
  styled("open", "↑"),
  styled("faint", " or more"),
);

/** `height` rows of plot after the first k queries, and the ruler under them. */
export function drawBand(
  timeline: Timeline,
  k: number,
  axis: PositionAxis,
  height: number,
  style: Style = "open",
): Line[] {
  const newest = timeline.queries[k - 1];
  const reads = visibleReads(timeline, axis, k);
  const [before = [], after = []] = [Math.max(0, k - 1), k].map((count) =>
    Array.from({ length: axis.width }, (_, column) => timeline.limitsAt(axis.positionAt(column), count)),
  );
  const cutoff = rulesOf(timeline.settings).cutoff(timeline.settings);
  const values = new Set([...before.flat(), ...after.flat(), ...reads.map(({ value }) => value), cutoff]);
  const plot = new Plot(
    axis,
    height,
    [...values].filter((value) => value !== null),
  );
  const rowsOf = ([least, greatest]: (typeof after)[number]) =>
    [least ? plot.rowOf(least) : 0, greatest ? plot.rowOf(greatest) : plot.top] as const;
  for (const [column, [least, greatest]] of after.entries()) {
    if (newest) plot.fill(column, ...rowsOf(before[column]!), "·", "latest");
    const [from, to] = rowsOf([least, greatest]);
    plot.fill(column, from, to, least && greatest?.eq(least) ? "─" : "░", style);
    if (greatest === null) plot.put(column, to, "↑", style);
    if (least === null) plot.put(column, from, "↓", style);
  }
  for (const read of reads) plot.mark(read, "●", "strong");
  if (newest) plot.mark(newest, "◆", "good");
  return plot.toLines();
}

/** Draws one row that marks the positions an algorithm has read in its first k queries. */
export function drawLane(timeline: Timeline, k: number, axis: PositionAxis, style: Style): Line {
  const strip = new Strip(axis.width);
  for (const { index } of visibleReads(timeline, axis, k)) strip.put(axis.columnOf(index), "●", style);
  const newest = timeline.queries[k - 1];
  if (newest) strip.put(axis.columnOf(newest.index), "◆", style === "strong" ? "good" : style);
  return strip.toLine();
}
