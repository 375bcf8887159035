import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { checkSavable, saveFile } from "../../base/save-file.js";
import { isAlgorithmName } from "../../catalog.js";
import { defaultSettings } from "../../duel/match.js";
import type { AlgorithmSource } from "../../duel/players.js";
import { builtInAlgorithm } from "../../duel/players.js";
import { withRunner } from "../../duel/runner.js";
import { runCheck } from "../../lab/check/check.js";
import type { Options } from "../../options/options.js";
import { settingsOf } from "../../options/settings.js";
import { impliedProblem } from "../../problems/rules.js";
import { type CheckResult, checkResult, unloadedResult } from "../../report/check/check-result.js";
import {
  algorithmsNamed,
  checkSave,
  type Declaration,
  EXIT,
  print,
  printOutput,
  saveCertificate,
} from "../command.js";
import { startProgress } from "../progress.js";

export const declaration: Declaration = {
  operands: "[algorithm...]",
  summary: "is this algorithm right? Every adversary, and a search for its own worst list",
  example: "sumduel check stride --budget 1000 --min 5 --max 2000",
};

export async function run(options: Options, names: string[]): Promise<number> {
  const sources = algorithmsNamed(names, options);
  if (sources.length > 1 && options.save !== undefined) {
    throw new UsageError(
      "--save writes one certificate. Check one algorithm, or use --json, which holds them all.",
    );
  }
  checkSave(options);
  if (options.csv !== undefined) checkSavable(options.csv, options);
  // A wrong flag is the caller's mistake, and must not be written down as every file's.
  settingsOf({ ...options, problem: impliedProblem(options) });
  for (const name of names.filter(isAlgorithmName)) defaultSettings(builtInAlgorithm(name), options);

  const results =
    sources.length > 1 || options.csv !== undefined
      ? await grade(sources, options)
      : [await checkOne(sources[0]!, options, true)];
  const [only] = results;
  if (sources.length === 1 && only) {
    print(options.json ? toJson(only) : only.report);
    const { counterexample } = only;
    if (counterexample) saveCertificate(options, () => counterexample);
    else if (options.save !== undefined)
      process.stderr.write("There is no counterexample, so nothing was saved.\n");
  }
  const verdicts = results.map(({ verdict }) => verdict);
  return verdicts.includes("refuted") ? EXIT.refuted : verdicts.includes("fault") ? EXIT.fault : EXIT.ok;
}

const nameOf = (source: AlgorithmSource): string =>
  typeof source === "object" ? source.exec : String(source);

async function checkOne(
  source: AlgorithmSource,
  options: Options,
  showOutput: boolean,
): Promise<CheckResult> {
  const progress = startProgress();
  const show = (text: string): void => progress.show(`${nameOf(source)}: ${text}`);
  const checked = await withRunner(options, (runner) => runCheck(runner, source, options, show)).finally(
    progress.clear,
  );
  if (showOutput) printOutput(checked.failure?.duel.output ?? "");
  return checkResult(checked);
}

/** Checks each in turn, a broken one included. Ctrl-C keeps the rows so far. */
async function grade(sources: readonly AlgorithmSource[], options: Options): Promise<CheckResult[]> {
  const { gradesCsv, gradesTable } = await import("../../report/check/grades.js");
  const results: CheckResult[] = [];
  const publish = (): void => {
    if (sources.length > 1) print(options.json ? toJson(results) : gradesTable(results));
    if (options.csv !== undefined && results.length > 0) saveFile(options.csv, gradesCsv(results), options);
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
    const result = await checkOne(source, options, sources.length === 1).catch((error) => {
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
