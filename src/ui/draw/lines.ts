// Two lists as two lines: L1 single, L2 double, and heavy where they agree.
import { chartOf } from "../../scene/chart.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { namesOf, type Still, totalWords } from "../../scene/step.js";
import { type Line, line, type Style, styled, widthOf } from "../../support/text/line.js";
import { Plot } from "./plot.js";

/** A line style. `marks` holds four characters: horizontal, corner going up, vertical, corner going right. */
interface Pen {
  readonly marks: string;
  readonly style: Style;
}

const ONE: Pen = { marks: "─┘│┌", style: "key" };
const OTHER: Pen = { marks: "═╝║╔", style: "latest" };
const BOTH: Pen = { marks: "━┛┃┏", style: "plain" };

export function linesKey({ settings }: Scene, { lists }: Still, width: number): Line {
  const [one, other] = totalWords(settings, lists);
  const [first, second] = namesOf(lists);
  const read = line(styled("strong", "●"), styled("faint", " read"));
  if (other === undefined) return line(`━━ the list, ${one}   `, read);
  const named = line(styled("key", `── ${first} ${one}  `), styled("latest", `══ ${second} ${other}  `));
  const full = line(named, "━━", styled("faint", " both  "), read);
  return widthOf(full) <= width ? full : named;
}

/** `height` rows of plot, and the ruler under them. */
export function drawLines({ timeline }: Scene, still: Still, axis: PositionAxis, height: number): Line[] {
  const { columns, reads, latest, values } = chartOf(timeline, still, axis);
  const plot = new Plot(axis, height, values);
  const ones = columns.map(({ one }) => (one ? plot.rowOf(one) : 0));
  const others = columns.map(({ other }) => (other ? plot.rowOf(other) : plot.top));
  const draw = (rows: readonly number[], column: number, { marks, style }: Pen): void => {
    const [from, to] = [rows[column - 1] ?? rows[column]!, rows[column]!];
    plot.put(column, to, marks[from < to ? 3 : 0]!, style);
    if (from >= to) return;
    plot.put(column, from, marks[1]!, style);
    plot.fill(column, from + 1, to - 1, marks[2]!, style);
  };
  const drawColumn = (column: number): void => {
    const { one, other, differs } = columns[column]!;
    if (!differs && ones[column - 1] === others[column - 1]) {
      draw(ones, column, BOTH);
      return;
    }
    draw(ones, column, ONE);
    draw(others, column, OTHER);
    // When two different values fall on the same row, mark it with ≠. Moving one line to another row would
    // put it beside the wrong axis label.
    if (differs && ones[column] === others[column]) plot.put(column, ones[column]!, "≠", "strong");
    if (one === null) plot.put(column, 0, "↓", ONE.style);
    if (other === null) plot.put(column, plot.top, "↑", OTHER.style);
  };
  for (const column of columns.keys()) drawColumn(column);
  for (const read of reads) plot.mark(read, "●", "strong");
  // Where reads crowd a column, they must not hide the only place where the lists differ.
  const differing = [...columns.keys()].filter((column) => columns[column]!.differs);
  if (differing.length <= 2) differing.forEach(drawColumn);
  if (latest) plot.mark(latest, "◆", "good");
  return plot.toLines();
}
