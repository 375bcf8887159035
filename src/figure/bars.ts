// An algorithm's regions as rectangles over the list, with the entries read as dots.

import type { Bar } from "../game/algorithm.js";
import type { Transcript } from "../game/types.js";
import { type BarsLayout, layOutBars } from "../scene/bars.js";
import { showWithin } from "../support/exact/show.js";
import type { Size } from "../support/text/line.js";
import {
  box,
  COLOURS,
  type Drawing,
  moved,
  paragraph,
  round,
  stacked,
  stroke,
  text,
  textWidth,
} from "./svg.js";

const FAINT = { colour: COLOURS.faint };

/** The width at the left of the list that is kept for labels. */
export const gutterOf = (type: number): number => Math.round(type * 4.4);

export const listWidth = (width: number, type: number): number =>
  Math.floor(width - gutterOf(type) - type / 2);

/** The bars over the entries read, and their total. With `isWhole`, the reads are the whole list. */
export function barsFigure(
  bars: readonly Bar[],
  reads: Transcript,
  n: bigint,
  size: Size,
  type: number,
  isWhole = false,
): Drawing {
  const gutter = gutterOf(type);
  const layout = layOutBars(bars, reads, n, listWidth(size.width, type), isWhole);
  const total = layout.totals.find((each) => textWidth(each, type) <= layout.axis.width);
  const words = [total ?? layout.totals.at(-1)!, layout.scales].filter(Boolean).join("; ");
  const caption = paragraph(words, layout.axis.width, type, FAINT);
  const entries = entriesFigure(layout, type);
  const height = Math.max(3 * type, size.height - entries.height - caption.height);
  const all = stacked([rectangles(layout, height, type), entries, caption], 0);
  return { shapes: moved(gutter, 0, all.shapes), height: all.height };
}

function rectangles({ axis, bars, reads }: BarsLayout, height: number, type: number): Drawing {
  const yOf = (share: number): number => height - share * (height - type);
  let lastValueY = Number.NEGATIVE_INFINITY;
  const shapes = bars.map((bar, at) => {
    const [y, width] = [yOf(bar.share), bar.right - bar.left];
    const outline = width >= 6 ? ` stroke="${COLOURS.one}"` : "";
    const parts = [
      box(
        bar.left,
        y,
        width,
        height - y,
        COLOURS.one,
        `fill-opacity="${at % 2 === 0 ? 0.28 : 0.14}"${outline}`,
      ),
    ];
    if (y - lastValueY >= type * 1.3) {
      parts.push(
        text(-type / 2, y + type / 3, showWithin(bar.height, 6), type * 0.9, { ...FAINT, anchor: "end" }),
      );
      lastValueY = y;
    }
    const labels = [bar.names, bar.areas].flatMap(
      (forms) => forms.find((form) => textWidth(form, type) + 4 <= width) ?? [],
    );
    // The labels stand on the floor of a bar that can hold them, and else above it and its dots.
    const over = reads.filter(({ column }) => bar.left <= column && column < bar.right);
    const clear = Math.min(y, ...over.map(({ share }) => yOf(share)));
    const foot =
      height - y >= type * (1.2 * labels.length + 0.6)
        ? height
        : Math.max(clear - type * 0.2, type * (1.2 * labels.length + 0.3));
    for (const [row, label] of labels.toReversed().entries())
      parts.push(
        text(bar.left + width / 2, foot - type * (0.5 + 1.2 * row), label, type, { anchor: "middle" }),
      );
    return parts.join("");
  });
  const radius = reads.length > 40 ? type / 9 : type / 4;
  // Dots of one colour share a path, which keeps a figure with hundreds of reads small.
  const dots = (chosen: typeof reads, colour: string, size: number): string => {
    const path = chosen.map(({ column, share }) => `M${column} ${round(yOf(share))}h0`).join("");
    return (
      path &&
      `<path d="${path}" stroke="${colour}" stroke-width="${round(2 * size)}" stroke-linecap="round"/>`
    );
  };
  const latest = reads.filter(({ isLatest }) => isLatest);
  return {
    shapes: [
      ...shapes,
      stroke(`M0 ${round(height)}H${axis.width}`, COLOURS.faint, 1),
      dots(reads, COLOURS.ink, radius),
      dots(latest, COLOURS.good, type / 3),
    ].join(""),
    height,
  };
}

/** The type of a row of entries may shrink to this share of its size, so that they fit. */
const SMALLEST = 0.8;

/**
 * The entries read, over their positions, and over their ranks if `end` says which has rank 1. A long list has
 * ticks and a ruler instead.
 */
export function entriesFigure({ axis, reads, readsLabel }: BarsLayout, type: number, end?: bigint): Drawing {
  const { n, width } = axis;
  const [upper, lower, lowest] = [type * 1.3, type * 2.6, type * 3.8];
  const name = (y: number, words: string): string => text(-gutterOf(type), y, words, type * 0.9, FAINT);
  const index = (x: number, y: number, words: string): string =>
    text(x, y, words, type * SMALLEST, { ...FAINT, anchor: "middle" });
  const shapes = [name(upper, readsLabel), name(lower, "position")];
  // Each entry leaves a gap beside it, so that neighbours do not read as one number.
  const cell = width / Number(n) - type / 4;
  const room = Math.floor(cell / textWidth("0", type * SMALLEST));
  if (room >= 2) {
    const values = new Map(reads.map((read) => [read.index, showWithin(read.value, room)]));
    const longest = Math.min(room, Math.max(1, ...[...values.values()].map(({ length }) => length)));
    const size = Math.min(type, cell / textWidth("0".repeat(longest), 1));
    for (let position = 1n; position <= n; position++) {
      const [x, read] = [axis.columnOf(position), reads.find((each) => each.index === position)];
      const value = values.get(position) ?? "·";
      const colour = !read ? COLOURS.faint : read.isLatest ? COLOURS.good : COLOURS.ink;
      shapes.push(
        text(x, upper, value.length <= room ? value : "●", size, { colour, anchor: "middle", bold: true }),
        index(x, lower, String(position)),
      );
      if (end !== undefined && position <= end) shapes.push(index(x, lowest, String(end + 1n - position)));
    }
    if (end !== undefined) shapes.push(name(lowest, "rank"));
    return { shapes: shapes.join(""), height: (end === undefined ? lower : lowest) + type * 0.4 };
  }
  const ticks = reads.map(({ column }) => `M${column} ${round(type * 0.5)}v${round(type * 0.9)}`).join("");
  if (ticks) shapes.push(stroke(ticks, COLOURS.ink, 1.5));
  let free = 0;
  for (const [position, label] of axis.ticks(type * 5)) {
    const half = textWidth(label, type * SMALLEST) / 2;
    const x = Math.max(half, axis.columnOf(position));
    if (x - half < free || x + half + type > axis.columnOf(n)) continue;
    shapes.push(index(x, lower, label));
    free = x + half + type / 2;
  }
  shapes.push(index(axis.columnOf(n), lower, "n"));
  return { shapes: shapes.join(""), height: type * 3 };
}
