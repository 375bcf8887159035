// The experiment as a chart, which the sweep's plots draw in the terminal and as SVG.
import { Exact, type ExactLike } from "../../exact/exact.js";
import { showNumber, showSize } from "../../exact/show.js";
import {
  byFallingEpsilon,
  crossoverOf,
  type Experiment,
  type ExperimentRow,
  fuWins,
} from "../../lab/experiment/experiment.js";
import { logScale, settingScale } from "../sweep/chart-scales.js";
import type { Chart, Point } from "../sweep/sweep-chart.js";

/** A small number as the paper writes it, 0.00001 and not 1e-5, so that a column has one notation. */
export function showDecimal(value: ExactLike, digits = 6): string {
  const rounded = Exact.from(Exact.from(value).toNumber().toPrecision(digits));
  return rounded.lt(1n) ? rounded.toDecimal()! : showNumber(rounded, digits);
}

/** Who was faster, and where that changes, as a sentence without its full stop. */
export function answerWords({ rows }: Experiment): string {
  const crossover = crossoverOf(rows);
  if (crossover) {
    const [win, loss] = [crossover.lastWin, crossover.firstLoss].map(({ epsilon }) => showDecimal(epsilon));
    return `fu is faster than a plain loop down to ε = ${win}, and slower at ${loss}`;
  }
  const wins = rows.filter(fuWins).length;
  if (wins > 0 && wins < rows.length)
    return `fu is faster than a plain loop at ${wins} of the ${rows.length} values of ε`;
  const where = rows.length === 1 ? `ε = ${showDecimal(rows[0]!.epsilon)}` : "every ε tried";
  return `fu is ${wins > 0 ? "faster" : "slower"} than a plain loop at ${where}`;
}

export function experimentChart(experiment: Experiment): Chart {
  const rows = byFallingEpsilon(experiment.rows);
  const epsilons = rows.map(({ epsilon }) => Exact.from(epsilon));
  const x = settingScale("epsilon", epsilons, "log");
  const y = logScale(rows.flatMap(({ ms, loopMs }) => [Exact.from(ms), Exact.from(loopMs)]));
  const pointsOf = (timeIn: (row: ExperimentRow) => number): Point[] =>
    rows.map((row, at) => ({
      x: x.place(epsilons[at]!),
      y: y.place(Exact.from(timeIn(row))),
      mark: "plain",
      label: `${showDecimal(timeIn(row), 3)} ms`,
    }));
  return {
    title: answerWords(experiment),
    subtitle: `The paper's experiment: the sum of x(i) = i for n = ${showSize(BigInt(experiment.n))}`,
    titled: true,
    x: {
      label: "ε (log scale)",
      ticks: epsilons.map((epsilon) => ({ at: x.place(epsilon), label: showDecimal(epsilon) })),
    },
    y: { label: "milliseconds for one sum (log scale)", ticks: y.ticks },
    reading: "Lower is faster.",
    curves: [{ label: "fu", algorithm: "fu", opponent: 0, points: pointsOf(({ ms }) => ms) }],
    bounds: [{ label: "plain loop", points: pointsOf(({ loopMs }) => loopMs) }],
  };
}
