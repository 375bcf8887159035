// A grid of value against position, and the rows that are drawn along the same positions.

import type { Query } from "../../game/types.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import { type ValueAxis, valueAxis } from "../../scene/value-axis.js";
import type { Exact } from "../../support/exact/exact.js";
import { clamp } from "../../support/text/layout.js";
import { fit, type Line, line, type Style, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";

/** The columns at the left of every row that is drawn along the axis. */
export const GUTTER = 11;

const MOST_EMPTY_ROWS = 2;

export const labelled = (label: string, body: Line, style: Style = "faint"): Line =>
  line(fit(styled(style, label), GUTTER - 1), " ", body);

export class Plot {
  /** The highest row in use. Rows count from the bottom. */
  readonly top: number;
  private readonly strips: Strip[];
  private readonly values: ValueAxis;
  private readonly pitch: number;

  constructor(
    readonly axis: PositionAxis,
    height: number,
    values: readonly Exact[],
  ) {
    this.values = valueAxis(values, height);
    const steps = Math.max(1, this.values.levels.length - 1);
    // The levels are evenly spaced, unless that would leave a tall plot partly empty.
    const pitch = (height - 1) / steps;
    this.pitch = (height - 1) % steps > MOST_EMPTY_ROWS ? pitch : Math.floor(pitch);
    this.top = Math.round(steps * this.pitch);
    this.strips = Array.from({ length: height }, () => new Strip(axis.width));
  }

  rowOf(value: Exact): number {
    return Math.round(this.values.levelOf(value) * this.pitch);
  }

  put(column: number, row: number, mark: string, style: Style): void {
    this.strips[row]?.put(column, mark, style);
  }

  /** Fills the rows `from` to `to` of a column, both included. */
  fill(column: number, from: number, to: number, mark: string, style: Style): void {
    for (let row = from; row <= to; row++) this.put(column, row, mark, style);
  }

  mark({ index, value }: Query, mark: string, style: Style): void {
    this.put(this.axis.columnOf(index), this.rowOf(value), mark, style);
  }

  /** Its rows, and the ruler under them. */
  toLines(): Line[] {
    const labels = new Map(this.values.levels.map(({ label }, at) => [Math.round(at * this.pitch), label]));
    const rows = this.strips.map((strip, row) => {
      const label = labels.has(row) ? `${labels.get(row)} ┤` : row > this.top ? "" : "│";
      return line(styled("faint", label.padStart(GUTTER)), strip.toLine());
    });
    return [...rows.reverse(), rulerOf(this.axis)];
  }
}

export function rulerOf(axis: PositionAxis): Line {
  const strip = new Strip(axis.width).fill(0, axis.width - 1, "─", "faint");
  const last = clamp(axis.columnOf(axis.n), 0, axis.width - 1);
  let free = 0;
  for (const [position, text] of axis.ticks()) {
    const start = Math.max(0, axis.columnOf(position) - (text.length >> 1));
    if (start < free || start + text.length + 1 >= last) continue;
    strip.put(start, text, "faint");
    free = start + text.length + 2;
  }
  strip.put(last, "n", "faint");
  return line(styled("faint", `${"position ".padStart(GUTTER - 1)}└`), strip.toLine());
}
