// The band of lists still possible: a sorted list fits the replies exactly when it stays inside.
import type { Timeline } from "../../scene/timeline.js";
import { type Line, line, type Style, styled } from "../../text/line.js";
import { Plot, visibleReads } from "./plot.js";
import type { PositionAxis } from "./position-axis.js";

export const BAND_KEY: Line = line(
  styled("strong", "●"),
  styled("faint", " read  "),
  styled("open", "░"),
  styled("faint", " open  "),
  styled("open", "↑"),
  styled("faint", " no limit"),
);

export const LATEST_KEY: Line = line(
  styled("latest", "◆"),
  styled("faint", " new  "),
  styled("latest", "·"),
  styled("faint", " ruled out  "),
);

export interface BandOptions {
  /** Pick out query k, and what it ruled out. */
  readonly latest?: boolean;
  readonly style?: Style;
}

/** `height` rows of plot after the first k queries, and the ruler under them. */
export function drawBand(
  timeline: Timeline,
  k: number,
  axis: PositionAxis,
  height: number,
  { latest = false, style = "open" }: BandOptions = {},
): Line[] {
  const plot = new Plot(axis, height, timeline);
  const newest = latest ? timeline.queries[k - 1] : undefined;
  for (let column = 0; column < axis.width; column++) {
    const position = axis.positionAt(column);
    const extentAfter = (count: number) => {
      const [least, greatest] = timeline.limitsAt(position, count);
      const [from, to] = [least ? plot.rowOf(least) : 0, greatest ? plot.rowOf(greatest) : height - 1];
      return { least, greatest, from, to };
    };
    if (newest) {
      const { from, to } = extentAfter(k - 1);
      plot.fill(column, from, to, "·", "latest");
    }
    const { least, greatest, from, to } = extentAfter(k);
    plot.fill(column, from, to, least && greatest?.eq(least) ? "─" : "░", style);
    if (greatest === null) plot.put(column, to, "↑", style);
    if (least === null) plot.put(column, from, "↓", style);
  }
  plot.markReads(k, "strong");
  if (newest) plot.mark(newest, "◆", "latest");
  return plot.toLines();
}

/** Where an algorithm has read so far, over dots where it will. */
export function drawLane(timeline: Timeline, k: number, axis: PositionAxis, style: Style): Line {
  const strip = axis.strip();
  for (const { index } of visibleReads(timeline, axis, timeline.length))
    strip.put(axis.columnOf(index), "·", "faint");
  for (const { index } of visibleReads(timeline, axis, k)) strip.put(axis.columnOf(index), "●", style);
  const newest = timeline.queries[k - 1];
  if (newest) strip.put(axis.columnOf(newest.index), "◆", style === "strong" ? "latest" : style);
  return strip.toLine();
}
