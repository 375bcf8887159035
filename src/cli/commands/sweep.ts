import type { Options } from "../../options/options.js";
import type { AlgorithmSource } from "../../players/load.js";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { toJson } from "../../support/files/json.js";
import { WIDTH } from "../../support/text/layout.js";
import { chartOf, isPlottable } from "../../verify/sweep/chart.js";
import { sweepReport } from "../../verify/sweep/report.js";
import { outcomeOf, type Sweep } from "../../verify/sweep/results.js";
import { runSweep } from "../../verify/sweep/sweep.js";
import { algorithmsNamed, checkOutputs, type Declaration, EXIT, print, saveOutput } from "../command.js";
import { onInterrupt } from "../interrupt.js";
import { startProgress, withSteadyProgress } from "../progress.js";

const EXITS = { passed: EXIT.ok, refuted: EXIT.refuted, fault: EXIT.fault, untested: EXIT.fault };
const WIDEST = 120;

export const declaration: Declaration = {
  operands: "[algorithm...]",
  summary: "plot how the queries grow with n or another setting, beside the bounds",
  example: "sumduel sweep coreset bracket --vs harmonic --n 1e3..1e15 --svg queries.svg",
};

export async function run(options: Options, names: string[]): Promise<number> {
  const algorithms = algorithmsNamed(names, options);
  checkOutputs(options);

  // Every run happens in the host, so this process is always free to respond to Ctrl-C.
  const runner = new Runner({ timeout: options.timeout, memory: options.memory, isolateAll: true });
  let interrupted: number = EXIT.interrupted;
  onInterrupt((exitCode) => {
    interrupted = exitCode;
    runner.close();
  });
  const sweep = await untilClosed(runner, algorithms, options);
  if (sweep === null) return interrupted;
  const width = Math.min(process.stdout.columns || WIDTH, WIDEST);
  print(options.json ? toJson(sweep) : sweepReport(sweep, width, options), options);
  if (sweep.rows.length > 0) await saveFiles(sweep, options);
  return sweep.interrupted ? interrupted : EXITS[outcomeOf(sweep)];
}

/** Null if the runner was closed while the players were still loading. */
async function untilClosed(
  runner: Runner,
  algorithms: AlgorithmSource[],
  options: Options,
): Promise<Sweep | null> {
  try {
    return await withSteadyProgress(startProgress(), (tell) => runSweep(runner, algorithms, options, tell));
  } catch (error) {
    if (error instanceof RunnerClosed) return null;
    throw error;
  } finally {
    runner.close();
  }
}

async function saveFiles(sweep: Sweep, options: Options): Promise<void> {
  if (options.csv !== undefined) {
    const { sweepCsv } = await import("../../verify/sweep/csv.js");
    saveOutput("rows", options.csv, sweepCsv(sweep), options);
  }
  if (options.svg === undefined) return;
  const chart = chartOf(sweep, options);
  const what = isPlottable(chart) ? "plot" : "counts, as a table since a plot needs three points,";
  saveOutput(what, options.svg, (await import("../../verify/plot/svg-plot.js")).svgPlot(chart), options);
}
