// Rows that are drawn under a picture, along its positions: the reads of the algorithm alongside, and the variables.

import { basename } from "node:path";
import type { CodeStep } from "../../duel/views/code.js";
import type { Mark, PictureRow } from "../../game/picture.js";
import { fitsBoard } from "../../scene/board.js";
import { visibleReads } from "../../scene/chart.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { oneLine } from "../../support/plain-text.js";
import { type Line, type Style, startOf, widthOf } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import { type Columns, drawRow } from "./picture.js";

export interface Lane {
  readonly row: PictureRow;
  readonly style: Style;
  /** Its marks are the names of variables, which are moved aside so that none covers another. */
  readonly hasNames?: true;
}

/** The board has room for a label of this many characters. */
const LONGEST_LABEL = 9;

const labelOf = (algorithm: string): string =>
  widthOf(basename(algorithm)) > LONGEST_LABEL ? "alongside" : oneLine(basename(algorithm));

/** Where the algorithm alongside has read after as many queries, in its own duel. */
export function alongsideLane({ alongside, settings }: Scene, k: number, axis: PositionAxis): Lane[] {
  if (!alongside?.timeline) return [];
  const { timeline } = alongside;
  const count = Math.min(k, timeline.length);
  const reads = fitsBoard(settings.n)
    ? timeline.queries.slice(0, count)
    : visibleReads(timeline, axis, count);
  const newest = timeline.queries[k - 1];
  const marks = [
    ...reads.map(({ index }) => ({ at: index, label: "●" })),
    ...(newest ? [{ at: newest.index, label: "◆" }] : []),
  ];
  return [{ row: { label: labelOf(alongside.algorithm), marks }, style: "alongside" }];
}

/** Points at the entry that tells a verdict's two lists apart. */
export const apartLane = (at: bigint): Lane => ({
  row: { label: "", marks: [{ at, label: "▲ tells them apart" }] },
  style: "strong",
});

/** The algorithm's own picture, and its variables that hold positions. There are always `count` lanes, so that the screen holds still. */
export function codeLanes({ rows, pointers }: CodeStep, count: number): Lane[] {
  const named: Lane[] =
    pointers.length > 0 ? [{ row: { label: "", marks: pointers }, style: "open", hasNames: true }] : [];
  const lanes = [...named, ...rows.map((row): Lane => ({ row, style: "open" }))];
  return Array.from({ length: count }, (_, at) => lanes[at] ?? { row: { label: "" }, style: "open" });
}

export function drawLaneRow({ row, style, hasNames }: Lane, columns: Columns): Line {
  return hasNames ? drawNames(row.marks ?? [], columns, style) : drawRow(row, columns, style);
}

/** Each name stands beside an arrow at its position, on whichever side has room. */
function drawNames(marks: readonly Mark[], columns: Columns, style: Style): Line {
  const { width } = columns;
  const byColumn = new Map<number, string>();
  for (const { at, label } of marks) {
    const column = columns.columnOf(at);
    byColumn.set(column, byColumn.has(column) ? `${byColumn.get(column)},${label}` : label);
  }
  const arrows = [...byColumn].sort(([one], [other]) => one - other);
  const strip = new Strip(width);
  let free = 0;
  for (const [at, [column, names]] of arrows.entries()) {
    const [size, next] = [widthOf(names), arrows[at + 1]?.[0] ?? width + 1];
    const roomRight = next - column - 2;
    // The leftmost name goes to the left if it can, which leaves the most room for the others.
    const goesLeft = column - size >= free && (size > roomRight || (at === 0 && arrows.length > 1));
    const shown = goesLeft ? names : startOf(names, roomRight);
    strip.put(goesLeft ? column - size : column + 1, shown, style).put(column, "↑", style);
    free = column + 2 + (goesLeft ? 0 : widthOf(shown));
  }
  return strip.toLine();
}
