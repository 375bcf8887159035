// `check` of many submissions, or of one whose result goes to a file.

import { bytesOf } from "../grade/listing.js";
import { prepareFiles } from "../grade/report/files.js";
import type { Grade, Marks } from "../grade/report/grade.js";
import { gradesTable, warningLines } from "../grade/report/summary.js";
import { defaultJobs, schedule } from "../grade/schedule.js";
import { findSubmissions, isFolder } from "../grade/submissions.js";
import type { Options } from "../options/options.js";
import { LANGUAGES } from "../players/languages.js";
import type { AlgorithmSource } from "../players/load.js";
import { HEADERS, noteInputs } from "../support/files/inputs.js";
import { toJson } from "../support/files/json.js";
import { counted, oneLine } from "../support/plain-text.js";
import { print, printNotice } from "./command.js";
import { endGraders, runGrader } from "./grader.js";
import { onInterrupt } from "./interrupt.js";
import { startProgress, withSteadyProgress } from "./progress.js";

const MOST_NAMED = 20;

/** Checks them all, broken ones included, and prints the table if `asTable`. An interruption keeps the rows so far. */
export async function gradeAll(
  sources: readonly AlgorithmSource[],
  options: Options,
  asTable: boolean,
): Promise<Grade[]> {
  const { submissions, passedOver, codePassedOver, files } = findSubmissions(sources, options.feedback);
  noteInputs(files.map(bytesOf), [...LANGUAGES.flatMap(({ extensions }) => extensions), ...HEADERS]);
  const writeFiles = prepareFiles(submissions, options);
  const hasTable = asTable && !options.json;
  const unreported = passedOver.filter((name) => !codePassedOver.includes(name));
  if (unreported.length > 0) {
    const names = unreported.slice(0, MOST_NAMED).map((name) => oneLine(name));
    const more = unreported.length > MOST_NAMED ? `, and ${unreported.length - MOST_NAMED} more` : "";
    process.stderr.write(`Passed over, as not submissions: ${names.join(", ")}${more}\n`);
  }

  const marks: Marks[number][] = submissions.map((submission) => ({ submission, grade: null, seconds: 0 }));
  const grades = (): Grade[] => marks.flatMap(({ grade }) => grade ?? []);
  const progress = startProgress();
  const publish = (): void => {
    const results = grades().map(({ result }) => result);
    const advice = sources.some(isFolder)
      ? "--feedback DIR says why."
      : "Check one alone for its full report.";
    if (hasTable) print(gradesTable(grades(), codePassedOver, options.feedback ? "" : advice), options);
    else if (asTable) {
      print(toJson(results), options);
      for (const line of warningLines(grades(), codePassedOver)) printNotice(`${line}\n`);
    }
    if (results.length > 0) writeFiles(marks);
  };
  const interrupted = (exitCode: number): void => {
    progress.clear();
    try {
      publish();
      process.stderr.write(
        `Interrupted, with ${counted(marks.length - grades().length, "submission")} unchecked.\n`,
      );
    } catch (error) {
      process.stderr.write(`sumduel: ${oneLine((error as Error).message, 1000)}\n`);
    }
    process.exit(exitCode);
  };
  let finished = false;
  onInterrupt((exitCode) => (finished ? process.exit(exitCode) : interrupted(exitCode)));
  process.once("exit", endGraders);

  await withSteadyProgress(progress, (tell) =>
    schedule(submissions.length, options.jobs ?? defaultJobs(options), async (at, alone) => {
      const [submission, started] = [submissions[at]!, performance.now()];
      const show = (text: string): void =>
        tell(`${grades().length} of ${marks.length} done. ${submission.name}: ${text}`);
      show("loading");
      const grade = await runGrader({ submission, all: submissions, alone }, show);
      marks[at] = { submission, grade, seconds: (performance.now() - started) / 1000 };
      return grade !== null;
    }),
  );
  finished = true;
  publish();
  return grades();
}
