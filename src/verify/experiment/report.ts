import { factorBetween } from "../../game/envelope.js";
import { Exact, type ExactLike } from "../../support/exact/exact.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { counted, withCommas } from "../../support/plain-text.js";
import { bullets, paragraphs, table, WIDTH, windowAround, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import { logScale, settingScale } from "../plot/scales.js";
import { terminalPlot } from "../plot/terminal-plot.js";
import { type Chart, isPlottable, type Point } from "../sweep/chart.js";
import { byFallingEpsilon, crossoverOf, type Experiment, type ExperimentRow, fuWins } from "./experiment.js";

const BUSY = "Other programs kept the machine busy, so the longer times are too high.";
const SCREEN_LINES = 24;
/** A plot needs these lines beside its grid: its axis, two of labels, its key and a blank one. */
const PLOT_MARGIN = 5;

export function experimentReport(experiment: Experiment, width = WIDTH): string {
  const opening = [
    ...[crossoverWords(experiment), `${answerWords(experiment)}.`].flatMap((words) => wrap(words, width)),
    ...bullets([experiment.busy && BUSY, ...experiment.notes], width),
  ];
  const method = wrap(methodWords(experiment), width);
  const room = SCREEN_LINES - opening.length - 1 - method.length;
  const figures = rowsTable(byFallingEpsilon(experiment.rows), room);
  const chart = experimentChart(experiment);
  const gridLines = room - figures.length - PLOT_MARGIN;
  const hasPlot = isPlottable(chart) && gridLines >= chart.y.ticks.length;
  return hasPlot
    ? paragraphs(opening, [...method, ...terminalPlot(chart, width, gridLines)], figures)
    : paragraphs(opening, [...method, ...figures]);
}

function crossoverWords({ rows }: Experiment): string {
  const crossover = crossoverOf(rows);
  const isMixed = new Set(rows.map(fuWins)).size > 1;
  return crossover
    ? `The crossover is near ε = ${showDecimal(crossover.epsilon, 2)}:`
    : `There is no ${isMixed ? "single " : ""}crossover here:`;
}

function methodWords({ n, rounds }: Experiment): string {
  const runs = rounds === 1 ? "from one run" : `as the median of ${counted(rounds, "run")}`;
  return `This fu skips the reads that it can foresee, so it makes fewer than in a duel. Milliseconds to sum x(i) = i for n = ${showSize(BigInt(n))}, ${runs}:`;
}

/** On the scale of ε: the estimate is off by a factor of 1 + this. */
const trueError = ({ estimate, exact }: ExperimentRow): Exact =>
  factorBetween(Exact.from(estimate), Exact.from(exact))!.sub(1n);

function speedWords(row: ExperimentRow): string {
  const times = Math.max(row.ms / row.loopMs, row.loopMs / row.ms);
  return `${showNumber(times, times < 1.05 ? 3 : 2)}× ${fuWins(row) ? "faster" : "slower"}`;
}

/** Where the rows do not all fit in `room` lines, those nearest the crossover are kept. */
function rowsTable(rows: readonly ExperimentRow[], room: number): Text[] {
  const fitting = rows.length < room ? rows.length : room - 2;
  const cells = windowAround(rows.filter(fuWins).length, rows.length, fitting).map((at) => {
    const row = rows[at]!;
    const times = [row.ms, row.loopMs].map((ms) => showDecimal(ms, 3));
    return [
      showDecimal(row.epsilon),
      showDecimal(trueError(row), 2),
      withCommas(row.queries),
      ...times,
      speedWords(row),
    ];
  });
  const headings = ["ε", "true error", "fu's queries", "fu (ms)", "loop (ms)", "fu is"];
  const left = rows.length - fitting;
  return [
    ...table([headings, ...cells], "rrrrrr", "  "),
    ...(left > 0 ? [`  ${counted(left, "more row")} would not fit. --csv and --json give them all.`] : []),
  ];
}

// The experiment as a chart, which the sweep's plots draw in the terminal and as SVG.

/** A small number as the paper writes it, 0.00001 and not 1e-5, so that a column has one notation. */
function showDecimal(value: ExactLike, digits = 6): string {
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
