import type { Options } from "../../options/options.js";
import { withRunner } from "../../players/runner.js";
import { toJson } from "../../support/files/json.js";
import { refereePaper, refuseExtras, STATEMENT_COUNT } from "../../verify/paper/paper.js";
import { paperJson, paperReport } from "../../verify/paper/report.js";
import { verifyReport } from "../../verify/report/report.js";
import { verificationJson } from "../../verify/report/words.js";
import type { Status } from "../../verify/results.js";
import { runVerify } from "../../verify/verify.js";
import { checkSave, type Declaration, EXIT, print, saveCertificate } from "../command.js";
import { startProgress, withSteadyProgress } from "../progress.js";

const EXITS: Record<Status, number> = {
  holds: EXIT.ok,
  "no-claim": EXIT.ok,
  broken: EXIT.refuted,
  fault: EXIT.fault,
  "bad-pair": EXIT.fault,
};

export const declaration: Declaration = {
  operands: "[adversary...]",
  summary: "put lower bounds to the test; with no name, all of them",
  example: "sumduel verify harmonic --n 100 --d 1.1 --claim 17",
};

export async function run(options: Options, names: string[]): Promise<number> {
  if (options.paper) return runPaper(options, names);
  checkSave(options);
  // With all the work in the host, this process is free to show its progress.
  const verification = await withRunner({ ...options, isolateAll: true }, (runner) =>
    withSteadyProgress(startProgress(), (tell) => runVerify(runner, names, options, tell)),
  );
  print(
    options.json ? toJson(verificationJson(verification)) : verifyReport(verification, undefined, options),
    options,
  );
  const counterexample = verification.results.find((result) => result.counterexample)?.counterexample;
  if (counterexample) saveCertificate(options, () => counterexample);
  else if (options.save !== undefined)
    process.stderr.write("There is no run that breaks the bound to save.\n");
  return EXITS[verification.status];
}

async function runPaper(options: Options, names: string[]): Promise<number> {
  refuseExtras(names, options);
  const statements = await withRunner({ ...options, isolateAll: true }, (runner) =>
    withSteadyProgress(startProgress(), (tell) =>
      refereePaper(runner, ({ length }) => tell(`statement ${length + 1} of ${STATEMENT_COUNT}`)),
    ),
  );
  print(options.json ? toJson(paperJson(statements)) : paperReport(statements), options);
  return statements.some(({ status }) => status === "broken") ? EXIT.refuted : EXIT.ok;
}
