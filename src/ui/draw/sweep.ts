// The Sweep screen's body: the plot, and under it the figures at the cursor, which are also its legend.

import { Exact } from "../../support/exact/exact.js";
import { countQueries, oneLine } from "../../support/plain-text.js";
import { pointer, rule, table, windowAround, wrap } from "../../support/text/layout.js";
import { type Line, line, type Size, styled, type Text } from "../../support/text/line.js";
import { equation, settingLabel } from "../../verify/plot/scales.js";
import { BAND, MARKS, markerOf, plotRows, strokeOf } from "../../verify/plot/terminal-plot.js";
import { AXIS_NAMES, boundName, type Chart, chartOf, valueOn } from "../../verify/sweep/chart.js";
import { brokenBoundWords, showCount } from "../../verify/sweep/claim-words.js";
import { breaksBound, isBoundClaimed, isRefuted, type SweepRow } from "../../verify/sweep/results.js";
import { tailOf } from "../components/text.js";
import type { SweepView } from "../live/sweep-study.js";

/** The indices of a value and of a curve. */
export interface Place {
  readonly value: number;
  readonly curve: number;
}

const LONGEST_NAME = 20;
/** The plot needs a row for each of its ticks. */
const FEWEST_PLOT_ROWS = 8;

/** A curve keeps its place, and so its mark and colour, even before it has a point. */
export function viewChart({ sweep, curves, values, known }: SweepView): Chart {
  const chart = chartOf(sweep, { planned: values, known });
  const drawn = curves.map(
    ({ name }) =>
      chart.curves.find(({ algorithm }) => algorithm === name) ?? {
        label: name,
        algorithm: name,
        opponent: 0,
        points: [],
      },
  );
  return { ...chart, curves: drawn };
}

/** `isPlaying` is true while more points may come. */
export function sweepLines(
  view: SweepView,
  chart: Chart,
  place: Place,
  isPlaying: boolean,
  { width, height }: Size,
): Line[] {
  const value = view.values[place.value]!;
  const rows = view.sweep.rows.filter((row) => valueOn(view.sweep.over, row).eq(value));
  const broken = brokenBoundWords(view.sweep).flatMap((words) =>
    wrap(styled("bad", words), width).slice(0, 3),
  );
  const bounds = [...boundCells(view, rows), ...bandCells(view, value)];
  const curves = view.curves.map((_, at) => curveCells(view, rows, value, at, at === place.curve, isPlaying));
  // The bound and the band always have their two rows, so that the plot holds still as the cursor moves.
  const room = height - broken.length - 6;
  const shown = windowAround(place.curve, curves.length, room - FEWEST_PLOT_ROWS).map((at) => curves[at]!);
  const cursor = { x: chart.x.ticks[place.value]!.at, curve: place.curve };
  const where = equation(AXIS_NAMES[view.sweep.over], settingLabel(value));
  return [
    ...broken,
    styled("faint", `${chart.y.label} against ${chart.x.label} · ${chart.subtitle}`),
    ...plotRows(chart, width, room - shown.length, cursor),
    rule(`At ${where}`, chart.reading, width),
    ...table([...shown, ...bounds], "lr"),
  ];
}

function curveCells(
  { curves, sweep }: SweepView,
  rows: readonly SweepRow[],
  value: Exact,
  at: number,
  isChosen: boolean,
  isPlaying: boolean,
): Text[] {
  const { name } = curves[at]!;
  const marker = markerOf(at);
  const label = line(
    pointer(isChosen),
    [marker],
    "  ",
    styled(marker.style, tailOf(oneLine(name), LONGEST_NAME)),
  );
  const row = rows.find(({ algorithm }) => algorithm === name);
  if (row) return [label, styled("strong", showCount(BigInt(row.queries))), verdictWords(row)];
  const skipped = sweep.skipped.find((point) => point.algorithm === name && value.eq(Exact.from(point.at)));
  const words = skipped
    ? `Not played. ${oneLine(skipped.reason, 300)}`
    : isPlaying
      ? "not played yet"
      : "not played";
  return [label, "–", styled("faint", words)];
}

function verdictWords(row: SweepRow): Line {
  const { verdict, message, rounding, randomized } = row;
  if (verdict === "fault") return styled("bad", `${MARKS.fault} ${oneLine(message ?? "a fault", 300)}`);
  if (verdict === "survived") return styled("good", "survived");
  if (rounding) return line("missed by no more than the tolerance");
  const why = !isRefuted(row)
    ? "it was promised no negative entry"
    : randomized
      ? "that shows only that this seed fails"
      : verdict === "forced"
        ? "it read too little"
        : "it read enough, but its answer is off";
  return line(styled("bad", `${MARKS.refuted} ${verdict}`), `: ${why}`);
}

function boundCells({ sweep }: SweepView, rows: readonly SweepRow[]): Text[][] {
  const row = rows.find(({ bound }) => bound !== null);
  if (row === undefined) return [];
  const stroke = strokeOf(0);
  const label = line("  ", [stroke, stroke], " ", styled(stroke.style, boundName(sweep.rows)));
  const adversary = tailOf(oneLine(row.adversary), LONGEST_NAME);
  const breaker = rows.find(breaksBound);
  const words = isBoundClaimed(row)
    ? breaker
      ? styled("bad", `beaten with ${countQueries(breaker.queries)}`)
      : `${adversary} claims this, with no proof`
    : row.distribution
      ? `with fewer, ${adversary} wins too often`
      : `with fewer, every algorithm loses to ${adversary}`;
  return [[label, styled("strong", showCount(row.bound!)), words]];
}

function bandCells({ known }: SweepView, value: Exact): Text[][] {
  const point = known.find((each) => each.value.eq(value));
  if (point === undefined) return [];
  const { lower, upper } = point;
  const [low, high] = [showCount(lower.queries), showCount(upper.queries)];
  const label = line("  ", [BAND, BAND], " best known");
  const figure = lower.queries === upper.queries ? low : `${low}–${high}`;
  return [[label, styled("strong", figure), `for the worst case, by ${lower.by} and ${upper.by}`]];
}
