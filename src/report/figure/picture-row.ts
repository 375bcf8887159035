// A row of an adversary's picture, drawn along the positions of a figure.
import type { Look, Mark, PictureRow } from "../../game/picture.js";
import { pointerLast } from "../../scene/numbers.js";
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

interface Bar {
  left: number;
  right: number;
  readonly look: Look;
  readonly label: string;
}

/** Thin spans that touch and look alike become one bar, so that thousands of them do not swell the file. */
function barsOf(spans: NonNullable<PictureRow["spans"]>, edgeOf: (position: bigint) => number): Bar[] {
  const bars: Bar[] = [];
  const lastThin = new Map<Look, Bar>();
  for (const { from, to, look, label = "" } of spans) {
    if (from > to) continue;
    const left = edgeOf(from);
    const right = Math.max(left + 1, edgeOf(to + 1n));
    const last = lastThin.get(look);
    if (right - left > THIN) bars.push({ left, right, look, label });
    else if (last && last.left <= right + 1 && left <= last.right + 1)
      [last.left, last.right] = [Math.min(last.left, left), Math.max(last.right, right)];
    else {
      bars.push({ left, right, look, label: "" });
      lastThin.set(look, bars.at(-1)!);
    }
  }
  return bars;
}

/** `edgeOf` gives the x at which a position begins. The row is 1.5 times as high as its type. */
export function pictureRowShapes(
  { spans = [], marks = [] }: PictureRow,
  edgeOf: (position: bigint) => number,
  end: number,
  size: number,
): string {
  const boxes = barsOf(spans, edgeOf).map(({ left, right, look, label }) => {
    const [width, { fill, colour }] = [right - left, PENS[look]];
    const fits = label !== "" && textWidth(label, size) + 4 <= width;
    return (
      box(left, 0, Math.max(1, width - (width > THIN ? 2 : 0)), size * 1.5, fill) +
      (fits ? text(left + width / 2, size * 1.1, label, size, { colour, anchor: "middle" }) : "")
    );
  });
  const pointers = marks.map(({ at, label }) => {
    const x = (edgeOf(at) + edgeOf(at + 1n)) / 2 - size * 0.45;
    const type = { colour: COLOURS.other, bold: true };
    // A label that would run off the right edge is drawn leftwards from its position.
    return x + textWidth(label, size) <= end + size
      ? text(x, size * 1.1, label, size, type)
      : text(x + size * 0.9, size * 1.1, pointerLast(label), size, {
          ...type,
          anchor: "end",
        });
  });
  return [...boxes, ...pointers].join("");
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
