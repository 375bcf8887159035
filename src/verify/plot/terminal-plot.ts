// A chart in characters. Each line has its own marks, so the chart reads the same without colour.

import { wrap } from "../../support/text/layout.js";
import {
  line,
  type Piece,
  type Line as Row,
  type Style,
  styled,
  unstyled,
  widthOf,
} from "../../support/text/line.js";
import { type Alarm, alarmsIn, type Chart, type Line, MARK_WORDS, type Point } from "../sweep/chart.js";
import { spacedTicks } from "./scales.js";

const MARKERS = [..."●▲■◆○△□◇abcdefghijklmnopqrstuvwyz"];
const CURVE_STYLES: readonly Style[] = ["open", "alongside", "good", "strong"];
const BOUND_STROKES = [..."─═~^"];
export const MARKS = { refuted: "×", above: "↑", fault: "!" };
export const BAND: Piece = { text: "░", style: "faint" };
const EMPTY: Piece = { text: " ", style: "plain" };
const ABOUT_ROWS = 14;
const COLUMN_OFFSETS = [0, 1, -1, 2, -2];

export const markerOf = (at: number): Piece => ({
  text: MARKERS[at % MARKERS.length]!,
  style: CURVE_STYLES[at % CURVE_STYLES.length]!,
});
export const strokeOf = (at: number): Piece => ({
  text: BOUND_STROKES[at % BOUND_STROKES.length]!,
  style: "latest",
});

/** A place along the axis, and the index of a curve. */
export interface Cursor {
  readonly x: number;
  readonly curve: number;
}

/** For a report. `mostRows` limits the height of the grid, which needs at least one row for each tick. */
export function terminalPlot(chart: Chart, width: number, mostRows = Number.POSITIVE_INFINITY): string[] {
  // Whole rows between ticks keep each label level with its value.
  const steps = chart.y.ticks.length - 1;
  const rows = 1 + steps * Math.min(Math.round(ABOUT_ROWS / steps), Math.floor((mostRows - 1) / steps));
  const indent = marginOf(chart) + 2;
  const below = [
    ...wrap(`${chart.x.label}. ${chart.reading}`, width - indent).map(unstyled),
    ...legend(chart, width - indent),
  ];
  return [...plotRows(chart, width, rows).map(unstyled), ...below.map((words) => " ".repeat(indent) + words)];
}

const marginOf = ({ y }: Chart): number => Math.max(...y.ticks.map(({ label }) => label.length)) + 1;

/** A grid of so many rows, and then two more for the axis and its labels. */
export function plotRows(chart: Chart, width: number, rows: number, cursor?: Cursor): Row[] {
  const { x, y } = chart;
  const margin = marginOf(chart);
  // The last tick's label is centred on it, so it needs room to the right.
  const grid = new Grid(Math.max(10, width - margin - 2 - (x.ticks.at(-1)!.label.length >> 1)), rows);
  draw(grid, chart, cursor);

  const labels = new Map(y.ticks.map(({ at, label }) => [grid.rowOf(at), label]));
  const axis = new Array<Piece>(grid.columns).fill({ text: "─", style: "faint" });
  let under = "";
  for (const { at, label } of spacedTicks(x.ticks, grid.columns - 1, (text) => text.length + 2)) {
    axis[grid.columnOf(at)] = { text: "┬", style: "faint" };
    under = under.padEnd(margin + 2 + grid.columnOf(at) - (label.length >> 1)) + label;
  }
  if (cursor) axis[grid.columnOf(cursor.x)] = { text: "╋", style: "key" };
  return [
    ...grid.cells.map((row, at) =>
      line((labels.get(at) ?? "").padStart(margin), styled("faint", labels.has(at) ? " ┤" : " │"), row),
    ),
    line(styled("faint", `${" ".repeat(margin)} └`), axis),
    line(under),
  ];
}

