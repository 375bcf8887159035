import { certify, withheldFromCertificate } from "../../duel/certify.js";
import type { Duel } from "../../duel/duel.js";
import { setUp } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import { breakdownWords } from "../../duel/report/alongside-words.js";
import { duelReport, reportAround } from "../../duel/report/duel-report.js";
import { differenceWords, noteLines } from "../../duel/report/duel-words.js";
import type { AlgorithmView } from "../../duel/views/algorithm-view.js";
import type { Options } from "../../options/options.js";
import type { Match } from "../../players/players.js";
import { type Runner, withRunner } from "../../players/runner.js";
import { toJson } from "../../support/files/json.js";
import { faultWords } from "../../support/messages/faults.js";
import { plainText } from "../../support/plain-text.js";
import {
  algorithmNamed,
  checkOutputs,
  checkSave,
  type Declaration,
  exitFor,
  print,
  printNotice,
  printOutput,
  saveCertificate,
} from "../command.js";
import { saveDuelFigures, wantsFigures } from "../figures.js";

export const declaration: Declaration = {
  operands: "[algorithm]",
  summary: "one duel, reported as text",
  example: "sumduel duel stride --vs region --n 1e12 --epsilon 0.1",
};

export function run(options: Options, names: string[]): Promise<number> {
  checkSave(options);
  checkOutputs(options);
  return withRunner(options, async (runner) => {
    const match = await setUp(runner, algorithmNamed(names, options), options);
    const duel = await playDuel(runner, match, options);
    const explains = options.explain && !options.json;
    const trace = explains
      ? await (await import("../../duel/views/trace-duel.js")).traceDuel(runner, match.algorithm, duel)
      : undefined;

    if (!trace || !holdsAllOutput(trace, duel.output)) printOutput(duel.output);
    if (options.json) printJson(duel);
    else if (trace === undefined) print(duelReport(duel, options));
    else await printExplained(runner, match, duel, trace, options);
    saveCertificate(options, () => certify(duel));
    if (wantsFigures(options)) await saveDuelFigures(options, runner, match, duel, trace);
    return exitFor(duel.verdict);
  });
}

/** What the certificate has no place for goes to stderr. */
function printJson(duel: Duel): void {
  const { fault, verdict } = duel;
  const whole = verdict === "fault" && withheldFromCertificate(fault!) ? faultWords(fault!) : null;
  for (const note of [whole, differenceWords(duel), breakdownWords(duel), ...noteLines(duel)])
    if (note !== null) printNotice(`${note}\n`);
  print(toJson(certify(duel)), { json: true });
}

async function printExplained(
  runner: Runner,
  match: Match,
  duel: Duel,
  algorithm: AlgorithmView | null,
  options: Options,
): Promise<void> {
  const [{ explained }, { explanations }] = await Promise.all([
    import("../../duel/report/explain.js"),
    import("../../duel/views/load-view.js"),
  ]);
  const [before, after] = reportAround(duel, options);
  print(before);
  for await (const piece of explained(duel, {
    replies: explanations(runner, match, duel.queries),
    algorithm,
  })) {
    print(piece);
    // Waiting for each piece keeps a slow reader from piling them up here. An error means that the reader has gone.
    if (await new Promise((resolve) => process.stdout.write("", resolve))) return;
  }
  print(after);
}

/** Whether the steps of a trace show all that the code printed, so that it need not be printed again. */
function holdsAllOutput({ steps }: AlgorithmView, output: string): boolean {
  const visible = (text: string): string => text.replace(/\s+/g, "");
  return visible(steps.map(({ printed }) => printed).join("")) === visible(plainText(output));
}
