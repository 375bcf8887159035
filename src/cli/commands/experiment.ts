import { toJson } from "../../files/json.js";
import { type Experiment, type ExperimentRow, runExperiment } from "../../lab/experiment/experiment.js";
import type { Options } from "../../options/options.js";
import { type Columns, toCsv } from "../../report/csv.js";
import { experimentChart } from "../../report/experiment/experiment-chart.js";
import { experimentReport } from "../../report/experiment/experiment-report.js";
import { svgPlot } from "../../report/sweep/svg-plot.js";
import { isPlottable } from "../../report/sweep/sweep-chart.js";
import { decimalCell } from "../../report/sweep/sweep-csv.js";
import { WIDTH } from "../../text/layout.js";
import { checkOutputs, type Declaration, EXIT, print, saveOutput } from "../command.js";
import { startProgress } from "../progress.js";

export const declaration: Declaration = {
  summary: "run the paper's experiment: time its algorithm against a plain loop",
  example: "sumduel experiment --n 1e6 --svg times.svg",
};

export function run(options: Options): number {
  checkOutputs(options);
  const progress = startProgress();
  const experiment = runExperiment(options, progress.show);
  progress.clear();
  const width = Math.min(process.stdout.columns || WIDTH, WIDTH);
  print(options.json ? toJson(experiment) : experimentReport(experiment, width), options);
  if (options.csv !== undefined) saveOutput("rows", options.csv, csvOf(experiment), options);
  if (options.svg !== undefined) {
    const chart = experimentChart(experiment);
    const what = isPlottable(chart) ? "plot" : "times, as a table since a plot needs three points,";
    saveOutput(what, options.svg, svgPlot(chart), options);
  }
  return EXIT.ok;
}

function csvOf({ n, rows }: Experiment): string {
  const columns: Columns<ExperimentRow> = {
    n: () => n,
    epsilon: (row) => decimalCell(row.epsilon),
    queries: (row) => row.queries,
    estimate: (row) => row.estimate,
    exact: (row) => row.exact,
    ms: (row) => row.ms,
    loopMs: (row) => row.loopMs,
  };
  return toCsv(columns, rows);
}
