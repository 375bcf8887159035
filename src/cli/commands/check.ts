import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { checkSavable, saveFile } from "../../base/save-file.js";
import { isAlgorithmName } from "../../catalog.js";
import { Arena, withArena } from "../../duel/arena.js";
import type { AlgorithmSource } from "../../duel/load.js";
import { matchSettings } from "../../duel/match.js";
import { builtInContender, builtInRival, defaultAdversary } from "../../duel/players.js";
import { readSettings } from "../../game/settings.js";
import { runCheck } from "../../lab/check/check.js";
import { type CheckOptions, readPlan } from "../../lab/check/plan.js";
import { type CheckResult, checkResult, unloadedResult } from "../../report/check/check-result.js";
import { EXIT } from "../exit.js";
import { algorithmsNamed, type OutputFlags } from "../flags.js";
import { checkSave, print, printOutput, saveCertificate } from "../print.js";
import { startProgress } from "../progress.js";

interface CheckFlags extends CheckOptions, OutputFlags {
  readonly exec?: string;
  readonly csv?: string;
}

export async function run(names: string[], flags: CheckFlags): Promise<number> {
  const sources = algorithmsNamed(names, flags.exec);
  if (sources.length > 1 && flags.save !== undefined) {
    throw new UsageError(
      "--save writes one certificate. Check one algorithm, or use --json, which holds them all.",
    );
  }
  checkSave(flags);
  if (flags.csv !== undefined) checkSavable(flags.csv, flags);
  // A wrong flag is the caller's mistake, and must not be written down as every file's.
  readPlan(flags);
  readSettings({ ...flags, problem: flags.problem ?? (flags.threshold === undefined ? "sum" : "region") });
  new Arena(flags).close();
  for (const contender of names.filter(isAlgorithmName).map(builtInContender)) {
    matchSettings(contender, builtInRival(defaultAdversary(contender.solves[0]!)), flags);
  }

  const results =
    sources.length > 1 || flags.csv !== undefined
      ? await grade(sources, flags)
      : [await checkOne(sources[0]!, flags, true)];
  const [only] = results;
  if (sources.length === 1 && only) {
    print(flags.json ? toJson(only) : only.report);
    const { counterexample } = only;
    if (counterexample) saveCertificate(flags, () => counterexample);
    else if (flags.save !== undefined)
      process.stderr.write("There is no counterexample, so nothing was saved.\n");
  }
  const verdicts = results.map(({ verdict }) => verdict);
  return verdicts.includes("refuted") ? EXIT.refuted : verdicts.includes("fault") ? EXIT.fault : EXIT.ok;
}

const nameOf = (source: AlgorithmSource): string =>
  typeof source === "object" ? source.exec : String(source);

async function checkOne(
  source: AlgorithmSource,
  flags: CheckFlags,
  showOutput: boolean,
): Promise<CheckResult> {
  const progress = startProgress();
  const show = (text: string): void => progress.show(`${nameOf(source)}: ${text}`);
  const checked = await withArena(flags, (arena) => runCheck(arena, source, flags, show)).finally(
    progress.clear,
  );
  if (showOutput) printOutput(checked.failure?.duel.output ?? "");
  return checkResult(checked);
}

/** Checks each in turn, a broken one included. Ctrl-C keeps the rows so far. */
async function grade(sources: readonly AlgorithmSource[], flags: CheckFlags): Promise<CheckResult[]> {
  const { gradesCsv, gradesTable } = await import("../../report/check/grades.js");
  const results: CheckResult[] = [];
  const publish = (): void => {
    if (sources.length > 1) print(flags.json ? toJson(results) : gradesTable(results));
    if (flags.csv !== undefined && results.length > 0) saveFile(flags.csv, gradesCsv(results), flags);
  };
  const interrupted = (): void => {
    try {
      publish();
    } finally {
      process.exit(EXIT.interrupted);
    }
  };
  process.once("SIGINT", interrupted);
  for (const source of sources) {
    const result = await checkOne(source, flags, sources.length === 1).catch((error) => {
      if (error instanceof UsageError) return unloadedResult(nameOf(source), error.message);
      throw error;
    });
    results.push(result);
    // A built-in runs without a pause in which Ctrl-C could be heard.
    await new Promise((resolve) => setImmediate(resolve));
  }
  process.off("SIGINT", interrupted);
  publish();
  return results;
}
