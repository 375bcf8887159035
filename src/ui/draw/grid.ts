// A grid of duels: a row for each algorithm, a column for each budget or adversary, and a verdict in each cell.

import { withCommas } from "../../support/plain-text.js";
import { clamp, pointer, windowAround } from "../../support/text/layout.js";
import {
  clip,
  fit,
  type Line,
  line,
  type Size,
  styled,
  type Text,
  widthOf,
} from "../../support/text/line.js";
import { type Binding, scrolling } from "../bindings.js";

export interface GridCursor {
  readonly row: number;
  readonly column: number;
}

export interface Grid {
  readonly corner: string;
  readonly labels: readonly Text[];
  /** There may be thousands of columns, so headings and cells are made only for those in view. */
  readonly columns: number;
  /** One width for all the columns, or a width for each. */
  readonly cellWidth: number | readonly number[];
  heading(column: number): Text;
  cell(row: number, column: number): Text;
}

const WIDEST_LABEL = 24;

function columnsInView({ columns, cellWidth }: Grid, chosen: number, room: number): number[] {
  if (typeof cellWidth === "number") return windowAround(chosen, columns, Math.floor(room / (cellWidth + 2)));
  for (let count = columns; count > 1; count--) {
    const shown = windowAround(chosen, columns, count);
    const arrow = Number(count < columns);
    if (shown.reduce((used, at) => used + cellWidth[at]! + 2, arrow) <= room) return shown;
  }
  return [chosen];
}

/** The part of the grid round the cursor. Brackets mark its cell, so that it shows with no colour. */
export function drawGrid(grid: Grid, cursor: GridCursor | null, { width, height }: Size): Line[] {
  const { corner, labels, columns, cellWidth, heading, cell } = grid;
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(widthOf(corner), ...labels.map(widthOf)));
  const shown = columnsInView(grid, cursor?.column ?? 0, width - labelWidth - 3);
  const boxed = (text: Text, column: number, isChosen: boolean): Line => {
    const room = typeof cellWidth === "number" ? cellWidth : cellWidth[column]!;
    const inside = clip(line(text), room);
    const [open, close] = isChosen ? [styled("latest", "["), styled("latest", "]")] : [" ", " "];
    return line(" ".repeat(room - widthOf(inside)), open, inside, close);
  };
  // Numbered columns plainly go on, but named ones need a sign that there are more.
  const arrow = (mark: string, isCut: boolean): Text =>
    isCut && typeof cellWidth !== "number" ? styled("key", mark) : "";
  const isCut = labels.length > height - 1;
  const rows = windowAround(cursor?.row ?? 0, labels.length, height - 1 - Number(isCut));
  const below = labels.length - 1 - (rows.at(-1) ?? 0);
  return [
    line(
      "  ",
      fit(styled("faint", corner), labelWidth),
      fit(line(arrow("←", shown[0] !== 0)), 1),
      ...shown.map((column) => boxed(heading(column), column, false)),
      arrow("→", shown.at(-1) !== columns - 1),
    ),
    ...rows.map((row) =>
      line(
        pointer(row === cursor?.row),
        fit(line(labels[row]!), labelWidth),
        " ",
        ...shown.map((column) =>
          boxed(cell(row, column), column, row === cursor?.row && column === cursor.column),
        ),
      ),
    ),
    ...(isCut ? [styled("faint", below > 0 ? `  ↓ ${withCommas(below)} more` : "")] : []),
  ];
}

/** The keys that move a cursor over a grid. `across` says what its columns are. */
export function gridKeys(
  { labels, columns }: Pick<Grid, "labels" | "columns">,
  cursor: GridCursor,
  set: (cursor: GridCursor) => void,
  across: string,
): Binding[] {
  return [
    {
      keys: ["left", "right"],
      shown: "←→",
      does: `change the ${across}`,
      brief: across,
      urgent: true,
      run: (key) =>
        set({ ...cursor, column: clamp(cursor.column + (key === "left" ? -1 : 1), 0, columns - 1) }),
    },
    ...scrolling((by) => set({ ...cursor, row: clamp(cursor.row + by, 0, labels.length - 1) }), 10).map(
      (binding, at) => (at === 0 ? binding : { ...binding, brief: undefined }),
    ),
  ];
}
