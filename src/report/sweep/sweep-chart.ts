// A sweep as a line chart, laid out once for the terminal and for SVG.

import { oneLine, withCommas } from "../../base/text.js";
import { Exact } from "../../exact/exact.js";
import { greatest } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { type Axis, isRefuted, type Sweep, type SweepRow } from "../../lab/sweep/results.js";
import { rulesOf } from "../../problems/rules.js";
import {
  countScale,
  settingLabel,
  settingScale,
  type Tick,
  type XScale,
  type YScale,
} from "./chart-scales.js";

/** Each is chosen to suit the rows unless it is given. */
export interface ChartOptions {
  readonly xScale?: XScale;
  readonly yScale?: YScale;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly mark: "plain" | "refuted" | "fault";
}

export interface Line {
  readonly label: string;
  readonly points: readonly Point[];
}

/** Places run from 0 to 1, rightward and upward. All text is safe for a terminal. */
export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly x: { readonly label: string; readonly ticks: readonly Tick[] };
  readonly y: { readonly label: string; readonly ticks: readonly Tick[] };
  /** What a straight line means on these axes. */
  readonly reading: string;
  readonly curves: readonly Line[];
  readonly bounds: readonly Line[];
}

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

/** An adversary has one bound for each problem that it plays. */
export const contestOf = ({ adversary, problem }: SweepRow): string => `${problem} ${adversary}`;

/** The settings that stay the same along the axis. */
function sharedWords({ over, rows, shared }: Sweep): string {
  const row = rows[0]!;
  const trials = rows.find((each) => each.trials)?.trials?.trials;
  const said = (name: string, value: string | null) => value && `${name} ${settingLabel(Exact.from(value))}`;
  return [
    [...new Set(rows.map(({ problem }) => problem))].join(", "),
    over !== "n" && rows.every(({ n }) => n === row.n) && said("n =", row.n),
    over !== "epsilon" && said("ε =", row.epsilon),
    over !== "ratio" && said("ratio ≤", row.ratio),
    said("threshold", shared.threshold),
    said("entries ≥", shared.min),
    said("entries ≤", shared.max),
    shared.budget !== null && `budget ${withCommas(shared.budget)}`,
    trials && `${withCommas(trials)} trials a point`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Takes a sweep with at least one row. */
export function chartOf(sweep: Sweep, options: ChartOptions = {}): Chart {
  const { over, rows } = sweep;
  const contests = groupRows(rows, contestOf);
  const adversaries = [...new Set(rows.map(({ adversary }) => adversary))];
  const curves = groupRows(rows, (row) => JSON.stringify([row.algorithm, row.adversary])).map((group) => ({
    label:
      oneLine(group[0]!.algorithm, 40) +
      (adversaries.length > 1 ? ` vs ${oneLine(group[0]!.adversary, 40)}` : ""),
    rows: group,
    counts: group.map(({ queries }) => BigInt(queries)),
  }));
  const bounds = contests
    .map((group) =>
      groupRows(
        group.filter(({ bound }) => bound !== null),
        (row) => row[over]!,
      ).map(([row]) => row!),
    )
    .filter((group) => group.length > 0)
    .map((group) => ({
      label: `bound of ${oneLine(group[0]!.adversary, 40)}${contests.length > adversaries.length ? ` (${group[0]!.problem})` : ""}`,
      rows: group,
      counts: group.map(({ bound }) => BigInt(bound!)),
    }));

  const values = groupRows(rows, (row) => row[over]!).map(([row]) => valueOn(over, row!));
  const counts = [...curves, ...bounds].map((line) => line.counts);
  const xScale = over === "epsilon" ? "log" : (options.xScale ?? suitedX(rows, values));
  const yScale = options.yScale ?? suitedY(over, counts);
  const [x, y] = [settingScale(over, values, xScale), countScale(counts.flat(), yScale)];
  const laidOut = (lines: typeof curves, marking: (row: SweepRow) => Point["mark"]): Line[] =>
    lines.map((line) => ({
      label: line.label,
      points: line.rows
        .map((row, at) => ({
          x: x.place(valueOn(over, row)),
          y: y.place(line.counts[at]!),
          mark: marking(row),
        }))
        .sort((a, b) => a.x - b.x),
    }));
  return {
    title: `Queries against ${over === "ratio" ? "the ratio" : AXIS_NAMES[over]}, vs ${oneLine(adversaries.join(", "), 60)}`,
    subtitle: sharedWords(sweep),
    x: { label: `${AXIS_NAMES[over]} (${xScale === "log" ? "log" : "log log"} scale)`, ticks: x.ticks },
    y: { label: yScale === "log" ? "queries (log scale)" : "queries", ticks: y.ticks },
    reading: `A straight line is growth like ${growth(over, xScale, yScale)}.`,
    curves: laidOut(curves, markOf),
    bounds: laidOut(bounds, () => "plain"),
  };
}

/** A loss outside the promise is marked too, or the curve would seem to beat the bound. */
function markOf(row: SweepRow): Point["mark"] {
  if (row.verdict === "fault") return "fault";
  return isRefuted({ ...row, outsidePromise: false }) ? "refuted" : "plain";
}

function growth(over: Axis, xScale: XScale, yScale: YScale): string {
  const name = over === "epsilon" ? "1/ε" : AXIS_NAMES[over];
  const inner = xScale === "log" ? name : `log ${name}`;
  return yScale === "log" ? `a power of ${inner}` : `log ${inner}`;
}

/** The region problem grows like log log n, and so do values whose exponents double. */
function suitedX(rows: readonly SweepRow[], values: readonly Exact[]): XScale {
  const bits = values.map(log2Of).sort((a, b) => a - b);
  const vast = bits.at(-1)! > 128 && bits[(bits.length - 1) >> 1]! < bits.at(-1)! / 3;
  return vast || rows.every((row) => rulesOf(row).growth === "loglog") ? "loglog" : "log";
}

/** Linear, on which log n is straight, unless that would flatten a line or the start of one. */
function suitedY(over: Axis, lines: readonly (readonly bigint[])[]): YScale {
  if (over === "epsilon") return "log";
  const peaks = lines.map((counts) => counts.reduce(greatest, 1n));
  const highest = peaks.reduce(greatest);
  const dwarfed = peaks.some((peak) => peak * 40n < highest);
  const steep = lines.some((counts, at) => counts.some((count) => (count + 1n) * 100n < peaks[at]!));
  return dwarfed || steep ? "log" : "linear";
}
