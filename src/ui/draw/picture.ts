// A row of an adversary's picture, drawn along the positions of a plot or of the board.

import type { Look, PictureRow } from "../../game/picture.js";
import { layOutRow } from "../../scene/picture-layout.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import { type Line, line, type Style, widthOf } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";

export type Columns = Pick<PositionAxis, "width" | "columnOf" | "edgeOf">;

/**
 * How each kind of span is drawn. `edge` is its first character. `narrow` fills a span that is too short for
 * an edge and a label. `brief` stands in for a label that does not fit.
 */
const PENS: Record<Look, { fill: string; style: Style; edge?: string; narrow?: string; brief?: string }> = {
  zeros: { fill: "_", style: "faint" },
  known: { fill: "█", style: "plain" },
  open: { fill: "░", style: "open", brief: "?" },
  interval: { fill: "─", style: "open", edge: "[" },
  inner: { fill: "━", style: "strong", edge: "[" },
  block: { fill: " ", style: "strong", edge: "│", narrow: "│" },
  read: { fill: " ", style: "faint", edge: "│", narrow: "●" },
  differs: { fill: " ", style: "bad", edge: "│", narrow: "▲" },
};

export function drawRow(row: PictureRow, axis: Columns, markStyle: Style = "latest"): Line {
  if (row.text !== undefined) return line(row.text);
  const strip = new Strip(axis.width);
  const { boxes, pointers } = layOutRow(row, {
    edgeOf: (position) => axis.edgeOf(position),
    startOf: (position) => axis.columnOf(position),
    widthOf,
    pointer: 1,
    end: axis.width,
  });
  for (const { left: from, right, look, label } of boxes) {
    const { fill, style, edge, narrow, brief = "" } = PENS[look];
    const to = right - 1;
    if (narrow && to - from < 2) strip.fill(from, to, narrow, style);
    else {
      strip.fill(from, to, fill, style).put(from, edge ?? fill, narrow ? "faint" : style);
      // A bracket's name stands at its start, clear of the spans inside it.
      const end = edge && !narrow ? Math.min(to, from + widthOf(label) + 2) : to;
      strip.label(
        from + 1,
        end,
        [narrow || !label ? label : ` ${label} `, label, narrow ?? (label && brief)],
        style,
      );
    }
  }
  for (const { left, label } of pointers) strip.put(left, label, markStyle);
  return strip.toLine();
}
