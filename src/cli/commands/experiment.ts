import type { Options } from "../../options/options.js";
import { type Columns, toCsv } from "../../support/files/csv.js";
import { toJson } from "../../support/files/json.js";
import { WIDTH } from "../../support/text/layout.js";
import { type Experiment, type ExperimentRow, runExperiment } from "../../verify/experiment/experiment.js";
import { experimentChart, experimentReport } from "../../verify/experiment/report.js";
import { svgPlot } from "../../verify/plot/svg-plot.js";
import { isPlottable } from "../../verify/sweep/chart.js";
import { decimalCell } from "../../verify/sweep/csv.js";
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
