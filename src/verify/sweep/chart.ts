// A sweep as a line chart, laid out once for the terminal and for SVG.

import { Exact } from "../../support/exact/exact.js";
import { showNumber } from "../../support/exact/show.js";
import { counted, oneLine, withCommas } from "../../support/plain-text.js";
import {
  axisLabels,
  countScale,
  equation,
  marked,
  settingLabel,
  settingScale,
  type Tick,
  type XScale,
  type YScale,
} from "../plot/scales.js";
import type { KnownPoint } from "./band.js";
import { chooseXScale, chooseYScale, straightGrowth } from "./choose-scales.js";
import { growthFormula } from "./growth.js";
import { type Axis, breaksBound, isBoundClaimed, isRefuted, type Sweep, type SweepRow } from "./results.js";

/** A scale that is not given is chosen to suit the rows. */
export interface ChartOptions {
  readonly xScale?: XScale;
  readonly yScale?: YScale;
  /** False leaves out the title and the words around the axes, which a caption would give. */
  readonly title?: boolean;
  /** Values that have a place on the axis even before they are played. */
  readonly planned?: readonly Exact[];
  /** The best known bounds, to be drawn as a band. */
  readonly known?: readonly KnownPoint[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly mark: "plain" | "refuted" | "above" | "fault";
  /** The point's query count, formatted for display. */
  readonly label: string;
}

export interface Line {
  readonly label: string;
  readonly points: readonly Point[];
}

export interface Curve extends Line {
  readonly algorithm: string;
  /** The index of this curve's adversary among the chart's adversaries. */
  readonly opponent: number;
}

/** Any two points lie on a straight line, so a plot of fewer than three shows nothing of their growth. */
export const isPlottable = ({ x }: Chart): boolean => x.ticks.length >= 3;

/** Coordinates run from 0 to 1, rightward and upward. All text is safe for a terminal. */
export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly titled: boolean;
  readonly x: { readonly label: string; readonly ticks: readonly Tick[] };
  readonly y: { readonly label: string; readonly ticks: readonly Tick[] };
  /** What a straight line means on these axes. */
  readonly reading: string;
  readonly curves: readonly Curve[];
  /** The lower bounds, and then the claim. */
  readonly bounds: readonly Line[];
  /** The lower and upper edges of the best known bounds, from left to right. */
  readonly band?: readonly { readonly x: number; readonly low: number; readonly high: number }[];
}

/** A longer formula would not fit in the legend. */
const LONGEST_FORMULA = 28;

export const AXIS_NAMES: Record<Axis, string> = { n: "n", epsilon: "ε", ratio: "ratio" };

export const valueOn = (over: Axis, row: SweepRow): Exact => Exact.from(row[over]!);