class Grid {
  readonly cells: Piece[][];

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.cells = Array.from({ length: rows }, () => new Array<Piece>(columns).fill(EMPTY));
  }

  columnOf = (x: number): number => Math.round(x * (this.columns - 1));
  rowOf = (y: number): number => this.rows - 1 - Math.round(y * (this.rows - 1));

  /** The row in each column that a line through these points crosses. */
  trace(points: readonly { x: number; y: number }[]): Map<number, number> {
    const rows = new Map<number, number>();
    for (const [at, to] of points.entries()) {
      const from = points[at - 1] ?? to;
      const [left, right] = [this.columnOf(from.x), this.columnOf(to.x)];
      for (let column = left; column <= right; column++) {
        const share = right === left ? 1 : (column - left) / (right - left);
        rows.set(column, this.rowOf(from.y + share * (to.y - from.y)));
      }
    }
    return rows;
  }
}

/** What is drawn later covers what was drawn before. */
function draw(grid: Grid, { curves, bounds, band = [] }: Chart, cursor?: Cursor): void {
  const { cells, columns } = grid;
  const markFor = ({ mark }: Point, curve: number): Piece =>
    mark === "plain" ? markerOf(curve) : { text: MARKS[mark], style: "bad" };
  if (cursor) for (const row of cells) row[grid.columnOf(cursor.x)] = { text: "│", style: "faint" };
  for (const [at, { points }] of curves.entries())
    for (const [column, row] of grid.trace(points)) cells[row]![column] = { ...markerOf(at), text: "·" };
  const floor = grid.trace(band.map(({ x, low }) => ({ x, y: low })));
  for (const [column, top] of grid.trace(band.map(({ x, high }) => ({ x, y: high }))))
    for (let row = top; row <= floor.get(column)!; row++) cells[row]![column] = BAND;
  for (const [at, bound] of bounds.entries()) {
    // Where a bound meets the band, the two take turns, so that neither hides the other.
    for (const [column, row] of grid.trace(bound.points))
      if (cells[row]![column] !== BAND || column % 2 === 0) cells[row]![column] = strokeOf(at);
  }

  // A marker whose cell is taken moves up to two columns sideways, or is left out if there is no room.
  // Refuted points are placed first, so that ordinary points never crowd them out.
  const taken = new Set<number>();
  for (const wanted of [...alarmsIn(curves), "plain"]) {
    for (const [at, { points }] of curves.entries()) {
      for (const point of points.filter(({ mark }) => mark === wanted)) {
        const row = grid.rowOf(point.y);
        const column = COLUMN_OFFSETS.map((by) => grid.columnOf(point.x) + by).find(
          (near) => near >= 0 && near < columns && !taken.has(row * columns + near),
        );
        if (column === undefined) continue;
        taken.add(row * columns + column);
        cells[row]![column] = markFor(point, at);
      }
    }
  }

  const chosen = cursor && curves[cursor.curve]?.points.find(({ x }) => x === cursor.x);
  if (!chosen) return;
  const [row, column] = [cells[grid.rowOf(chosen.y)]!, grid.columnOf(chosen.x)];
  row[column] = markFor(chosen, cursor.curve);
  if (column > 0) row[column - 1] = { text: "[", style: "key" };
  row[column + 1] = { text: "]", style: "key" };
}

function legend({ curves, bounds }: Chart, width: number): string[] {
  // A curve with no plain point is drawn without its marker, so it is listed by the mark that it has.
  const sign = ({ points }: Line, at: number): string =>
    points.some(({ mark }) => mark === "plain") ? markerOf(at).text : MARKS[points[0]!.mark as Alarm];
  const entries = [
    ...curves.map((curve, at) => `${sign(curve, at)} ${curve.label}`),
    ...bounds.map(({ label }, at) => `${strokeOf(at).text.repeat(2)} ${label}`),
    ...alarmsIn(curves).map((mark) => `(${MARKS[mark]} is ${MARK_WORDS[mark]})`),
  ];
  const lines: string[] = [];
  for (const entry of entries) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 3 + widthOf(entry) <= width)
      lines[lines.length - 1] += `   ${entry}`;
    else lines.push(entry);
  }
  return lines;
}
