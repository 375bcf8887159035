// An algorithm's regions as rectangles over the list, with the entries read as dots.

import type { Bar } from "../game/algorithm.js";
import type { Transcript } from "../game/types.js";
import { type BarsLayout, layOutBars } from "../scene/bars.js";
import { fitsBoard } from "../scene/board.js";
import { showMarkedWithin, showWithin } from "../support/exact/show.js";
import type { Size } from "../support/text/line.js";
import {
  box,
  COLOURS,
  type Drawing,
  filled,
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
  // Entries that are wrapped into bands add to the figure's height, and take nothing from the bars.
  const height = Math.max(3 * type, size.height - Math.min(entries.height, 3 * type) - caption.height);
  const all = stacked([rectangles(layout, height, type), entries, caption], 0);
  return { shapes: moved(gutter, 0, all.shapes), height: all.height };
}

/** Marks the latest read, as ◆ does on a terminal. */
const diamond = (x: number, y: number, radius: number): string =>
  filled(
    `M${round(x)} ${round(y - radius)}l${radius} ${radius} ${-radius} ${radius} ${-radius} ${-radius}z`,
    COLOURS.good,
    COLOURS.paper,
  );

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
      ...latest.map(({ column, share }) => diamond(column, yOf(share), type / 2)),
    ].join(""),
    height,
  };
}

/** The type of a row of entries may shrink to this share of its size, so that they fit. */
const SMALLEST = 0.8;

/**
 * The entries read, over their positions, and over their ranks if `end` says which has rank 1. Where they do not fit
 * under their positions there are ticks and a ruler, and a short list follows in bands.
 */
export function entriesFigure(layout: BarsLayout, type: number, end?: bigint): Drawing {
  const { n, width } = layout.axis;
  if (!fitsBoard(n)) return rulerFigure(layout, type);
  const values = new Map(layout.reads.map((read) => [read.index, showMarkedWithin(read.value, 6)]));
  const longest = Math.max(String(n).length, ...[...values.values()].map(({ length }) => length));
  // Each entry leaves a gap beside it, so that neighbours do not read as one number.
  const widthAt = (size: number): number => textWidth("0".repeat(longest), size) + type / 4;
  const fits = widthAt(type * SMALLEST) * Number(n) <= width;
  const bands = fits ? 1 : Math.ceil(Number(n) / Math.floor(width / (widthAt(type) + type / 4)));
  const perBand = Math.ceil(Number(n) / bands);
  const cell = width / perBand;
  const size = Math.min(type, (cell - type / 4) / textWidth("0".repeat(longest), 1));
  const [upper, lower, lowest] = [type * 1.3, type * 2.6, type * 3.8];
  const band = (first: number): Drawing => {
    const shapes = [rowName(upper, layout.readsLabel, type), rowName(lower, "position", type)];
    for (let at = 0; at < perBand && first + at <= n; at++) {
      const position = BigInt(first + at);
      const [x, read] = [(at + 0.5) * cell, layout.reads.find(({ index }) => index === position)];
      const colour = !read ? COLOURS.faint : read.isLatest ? COLOURS.good : COLOURS.ink;
      shapes.push(
        text(x, upper, values.get(position) ?? "·", size, { colour, anchor: "middle", bold: true }),
        smallNumber(x, lower, String(position), type),
      );
      if (end !== undefined && position <= end)
        shapes.push(smallNumber(x, lowest, String(end + 1n - position), type));
    }
    if (end !== undefined) shapes.push(rowName(lowest, "rank", type));
    return { shapes: shapes.join(""), height: (end === undefined ? lower : lowest) + type * 0.4 };
  };
  const drawn = Array.from({ length: bands }, (_, at) => band(1 + at * perBand));
  return stacked(fits ? drawn : [rulerFigure(layout, type), ...drawn], type * 0.3);
}

const rowName = (y: number, words: string, type: number): string =>
  text(-gutterOf(type), y, words, type * 0.9, FAINT);
const smallNumber = (x: number, y: number, words: string, type: number): string =>
  text(x, y, words, type * SMALLEST, { ...FAINT, anchor: "middle" });

function rulerFigure({ axis, reads, readsLabel }: BarsLayout, type: number): Drawing {
  const { n } = axis;
  const [upper, lower] = [type * 1.3, type * 2.6];
  const shapes = [rowName(upper, readsLabel, type), rowName(lower, "position", type)];
  const ticks = reads.map(({ column }) => `M${column} ${round(type * 0.5)}v${round(type * 0.9)}`).join("");
  if (ticks) shapes.push(stroke(ticks, COLOURS.ink, 1.5));
  let free = 0;
  for (const [position, label] of axis.ticks(type * 5)) {
    const half = textWidth(label, type * SMALLEST) / 2;
    const x = Math.max(half, axis.columnOf(position));
    if (x - half < free || x + half + type > axis.columnOf(n)) continue;
    shapes.push(smallNumber(x, lower, label, type));
    free = x + half + type / 2;
  }
  shapes.push(smallNumber(axis.columnOf(n), lower, "n", type));
  return { shapes: shapes.join(""), height: type * 3 };
}