export function groupRows(rows: readonly SweepRow[], keyOf: (row: SweepRow) => string): SweepRow[][] {
  const groups = new Map<string, SweepRow[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (groups.has(key)) groups.get(key)!.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** A key for grouping rows by curve. */
export const pairOf = ({ algorithm, adversary }: Pick<SweepRow, "algorithm" | "adversary">): string =>
  JSON.stringify([algorithm, adversary]);

/** A key for grouping rows by problem and adversary, since an adversary has one bound for each problem. */
export const contestOf = ({ adversary, problem }: SweepRow): string => `${problem} ${adversary}`;

/** Writes the values of the setting that varies, all in the notation of the plot's axis. */
export function labeller({ over, rows, skipped }: Sweep): (value: Exact) => string {
  const values = [...rows.map((row) => valueOn(over, row)), ...skipped.map(({ at }) => Exact.from(at))];
  const distinct = [...new Map(values.map((value) => [value.toFraction(), value])).values()];
  const labels = axisLabels(distinct);
  return (value) => marked(labels[distinct.findIndex((other) => other.eq(value))]!, value);
}

/** Names one point on the axis, as in `n = 1e6`. */
export const pointName = (sweep: Sweep, value: Exact): string =>
  equation(AXIS_NAMES[sweep.over], labeller(sweep)(value));

/** What to call the bound of these rows, which are all against one adversary. */
export function boundName(rows: readonly SweepRow[]): string {
  if (!rows.some(isBoundClaimed)) return "lower bound";
  return rows.some(breaksBound) ? "broken claim" : "claimed bound";
}

/** The settings that stay the same along the axis. */
function sharedWords({ over, rows, shared }: Sweep): string {
  const row = rows[0]!;
  const trials = rows.find((each) => each.trials)?.trials?.trials;
  const said = (name: string, value: string | null) => value && `${name} ${settingLabel(Exact.from(value))}`;
  return [
    [...new Set(rows.map(({ problem }) => problem))].join(", "),
    over !== "n" && rows.every(({ n }) => n === row.n) && equation("n", settingLabel(Exact.from(row.n))),
    over !== "epsilon" && equation("ε", settingLabel(Exact.from(row.epsilon))),
    over !== "ratio" && said("ratio ≤", row.ratio),
    said("threshold", shared.threshold),
    said("entries ≥", shared.min),
    said("entries ≤", shared.max),
    shared.budget !== null && `budget ${withCommas(shared.budget)}`,
    trials && `${counted(trials, "trial")} a point`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function claimLabel({ claim, growth }: Sweep, row: SweepRow, oneOfSeveral: boolean): string {
  const fit = growth?.find((each) => pairOf(each) === pairOf(row));
  if (fit) {
    const formula = oneLine(growthFormula(claim!)!);
    const factor = /[-+−%]/.test(formula) ? `(${formula})` : formula;
    return `${showNumber(fit.constant!)} × ${formula.length > LONGEST_FORMULA ? "the formula" : factor}`;
  }
  if (oneOfSeveral) return `claim at ${equation("n", settingLabel(Exact.from(row.n)))}`;
  return claim!.length > LONGEST_FORMULA ? "claim" : `claim ${oneLine(claim!)}`;
}

/** Takes a sweep with at least one row. */
export function chartOf(sweep: Sweep, options: ChartOptions = {}): Chart {
  const { over, rows } = sweep;
  const { known = [] } = options;
  const onePerValue = (some: readonly SweepRow[]): SweepRow[] =>
    groupRows(some, (row) => row[over]!).map(([row]) => row!);
  const contests = groupRows(rows, contestOf);
  const adversaries = [...new Set(rows.map(({ adversary }) => adversary))];
  const curves = groupRows(rows, pairOf).map((group) => ({
    label:
      oneLine(group[0]!.algorithm, 40) +
      (adversaries.length > 1 ? ` vs ${oneLine(group[0]!.adversary, 40)}` : ""),
    rows: group,
    counts: group.map(({ queries }) => Exact.from(queries)),
  }));
  const bounds = contests.flatMap((contest) => {
    const { adversary, problem } = contest[0]!;
    const stated = onePerValue(contest.filter(({ bound }) => bound !== null));
    if (stated.length === 0) return [];
    return {
      label: `${boundName(contest)} of ${oneLine(adversary, 40)}${contests.length > adversaries.length ? ` (${problem})` : ""}`,
      rows: stated,
      counts: stated.map(({ bound }) => Exact.from(bound!)),
    };
  });
  // A claim of growth has a constant for each curve. A plain claim has a line for each n, since along ε or the
  // ratio the adversaries may have different lengths.
  const claims = groupRows(
    rows.filter(({ claim }) => claim !== null),
    (row) => (sweep.growth ? pairOf(row) : over === "n" ? "" : row.n),
  )
    .map(onePerValue)
    .map((group, _, all) => ({
      label: claimLabel(sweep, group[0]!, all.length > 1),
      rows: group,
      counts: group.map(({ claim }) => Exact.from(claim!).max(0n)),
    }));

  const values = options.planned ?? onePerValue(rows).map((row) => valueOn(over, row));
  const edges = known.map(({ lower, upper }) => [Exact.of(lower.queries), Exact.of(upper.queries)] as const);
  const counts = [...curves, ...bounds, ...claims].map((line) => line.counts);
  if (edges.length > 0) counts.push(edges.flat());
  const xScale = over === "epsilon" ? "log" : (options.xScale ?? chooseXScale(rows, values));
  const yScale =
    options.yScale ??
    chooseYScale(
      over,
      counts,
      bounds.map((line) => line.counts),
    );
  const [x, y] = [settingScale(over, values, xScale), countScale(counts.flat(), yScale)];
  const laidOut = (lines: typeof curves, marking: (row: SweepRow) => Point["mark"]): Line[] =>
    lines.map((line) => ({
      label: line.label,
      points: line.rows
        .map((row, at) => ({
          x: x.place(valueOn(over, row)),
          y: y.place(line.counts[at]!),
          mark: marking(row),
          label: marked(showNumber(line.counts[at]!), line.counts[at]!),
        }))
        .sort((a, b) => a.x - b.x),
    }));
  return {
    title: `Queries against ${over === "ratio" ? "the ratio" : AXIS_NAMES[over]}, vs ${oneLine(adversaries.join(", "), 60)}`,
    subtitle: sharedWords(sweep),
    titled: options.title !== false,
    x: { label: `${AXIS_NAMES[over]} (${xScale === "log" ? "log" : "log log"} scale)`, ticks: x.ticks },
    y: { label: yScale === "log" ? "queries (log scale)" : "queries", ticks: y.ticks },
    reading: `A straight line is growth like ${straightGrowth(over, xScale, yScale)}.`,
    curves: laidOut(curves, markOf).map((line, at) => {
      const { algorithm, adversary } = curves[at]!.rows[0]!;
      return { ...line, algorithm, opponent: adversaries.indexOf(adversary) };
    }),
    bounds: laidOut([...bounds, ...claims], () => "plain"),
    band: known
      .map(({ value }, at) => ({
        x: x.place(value),
        low: y.place(edges[at]![0]),
        high: y.place(edges[at]![1]),
      }))
      .sort((a, b) => a.x - b.x),
  };
}

/**
 * A loss is marked as refuted even on lists that the algorithm never promised to handle. Otherwise its low
 * query count would seem to beat the bound.
 */
function markOf(row: SweepRow): Point["mark"] {
  if (row.verdict === "fault") return "fault";
  return isRefuted({ ...row, outsidePromise: false }) ? "refuted" : row.aboveClaim ? "above" : "plain";
}

/** What each mark other than the plain one means. */
export const MARK_WORDS = { refuted: "refuted", above: "above the claim", fault: "a fault" };
export type Alarm = keyof typeof MARK_WORDS;

/** The marks that these lines have, gravest first. */
export const alarmsIn = (lines: readonly Line[]): Alarm[] =>
  (Object.keys(MARK_WORDS) as Alarm[]).filter((alarm) =>
    lines.some(({ points }) => points.some(({ mark }) => mark === alarm)),
  );
