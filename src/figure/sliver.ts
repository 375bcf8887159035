// Points out a difference between two lists that is too thin to see in a chart.
import type { Settings } from "../game/types.js";
import { valuesAt } from "../scene/layers.js";
import { namesOf, type ShownLists } from "../scene/step.js";
import { digitsToTellApart, showEntry, showMarked } from "../support/exact/show.js";
import { box, COLOURS, round, stroke, text, textWidth } from "./svg.js";

const RING = 11;

/** The plotting area. `lineAt` gives the height at which the first list is drawn. */
interface Plot {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  lineAt(x: number): number;
}

/** The lines of the label. Where a single entry differs, they name it and give its two values. */
export function sliverWords({ n }: Settings, lists: ShownLists): string[] {
  const [first, ...others] = lists.layers.differences;
  if (!first || others.length > 0 || first.from !== first.to) return ["They differ here"];
  const values = valuesAt(lists.layers.sliceAt(first.from), first.from).filter((value) => value !== null);
  const digits = digitsToTellApart(values);
  return [
    `Only ${showEntry(first.from, n, showMarked)} differs`,
    values.map((value, at) => `${showMarked(value, digits)} in ${namesOf(lists)[at]}`).join(", "),
  ];
}

/** A ring round the difference, a line through it, and a label on the side that has more room. */
export function sliverShapes(
  words: readonly string[],
  { x, y }: { x: number; y: number },
  { left, right, top, bottom, lineAt }: Plot,
  size: number,
): string {
  const room = Math.max(x - left, right - x) - RING;
  const fitting = words.filter((row) => textWidth(row, size) + size <= room);
  const rows = fitting[0] === words[0] ? fitting : ["Differs"];
  const width = Math.max(...rows.map((row) => textWidth(row, size))) + size;
  const height = (rows.length * 1.25 + 0.4) * size;
  const from = x - left > right - x ? x - RING - width : x + RING;
  // The label goes below a line that runs high, and above one that runs low.
  const labelTop = lineAt(from + width / 2) < (top + bottom) / 2 ? bottom - height : top;
  const pen = `stroke="${COLOURS.other}" stroke-width="3"`;
  return [
    stroke(`M${round(x)} ${round(top - size * 0.7)}V${round(bottom + size * 0.5)}`, COLOURS.other, 3),
    stroke(`M${round(x)} ${round(labelTop + height / 2)}H${round(from + width / 2)}`, COLOURS.other, 3),
    `<circle cx="${round(x)}" cy="${y}" r="${RING}" fill="none" ${pen}/>`,
    box(from, labelTop, width, height, COLOURS.tint, `rx="4" ${pen}`),
    ...rows.map((row, at) =>
      text(from + width / 2, labelTop + size * (1.15 + 1.25 * at), row, size, {
        anchor: "middle",
        bold: at === 0,
      }),
    ),
  ].join("");
}
