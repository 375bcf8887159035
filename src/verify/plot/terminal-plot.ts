// A chart in characters, without colour, so that it reads the same in a terminal, a log or a file.

import { wrap } from "../../support/text/layout.js";
import { unstyled, widthOf } from "../../support/text/line.js";
import { type Alarm, alarmsIn, type Chart, type Line, MARK_WORDS } from "../sweep/chart.js";
import { spacedTicks } from "./scales.js";

const MARKERS = [..."●▲■◆○△□◇abcdefghijklmnopqrstuvwyz"];
const BOUND_STROKES = [..."─═~^"];
const MARKS = { refuted: "×", above: "↑", fault: "!" };
const ABOUT_ROWS = 14;
const COLUMN_OFFSETS = [0, 1, -1, 2, -2];

const markerOf = (at: number): string => MARKERS[at % MARKERS.length]!;
const strokeOf = (at: number): string => BOUND_STROKES[at % BOUND_STROKES.length]!;

/** `mostRows` limits the height of the grid, which needs at least one row for each tick. */
export function terminalPlot(chart: Chart, width: number, mostRows = Number.POSITIVE_INFINITY): string[] {
  const { x, y, curves, bounds } = chart;
  const margin = Math.max(...y.ticks.map(({ label }) => label.length)) + 1;
  // The last tick's label is centred on it, so it needs room to the right.
  const columns = Math.max(10, width - margin - 2 - (x.ticks.at(-1)!.label.length >> 1));
  // Whole rows between ticks keep each label level with its value.
  const steps = y.ticks.length - 1;
  const lastRow = steps * Math.min(Math.round(ABOUT_ROWS / steps), Math.floor((mostRows - 1) / steps));
  const cells = Array.from({ length: lastRow + 1 }, () => new Array<string>(columns).fill(" "));
  const columnOf = (at: number): number => Math.round(at * (columns - 1));
  const rowOf = (at: number): number => lastRow - Math.round(at * lastRow);

  const stroke = ({ points }: Line, character: string): void => {
    for (const [at, to] of points.entries()) {
      const from = points[at - 1] ?? to;
      const [left, right] = [columnOf(from.x), columnOf(to.x)];
      for (let column = left; column <= right; column++) {
        const share = right === left ? 1 : (column - left) / (right - left);
        cells[rowOf(from.y + share * (to.y - from.y))]![column] = character;
      }
    }
  };
  for (const curve of curves) stroke(curve, "·");
  for (const [at, bound] of bounds.entries()) stroke(bound, strokeOf(at));
  // A marker whose cell is taken moves up to two columns sideways, or is left out if there is no room.
  // Refuted points are placed first, so that ordinary points never crowd them out.
  const taken = new Set<number>();
  for (const wanted of [...alarmsIn(curves), "plain"]) {
    for (const [at, { points }] of curves.entries()) {
      for (const { x: across, y: up, mark } of points.filter((point) => point.mark === wanted)) {
        const row = rowOf(up);
        const column = COLUMN_OFFSETS.map((by) => columnOf(across) + by).find(
          (near) => near >= 0 && near < columns && !taken.has(row * columns + near),
        );
        if (column === undefined) continue;
        taken.add(row * columns + column);
        cells[row]![column] = mark === "plain" ? markerOf(at) : MARKS[mark];
      }
    }
  }

  const labels = new Map(y.ticks.map(({ at, label }) => [rowOf(at), label]));
  const axis = new Array<string>(columns).fill("─");
  let under = "";
  for (const { at, label } of spacedTicks(x.ticks, columns - 1, (text) => text.length + 2)) {
    axis[columnOf(at)] = "┬";
    under = under.padEnd(margin + 2 + columnOf(at) - (label.length >> 1)) + label;
  }
  return [
    ...cells.map((row, at) =>
      `${(labels.get(at) ?? "").padStart(margin)} ${labels.has(at) ? "┤" : "│"}${row.join("")}`.trimEnd(),
    ),
    `${" ".repeat(margin)} └${axis.join("")}`,
    under,
    ...wrap(`${x.label}. ${chart.reading}`, width - margin - 2).map(
      (line) => " ".repeat(margin + 2) + unstyled(line),
    ),
    ...legend(chart, width - margin - 2).map((line) => " ".repeat(margin + 2) + line),
  ];
}

function legend({ curves, bounds }: Chart, width: number): string[] {
  // A curve with no plain point is drawn without its marker, so it is listed by the mark that it has.
  const sign = ({ points }: Line, at: number): string =>
    points.some(({ mark }) => mark === "plain") ? markerOf(at) : MARKS[points[0]!.mark as Alarm];
  const entries = [
    ...curves.map((curve, at) => `${sign(curve, at)} ${curve.label}`),
    ...bounds.map(({ label }, at) => `${strokeOf(at).repeat(2)} ${label}`),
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
