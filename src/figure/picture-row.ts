// A row of an adversary's picture, drawn along the positions of a figure.
import type { Look, Mark, PictureRow } from "../game/picture.js";
import { type Box, layOutRow } from "../scene/picture-layout.js";
import { box, COLOURS, type Drawing, moved, stacked, text, textWidth } from "./svg.js";

const PENS: Record<Look, { fill: string; colour: string }> = {
  zeros: { fill: COLOURS.panel, colour: COLOURS.faint },
  known: { fill: COLOURS.solid, colour: COLOURS.paper },
  open: { fill: COLOURS.oneTint, colour: COLOURS.one },
  interval: { fill: COLOURS.oneWash, colour: COLOURS.one },
  inner: { fill: COLOURS.shade, colour: COLOURS.ink },
  block: { fill: COLOURS.grid, colour: COLOURS.ink },
  read: { fill: COLOURS.panel, colour: COLOURS.faint },
  differs: { fill: COLOURS.tint, colour: COLOURS.other },
};

/** A span of at most this width has no gap after it. */
const THIN = 6;

/** Thin boxes that touch and look alike become one, so that thousands of them do not swell the file. */
function merged(boxes: readonly Box[]): Box[] {
  const kept: Box[] = [];
  const lastThin = new Map<Look, number>();
  for (const each of boxes) {
    const { left, right, look } = each;
    const at = lastThin.get(look) ?? -1;
    const last = kept[at];
    if (right - left > THIN) kept.push(each);
    else if (last && last.left <= right + 1 && left <= last.right + 1)
      kept[at] = { ...last, left: Math.min(last.left, left), right: Math.max(last.right, right) };
    else lastThin.set(look, kept.push({ ...each, label: "" }) - 1);
  }
  return kept;
}

/** `edgeOf` gives the x at which a position begins. The row is 1.5 times as high as its type. */
export function pictureRowShapes(
  row: PictureRow,
  edgeOf: (position: bigint) => number,
  end: number,
  size: number,
): string {
  const { boxes, pointers } = layOutRow(row, {
    edgeOf,
    startOf: (at) => (edgeOf(at) + edgeOf(at + 1n)) / 2 - size * 0.45,
    widthOf: (label) => textWidth(label, size),
    pointer: size * 0.9,
    end: end + size,
  });
  const spans = merged(boxes).map(({ left, right, look, label }) => {
    const [width, { fill, colour }] = [right - left, PENS[look]];
    const fits = label !== "" && textWidth(label, size) + 4 <= width;
    return (
      box(left, 0, Math.max(1, width - (width > THIN ? 2 : 0)), size * 1.5, fill) +
      (fits ? text(left + width / 2, size * 1.1, label, size, { colour, anchor: "middle" }) : "")
    );
  });
  const type = { colour: COLOURS.other, bold: true };
  // A width is only estimated here, so each label is anchored at its pointer's end.
  const marks = pointers.map(({ left, right, label, turned }) =>
    turned
      ? text(right, size * 1.1, label, size, { ...type, anchor: "end" })
      : text(left, size * 1.1, label, size, type),
  );
  return [...spans, ...marks].join("");
}

/** Several rows, each under the last. A mark that would run into its neighbour moves to a row of its own. */
export function pictureRows(
  rows: readonly PictureRow[],
  edgeOf: (position: bigint) => number,
  end: number,
  size: number,
): Drawing {
  const collide = (one: Mark, other: Mark): boolean =>
    Math.abs(edgeOf(one.at) - edgeOf(other.at)) < textWidth(one.label + other.label, size);
  const spread = rows.flatMap((row): PictureRow[] => {
    const levels: Mark[][] = [[]];
    for (const mark of row.marks ?? []) {
      const level = levels.find((marks) => !marks.some((other) => collide(mark, other)));
      if (level) level.push(mark);
      else levels.push([mark]);
    }
    return levels.map((marks, at) => (at === 0 ? { ...row, marks } : { label: "", marks }));
  });
  const faint = { colour: COLOURS.faint };
  const drawings = spread.map((row) => ({
    shapes:
      text(0, size * 1.1, row.label.slice(0, 9), size, faint) +
      (row.text === undefined
        ? pictureRowShapes(row, edgeOf, end, size)
        : moved(size * 5.2, 0, text(0, size * 1.1, row.text, size))),
    height: size * 1.5,
  }));
  return stacked(drawings, 0);
}
