// The scales of a sweep's chart, where the user has named none.

import { rulesOf } from "../../game/problems/rules.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { countScale, type XScale, type YScale } from "../plot/scales.js";
import type { Axis, SweepRow } from "./results.js";

type Counts = readonly Exact[];

/** The growth that a straight line stands for. */
export function straightGrowth(over: Axis, xScale: XScale, yScale: YScale): string {
  const name = over === "epsilon" ? "1/ε" : over;
  const inner = xScale === "log" ? name : `log ${name}`;
  return yScale === "log" ? `a power of ${inner}` : `log ${inner}`;
}

/**
 * Chooses the x scale. Log log suits the region problem, whose queries grow like log log n, and also a series
 * of huge values whose exponents double, such as 2^64, 2^128, 2^256.
 */
export function chooseXScale(rows: readonly SweepRow[], values: readonly Exact[]): XScale {
  const bits = values.map(log2Of).sort((a, b) => a - b);
  const vast = bits.at(-1)! > 128 && bits[(bits.length - 1) >> 1]! < bits.at(-1)! / 3;
  return vast || rows.every((row) => rulesOf(row).growth === "loglog") ? "loglog" : "log";
}

/**
 * Chooses the y scale. Linear is preferred, because growth like log n is then a straight line. Log is used
 * for a sweep over ε, and where linear would squash the lines: if most peak below 1/5 of the highest, if any
 * peaks below 1/40 of it, or if one line spans more than a factor of 100. It is also used where it shows
 * the rise of a lower bound that linear would flatten.
 */
export function chooseYScale(over: Axis, lines: readonly Counts[], bounds: readonly Counts[]): YScale {
  if (over === "epsilon" || flattens(lines.flat(), bounds)) return "log";
  const peakOf = (counts: readonly Exact[]): Exact =>
    counts.reduce((most, count) => most.max(count), Exact.ONE);
  const peaks = lines.map(peakOf);
  const under = (share: bigint): number => peaks.filter((peak) => peak.mul(share).lt(peakOf(peaks))).length;
  const steep = lines.some((counts, at) => counts.some((count) => count.add(1n).mul(100n).lt(peaks[at]!)));
  return under(5n) * 2 > lines.length || under(40n) > 0 || steep ? "log" : "linear";
}

/** Whether a bound rises by under 1/5 of a linear axis, and by half as much again of a log one. */
function flattens(all: Counts, bounds: readonly Counts[]): boolean {
  const rise = (counts: Counts, scale: YScale): number => {
    const heights = counts.map(countScale(all, scale).place);
    return Math.max(...heights) - Math.min(...heights);
  };
  return bounds.some((counts) => rise(counts, "linear") < Math.min(1 / 5, rise(counts, "log") / 1.5));
}
