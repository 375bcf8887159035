// The lists as a table, by stretches or entry by entry, around one position.

import { totalName } from "../../duel/report/duel-words.js";
import { spanWords, spreadWords, stretchWords } from "../../duel/report/list-words.js";
import { differs, type Layers, type Slice, valuesAt } from "../../scene/layers.js";
import type { Scene } from "../../scene/scene.js";
import { Exact } from "../../support/exact/exact.js";
import { digitsToTellApart, showMarked, showPosition } from "../../support/exact/show.js";
import { withCommas } from "../../support/plain-text.js";
import { pointer, table, windowAround } from "../../support/text/layout.js";
import { type Line, line, type Size, styled, widthOf } from "../../support/text/line.js";

export type Grain = "stretches" | "entries";

export function rowAt(layers: Layers, grain: Grain, position: bigint): Slice {
  const slice = layers.sliceAt(position);
  if (grain === "stretches") return slice;
  const stretches = valuesAt(slice, position).map(
    (first) => first && { length: 1n, first, step: Exact.ZERO },
  );
  return { from: position, to: position, stretches };
}

export interface TableView {
  readonly grain: Grain;
  readonly position: bigint;
  readonly pointed: boolean;
  /** Set in the middle of a duel. It hides the counts of reads, which would include queries not shown yet. */
  readonly midway?: boolean;
}

export function drawSliceTable(
  { layers, scene }: { readonly layers: Layers; readonly scene: Scene },
  view: TableView,
  { width, height }: Size,
): Line[] {
  const { timeline, settings } = scene;
  const { n } = settings;
  const chosen = rowAt(layers, view.grain, view.position);
  const slices = [chosen];
  while (slices.length < height - 1 && (slices[0]!.from > 1n || slices.at(-1)!.to < n)) {
    const [{ from }, { to }] = [slices[0]!, slices.at(-1)!];
    if (to < n && (from === 1n || slices.length % 2 === 1)) slices.push(rowAt(layers, view.grain, to + 1n));
    else slices.unshift(rowAt(layers, view.grain, from - 1n));
  }
  const rowOf = (slice: Slice, brief: boolean): Line[] => {
    const { from, to, stretches } = slice;
    const different = differs(slice);
    const reads = view.midway ? 0 : timeline.countBetween(from, to);
    const read =
      from === to ? `query ${withCommas(timeline.numberOf(from) ?? 0)}` : `${withCommas(reads)} read`;
    return [
      line(
        pointer(view.pointed && slice === chosen),
        styled("bad", different ? "≠ " : "  "),
        brief && from !== to ? `from ${showPosition(from, n, showMarked)}` : spanWords(from, to, n),
      ),
      ...cellsOf(stretches, layers.titles[0]!).map((cell, at) =>
        styled(different ? (at === 0 ? "key" : "latest") : "plain", cell),
      ),
      styled("strong", reads > 0 ? `● ${read}` : ""),
    ];
  };
  const titles = [`    ${view.grain === "stretches" ? "positions" : "position"}`, ...layers.titles, ""];
  const rowsOf = (brief: boolean): Line[] =>
    table([titles.map((title) => styled("faint", title)), ...slices.map((slice) => rowOf(slice, brief))]);
  // If the table is too wide, show only where each stretch starts. The next row's start implies its end.
  const whole = rowsOf(false);
  return whole.every((row) => widthOf(row) <= width) ? whole : rowsOf(true);
}

const MOST_DIGITS = 12;

/** Where no sensible number of digits shows a difference, the second list is given by how much it differs. */
function cellsOf(stretches: Slice["stretches"], firstTitle: string): string[] {
  const digits = digitsToTellApart(stretches.flatMap((stretch) => stretch?.first ?? []));
  const [one, other] = stretches;
  if (digits <= MOST_DIGITS || !one || !other)
    return stretches.map((stretch) => (stretch ? stretchWords(stretch, digits) : "no limit"));
  const change = other.first.sub(one.first);
  return [stretchWords(one), `${firstTitle} ${change.sign() < 0 ? "−" : "+"} ${showMarked(change.abs())}`];
}

/** Of the first `count` queries, those around query k, with how far apart each left the lists. */
export function drawQueryTable(
  { timeline, settings }: Scene,
  k: number,
  count: number,
  height: number,
): Line[] {
  const titles = ["  query", "position", "reply", `possible ${totalName(settings)}s`];
  const rows = windowAround(k - 1, count, height - 1).map((at) => {
    const { index, value } = timeline.queries[at]!;
    const style = at + 1 === k ? "latest" : "plain";
    const cells = [
      showPosition(index, settings.n, showMarked),
      showMarked(value),
      spreadWords(timeline.envelopeAt(at + 1)),
    ];
    return [
      line(pointer(at + 1 === k), styled(style, withCommas(at + 1))),
      ...cells.map((cell) => styled(style, cell)),
    ];
  });
  return table([titles.map((title, at) => styled("faint", title.padEnd(at % 3 === 0 ? 0 : 11))), ...rows]);
}
