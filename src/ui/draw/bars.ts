// An algorithm's regions as rectangles over the list, in a terminal.

import type { Bar } from "../../game/algorithm.js";
import type { Transcript } from "../../game/types.js";
import { type BarsLayout, layOutBars, type PlacedBar } from "../../scene/bars.js";
import { showMarkedWithin, showWithin } from "../../support/exact/show.js";
import { clamp } from "../../support/text/layout.js";
import { clip, type Line, line, type Size, type Style, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import { GUTTER, labelled, rulerOf } from "./plot.js";

/** With fewer columns than this for each entry, the entries are not written out. */
const LEAST_CELL = 3;
const WIDEST_CELL = 9;
/** A bar needs this many columns for an outline, and is filled if it has fewer. Among many bars it needs more. */
const leastOutlined = (bars: number): number => (bars <= 24 ? 3 : 8);

/** The columns that the list takes. A short list gets the same whole number of them for each entry. */
export function listColumns(n: bigint, width: number): { columns: number; cell: number | null } {
  const room = Math.max(1, width - GUTTER - 1);
  const cell = Math.min(WIDEST_CELL, Number(BigInt(room) / n));
  return cell >= LEAST_CELL ? { columns: cell * Number(n), cell } : { columns: room, cell: null };
}

/** The bars over the entries read, and their total, in at most this size. It needs 5 rows, and is best with 9. */
export function drawBars(
  bars: readonly Bar[],
  reads: Transcript,
  n: bigint,
  size: Size,
  isWhole = false,
): Line[] {
  const layout = layOutBars(bars, reads, n, listColumns(n, size.width).columns, isWhole);
  const room = size.width - GUTTER;
  const captions = layout.totals.map((total) => [total, layout.scales].filter(Boolean).join("; "));
  const caption = captions.find(({ length }) => length <= room) ?? layout.totals.at(-1)!;
  const under = [...drawEntries(layout, size.width), labelled("", styled("faint", caption))];
  const rows = drawRectangles(layout, Math.max(1, size.height - under.length));
  return [...rows, ...under].slice(0, size.height).map((row) => clip(row, size.width));
}

/**
 * The entries read, over their positions, and over their ranks if `end` says which has rank 1. A long list has
 * dots and a ruler instead.
 */
export function drawEntries({ axis, reads, readsLabel }: BarsLayout, width: number, end?: bigint): Line[] {
  const { cell } = listColumns(axis.n, width);
  const [entries, positions, ranks] = [0, 1, 2].map(() => new Strip(axis.width + 1)) as [Strip, Strip, Strip];
  if (cell === null) {
    for (const { column, isLatest } of reads)
      entries.put(column, isLatest ? "◆" : "●", isLatest ? "good" : "strong");
    return [labelled(readsLabel, entries.toLine()), rulerOf(axis)];
  }
  for (let position = 1n; position <= axis.n; position++) {
    const read = reads.find(({ index }) => index === position);
    const [from, to] = [axis.edgeOf(position) + 1, axis.edgeOf(position) + cell - 1];
    const style: Style = !read ? "faint" : read.isLatest ? "good" : "strong";
    entries.label(from, to, read ? [showMarkedWithin(read.value, cell - 1), "●"] : ["·"], style);
    positions.label(from, to, [String(position)], "faint");
    if (end !== undefined && position <= end) ranks.label(from, to, [String(end + 1n - position)], "faint");
  }
  return [
    labelled(readsLabel, entries.toLine()),
    labelled("position", positions.toLine()),
    ...(end === undefined ? [] : [labelled("rank", ranks.toLine())]),
  ];
}

function drawRectangles({ axis, bars }: BarsLayout, height: number): Line[] {
  // Row 0 is the floor, and rows count upwards.
  const strips = Array.from({ length: height }, () => new Strip(axis.width + 1));
  const tallest = bars[0]?.share ?? 1;
  const isOutlined = (bar?: PlacedBar): bar is PlacedBar =>
    bar !== undefined && bar.right - bar.left >= leastOutlined(bars.length) && height > 1;
  const roofOf = (bar: PlacedBar): number =>
    clamp(Math.round((bar.share / tallest) * (height - 1)), isOutlined(bar) ? 1 : 0, height - 1);
  const values = new Map<number, string>();
  strips[0]!.fill(0, axis.width, "─", "faint");

  for (const [at, bar] of bars.entries()) {
    const { left, right } = bar;
    const roof = roofOf(bar);
    if (!values.has(roof)) values.set(roof, showWithin(bar.height, 6));
    if (!isOutlined(bar)) {
      for (let row = 0; row <= roof; row++)
        strips[row]!.fill(left + 1, right, at % 2 === 0 ? "█" : "░", "open");
      continue;
    }
    const taller = bars[at - 1];
    const joint = !isOutlined(taller) ? "┐" : roofOf(taller) === roof ? "┬" : "┤";
    strips[0]!.fill(left, right, "─", "open").put(left, left > 0 ? "┴" : "└", "open");
    strips[0]!.put(right, isOutlined(taller) ? "┴" : "┘", "open");
    for (let row = 1; row < roof; row++) strips[row]!.put(left, "│", "open").put(right, "│", "open");
    strips[roof]!.fill(left, right, "─", "open").put(left, "┌", "open").put(right, joint, "open");
    // Labels that a bar is too low to hold stand above it.
    const [nameRow, areaRow] = roof >= 3 ? [roof - 1, roof - 2] : roof === 2 ? [3, 1] : [3, 2];
    strips[nameRow]?.label(left + 1, right - 1, bar.names, "strong");
    strips[areaRow]?.label(left + 1, right - 1, bar.areas, "plain");
  }
  return strips
    .map((strip, row) => line(styled("faint", `${values.get(row) ?? ""} `.padStart(GUTTER)), strip.toLine()))
    .reverse();
}
