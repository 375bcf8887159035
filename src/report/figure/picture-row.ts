// A row of an adversary's picture, drawn along the positions of a figure.
import type { Look, PictureRow } from "../../game/picture.js";
import { pointerLast } from "../../scene/numbers.js";
import { box, COLOURS, text, textWidth } from "./svg.js";

const PENS: Record<Look, { fill: string; colour: string }> = {
  zeros: { fill: "#f3f4f6", colour: COLOURS.faint },
  known: { fill: "#49515b", colour: "#ffffff" },
  open: { fill: "#d5e8f6", colour: COLOURS.one },
  interval: { fill: "#e8f1f8", colour: COLOURS.one },
  inner: { fill: "#c9ced4", colour: COLOURS.ink },
  block: { fill: "#e2e5e9", colour: COLOURS.ink },
  read: { fill: "#f3f4f6", colour: COLOURS.faint },
  differs: { fill: COLOURS.tint, colour: COLOURS.other },
};

/** `edgeOf` gives the x at which a position begins. The row is 1.5 times as high as its type. */
export function pictureRowShapes(
  { spans = [], marks = [] }: PictureRow,
  edgeOf: (position: bigint) => number,
  end: number,
  size: number,
): string {
  const boxes = spans
    .filter(({ from, to }) => from <= to)
    .map(({ from, to, look, label = "" }) => {
      const [left, { fill, colour }] = [edgeOf(from), PENS[look]];
      const width = edgeOf(to + 1n) - left;
      const fits = label !== "" && textWidth(label, size) + 4 <= width;
      return (
        box(left, 0, Math.max(1, width - (width > 6 ? 2 : 0)), size * 1.5, fill) +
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
