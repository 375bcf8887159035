import { certify } from "../../duel/certify.js";
import { setUp } from "../../duel/match.js";
import { playDuel } from "../../duel/play-duel.js";
import { duelReport } from "../../duel/report/duel-report.js";
import { differenceWords, noteLines } from "../../duel/report/duel-words.js";
import type { AlgorithmView } from "../../duel/views/algorithm-view.js";
import { Breakdown } from "../../game/breakdown.js";
import type { Options } from "../../options/options.js";
import { withRunner } from "../../players/runner.js";
import { explainTask } from "../../players/tasks.js";
import { toJson } from "../../support/files/json.js";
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
import { saveFigures, wantsFigures } from "../figures.js";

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
    const explain = (): Promise<(string | null)[]> =>
      runner
        .inspect(explainTask, match.adversary, match.settings, {
          transcript: duel.queries,
          from: 1,
          to: duel.queries.length,
        })
        .catch((error) => (error instanceof Breakdown ? [error.message] : Promise.reject(error)));

    const explains = options.explain && !options.json;
    const views =
      explains || wantsFigures(options)
        ? await (await import("../../duel/views/load-view.js")).viewsOf(runner, match, duel)
        : null;
    const explanation = explains ? { replies: await explain(), algorithm: views!.algorithmView } : undefined;

    if (!explanation?.algorithm || !holdsAllOutput(explanation.algorithm, duel.output))
      printOutput(duel.output);
    if (options.json)
      for (const note of [differenceWords(duel) ?? [], noteLines(duel)].flat()) printNotice(`${note}\n`);
    print(
      options.json ? toJson(certify(duel)) : duelReport(duel, { verbose: options.verbose, explanation }),
      options,
    );
    saveCertificate(options, () => certify(duel));
    if (views && wantsFigures(options)) await saveFigures(options, duel, views);
    return exitFor(duel.verdict);
  });
}

/** Whether the steps of a trace show all that the code printed, so that it need not be printed again. */
function holdsAllOutput({ steps }: AlgorithmView, output: string): boolean {
  const visible = (text: string): string => text.replace(/\s+/g, "");
  return visible(steps.map(({ printed }) => printed).join("")) === visible(plainText(output));
}
