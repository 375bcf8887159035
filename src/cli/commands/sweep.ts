import { resolve } from "node:path";
import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { checkSavable, saveFile } from "../../base/save-file.js";
import { plainText } from "../../base/text.js";
import { Arena, ArenaClosed, type LimitOptions } from "../../duel/arena.js";
import type { AlgorithmSource } from "../../duel/load.js";
import { outcomeOf, type Sweep } from "../../lab/sweep/results.js";
import { runSweep, type SweepOptions } from "../../lab/sweep/sweep.js";
import { WIDTH } from "../../report/layout.js";
import { type ChartOptions, chartOf } from "../../report/sweep/sweep-chart.js";
import { sweepReport } from "../../report/sweep/sweep-report.js";
import { EXIT } from "../exit.js";
import { algorithmsNamed, type OutputFlags } from "../flags.js";
import { print } from "../print.js";
import { startProgress, withSteadyProgress } from "../progress.js";

interface SweepFlags extends SweepOptions, LimitOptions, ChartOptions, OutputFlags {
  readonly exec?: string;
  readonly csv?: string;
  readonly svg?: string;
}

const EXITS = { passed: EXIT.ok, refuted: EXIT.refuted, fault: EXIT.fault };
const WIDEST = 120;

export async function run(names: string[], flags: SweepFlags): Promise<number> {
  const { csv, svg, force } = flags;
  const algorithms = algorithmsNamed(names, flags.exec);
  for (const path of [csv, svg]) if (path !== undefined) checkSavable(path, { force });
  if (csv !== undefined && svg !== undefined && resolve(csv) === resolve(svg))
    throw new UsageError("--csv and --svg name the same file. Give each its own.");

  const sweep = await untilInterrupted(algorithms, flags);
  if (sweep === null) return EXIT.interrupted;
  const width = Math.min(process.stdout.columns || WIDTH, WIDEST);
  print(flags.json ? toJson(sweep) : sweepReport(sweep, width, flags));
  if (sweep.rows.length > 0) await saveFiles(sweep, flags);
  return sweep.interrupted ? EXIT.interrupted : EXITS[outcomeOf(sweep)];
}

/** Null if Ctrl-C came while the players were still loading. */
async function untilInterrupted(algorithms: AlgorithmSource[], flags: SweepFlags): Promise<Sweep | null> {
  // With every run in the host, this process is always free to hear Ctrl-C.
  const arena = new Arena({ timeout: flags.timeout, memory: flags.memory, isolateAll: true });
  const stop = (): void => arena.close();
  process.once("SIGINT", stop);
  try {
    return await withSteadyProgress(startProgress(), (tell) => runSweep(arena, algorithms, flags, tell));
  } catch (error) {
    if (error instanceof ArenaClosed) return null;
    throw error;
  } finally {
    arena.close();
  }
}

async function saveFiles(sweep: Sweep, flags: SweepFlags): Promise<void> {
  const save = (what: string, path: string, text: string): void => {
    saveFile(path, text, { force: flags.force });
    process.stderr.write(`Saved the ${what} to ${plainText(path)}\n`);
  };
  if (flags.csv !== undefined)
    save("rows", flags.csv, (await import("../../report/sweep/sweep-csv.js")).sweepCsv(sweep));
  if (flags.svg !== undefined)
    save("plot", flags.svg, (await import("../../report/sweep/svg-plot.js")).svgPlot(chartOf(sweep, flags)));
}
