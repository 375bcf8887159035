// An adversary's picture, drawn along the band's axis.

import { showNumber, showPosition } from "../../exact/show.js";
import type { Look, PictureRow } from "../../game/picture.js";
import { showQuery } from "../../scene/numbers.js";
import type { Scene } from "../../scene/scene.js";
import { BLANK, type Line, line, type Style, styled, widthOf } from "../../text/line.js";
import { labelled, type PositionAxis } from "./position-axis.js";

/** `edge` opens a span. `narrow` stands for a box that has no room for an edge and a label. */
const PENS: Record<Look, { fill: string; style: Style; edge?: string; narrow?: string }> = {
  zeros: { fill: "_", style: "faint" },
  known: { fill: "█", style: "plain" },
  open: { fill: "░", style: "open" },
  interval: { fill: "─", style: "open", edge: "[" },
  inner: { fill: "━", style: "strong", edge: "[" },
  block: { fill: " ", style: "strong", edge: "│", narrow: "│" },
  read: { fill: " ", style: "faint", edge: "│", narrow: "●" },
  differs: { fill: " ", style: "bad", edge: "│", narrow: "▲" },
};

export function drawPicture(scene: Scene, k: number, axis: PositionAxis): Line[] {
  const picture = scene.adversaryView.picture(k);
  return picture?.rows.map((row) => labelled(row.label, drawRow(row, axis))) ?? plain(scene, k);
}

function drawRow({ spans = [], marks = [], text }: PictureRow, axis: PositionAxis): Line {
  if (text !== undefined) return line(text);
  const strip = axis.strip();
  for (const span of spans.filter(({ from, to }) => from <= to)) {
    const { fill, style, edge, narrow } = PENS[span.look];
    const from = Math.min(axis.edgeOf(span.from), axis.width - 1);
    const to = Math.max(from, axis.edgeOf(span.to + 1n) - 1);
    const label = span.label ?? "";
    if (narrow && to - from < 2) strip.fill(from, to, narrow, style);
    else {
      strip.fill(from, to, fill, style).put(from, edge ?? fill, narrow ? "faint" : style);
      // A bracket's name stands at its start, clear of the spans inside it.
      const end = edge && !narrow ? Math.min(to, from + widthOf(label) + 2) : to;
      strip.label(from + 1, end, [narrow || !label ? label : ` ${label} `, label, narrow ?? ""], style);
    }
  }
  for (const { at, label } of marks) {
    const column = axis.columnOf(at);
    const fits = column + widthOf(label) <= axis.width;
    // A label that would run off the end is turned round, so that its first word still points.
    const turned = label.split(" ").reverse().join(" ");
    strip.put(fits ? column : column + 1 - widthOf(label), fits ? label : turned, "latest");
  }
  return strip.toLine();
}

/** For an adversary whose state we cannot see: the choice that it had, and those that it made before. */
function plain({ timeline, settings }: Scene, k: number): Line[] {
  const query = timeline.queries[k - 1];
  if (query === undefined) return [labelled("replies", styled("faint", "none yet")), BLANK];
  const [low, high] = timeline.limitsAt(query.index, k - 1);
  const entry = `X[${showPosition(query.index, settings.n)}]`;
  const choice =
    low && high?.eq(low)
      ? `only ${showNumber(low)} at ${entry}, given the earlier replies`
      : `${low ? showNumber(low) : "−∞"} ≤ ${entry} ≤ ${high ? showNumber(high) : "∞"}, given the earlier replies`;
  const earlier = timeline.queries.slice(Math.max(0, k - 9), k - 1).reverse();
  const history = earlier.map((reply) => showQuery(reply, settings.n)).join("   ");
  return [labelled("possible", line(choice)), labelled("earlier", styled("faint", history || "none"))];
}
