// A row of a picture, laid out once for the terminal, which measures in columns, and for SVG, in pixels.
import type { Look, PictureRow } from "../game/picture.js";

/** How a surface measures a row. */
export interface Ruler {
  /** Where a position begins. For n + 1 it is where the row ends. */
  edgeOf(position: bigint): number;
  /** Where the label of a mark at this position begins. */
  startOf(position: bigint): number;
  widthOf(text: string): number;
  /** The width of one pointer, such as ▲. */
  readonly pointer: number;
  /** No label reaches past this. */
  readonly end: number;
}

/** A span from `left` up to `right`. It is at least 1 wide, so that one entry of a huge list still shows. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly look: Look;
  readonly label: string;
}

/** A mark's label, from `left` up to `right`. A `turned` one has its pointer at the right end. */
export interface Pointer {
  readonly left: number;
  readonly right: number;
  readonly label: string;
  readonly turned: boolean;
}

export function layOutRow(
  { spans = [], marks = [] }: PictureRow,
  { edgeOf, startOf, widthOf, pointer, end }: Ruler,
): { boxes: Box[]; pointers: Pointer[] } {
  const boxes = spans
    .filter(({ from, to }) => from <= to)
    .map(({ from, to, look, label = "" }) => {
      const left = Math.min(edgeOf(from), end - 1);
      return { left, right: Math.max(left + 1, edgeOf(to + 1n)), look, label };
    });
  const pointers = marks.map(({ at, label }): Pointer => {
    const [left, width] = [startOf(at), widthOf(label)];
    if (left + width <= end) return { left, right: left + width, label, turned: false };
    // A label that would run off the right edge is written leftwards from its position.
    return { left: left + pointer - width, right: left + pointer, label: pointerLast(label), turned: true };
  });
  return { boxes, pointers };
}

/** A mark's label starts with its pointer, such as "▼ +1". Drawn leftwards from its position, it must end with it. */
function pointerLast(label: string): string {
  const [pointer = "", ...rest] = label.split(" ");
  return [...rest, pointer].join(" ");
}
