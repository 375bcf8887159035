import { isAlgorithmName } from "../../catalog.js";
import { refuseBadOptions, runCheck } from "../../check/check.js";
import type { CheckProgress } from "../../check/driver.js";
import { checkResult } from "../../check/report/check-result.js";
import { progressWords } from "../../check/report/stage-words.js";
import { defaultSettings } from "../../duel/match.js";
import { impliedProblem } from "../../game/problems/rules.js";
import type { Grade } from "../../grade/report/grade.js";
import { isFolder } from "../../grade/submissions.js";
import type { Options } from "../../options/options.js";
import { settingsOf } from "../../options/settings.js";
import type { AlgorithmSource } from "../../players/load.js";
import { builtInAlgorithm } from "../../players/players.js";
import { withRunner } from "../../players/runner.js";
import { toJson } from "../../support/files/json.js";
import { UsageError } from "../../support/messages/errors.js";
import {
  algorithmsNamed,
  checkSave,
  type Declaration,
  EXIT,
  noteNamedInputs,
  print,
  printOutput,
  saveCertificate,
} from "../command.js";
import { isGrader, serveAsGrader } from "../grader.js";
import { gradeAll } from "../grading.js";
import { startProgress } from "../progress.js";

export const declaration: Declaration = {
  operands: "[algorithm|folder...]",
  summary: "play every adversary, and search for a list that the algorithm gets wrong",
  example: "sumduel check stride --budget 1000 --min 5 --max 2000",
};

export async function run(options: Options, names: string[]): Promise<number> {
  if (isGrader()) return serveAsGrader(options);
  const sources = algorithmsNamed(names, options);
  const isMany = sources.length > 1 || sources.some(isFolder);
  if (isMany && options.save !== undefined) {
    throw new UsageError({ kind: "save-with-many" });
  }
  noteNamedInputs(names, options);
  checkSave(options);
  // Check the flags first, so that a wrong flag is not recorded as a failure of every submission.
  settingsOf({ ...options, problem: impliedProblem(options) });
  refuseBadOptions(options);
  for (const name of names.filter(isAlgorithmName)) defaultSettings(builtInAlgorithm(name), options);

  const { csv, feedback, junit, gradescope } = options;
  const grades =
    isMany || (csv ?? feedback ?? junit ?? gradescope) !== undefined
      ? await gradeAll(sources, options, isMany)
      : [await checkOne(sources[0]!, options)];
  if (!isMany) {
    const { result, output } = grades[0]!;
    printOutput(output);
    print(options.json ? toJson(result) : result.report, options);
    const { counterexample } = result;
    if (counterexample) saveCertificate(options, () => counterexample);
    else if (options.save !== undefined)
      process.stderr.write("There is no counterexample, so nothing was saved.\n");
  }
  const verdicts = grades.map(({ result }) => result.verdict);
  return verdicts.includes("refuted") ? EXIT.refuted : verdicts.includes("fault") ? EXIT.fault : EXIT.ok;
}

async function checkOne(
  source: AlgorithmSource,
  options: Options,
): Promise<Pick<Grade, "result" | "output">> {
  const progress = startProgress();
  const name = typeof source === "object" ? source.exec : String(source);
  const onProgress = (facts: CheckProgress): void => progress.show(() => `${name}: ${progressWords(facts)}`);
  const checked = await withRunner(options, (runner) =>
    runCheck(runner, source, options, onProgress),
  ).finally(progress.clear);
  return { result: checkResult(checked), output: checked.failure?.duel.output ?? "" };
}
