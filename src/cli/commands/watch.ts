import { isAlgorithmName } from "../../catalog.js";
import { startsLikeCertificate } from "../../certificate/sniff.js";
import { impliedProblem } from "../../game/problems/rules.js";
import { findSubmissions, isFolder } from "../../grade/submissions.js";
import type { Options } from "../../options/options.js";
import { settingsOf } from "../../options/settings.js";
import type { AlgorithmSource } from "../../players/load.js";
import { withRunner } from "../../players/runner.js";
import { toJson } from "../../support/files/json.js";
import { UsageError } from "../../support/messages/errors.js";
import {
  algorithmsNamed,
  checkOutputs,
  checkSave,
  type Declaration,
  EXIT,
  exitFor,
  print,
  saveCertificate,
} from "../command.js";
import { saveFigures, wantsFigures } from "../figures.js";
import { startProgress } from "../progress.js";
import { EXIT_FOR_STATUS, hasTerminal, showScreens } from "../screens.js";
import { run as reportDuel } from "./duel.js";

const FOR_CERTIFICATES = ["json", "save", "svg", "html", "force", "series", "notes"];
/** Parsed options whose flag has another name. */
const GIVEN_AS: Record<string, string> = { reference: "noReference", underBound: "budget" };

/** These are about a single duel. */
const NOT_FOR_SCOREBOARD = [
  "budget",
  "underBound",
  "json",
  "save",
  "svg",
  "html",
  "beside",
  "reference",
] as const;
const FOR_CHECK: readonly string[] = ["budget", "json"];

export const declaration: Declaration = {
  operands: "[algorithm|folder|certificate...]",
  summary: "a duel on screen, step by step; of several algorithms, a scoreboard",
  example: "sumduel watch ./mine.ts --vs blocks",
};

export async function run(options: Options, names: string[]): Promise<number> {
  const sources = algorithmsNamed(names, options);
  const [name] = names;
  if (sources.length > 1 || (name !== undefined && isFolder(name))) return watchSeveral(sources, options);
  if (name !== undefined && isCertificate(name)) return watchCertificate(name, options);
  if (!opensScreen(options)) return reportDuel(options, names);
  return showScreens({ screen: "watch", choice: { algorithm: sources[0]!, options } }, options);
}

async function watchSeveral(sources: readonly AlgorithmSource[], options: Options): Promise<number> {
  const stray = NOT_FOR_SCOREBOARD.find((name) => options[name] !== undefined);
  if (stray) {
    const option = GIVEN_AS[stray] ?? stray;
    throw new UsageError({ kind: "option-with-scoreboard", option, suitsCheck: FOR_CHECK.includes(stray) });
  }
  // A wrong flag or an empty folder is refused now, so that it is not shown as a fault of every algorithm.
  settingsOf({ ...options, problem: impliedProblem(options) });
  findSubmissions(sources);
  if (hasTerminal())
    return showScreens({ screen: "scoreboard", sources, choice: { algorithm: sources[0]!, options } });
  const [{ fillScoreboard }, { scoreboardText }, { statusOfAll }] = await Promise.all([
    import("../../ui/scoreboard/scorer.js"),
    import("../../ui/scoreboard/score-grid.js"),
    import("../../ui/scoreboard/score.js"),
  ]);
  const progress = startProgress();
  const unwatched = { tell: progress.show, show() {}, follow() {}, signal: new AbortController().signal };
  const board = await withRunner(options, (runner) =>
    fillScoreboard({ ...unwatched, runner }, sources, options),
  ).finally(progress.clear);
  print(scoreboardText(board));
  return EXIT_FOR_STATUS[statusOfAll(board)];
}

const opensScreen = (options: Options): boolean => hasTerminal() && !options.json && !wantsFigures(options);

const isCertificate = (name: string): boolean =>
  /\.json$/i.test(name) || (!isAlgorithmName(name) && startsLikeCertificate(name));

async function watchCertificate(path: string, options: Options): Promise<number> {
  const stray = Object.keys(options).find((name) => !FOR_CERTIFICATES.includes(name));
  if (stray) throw new UsageError({ kind: "option-with-certificate", option: GIVEN_AS[stray] ?? stray });
  checkSave(options);
  checkOutputs(options);
  const [{ readCertificate }, { auditCertificate }, { auditReport }, { fromCertificate }, { duelReport }] =
    await Promise.all([
      import("../../certificate/read-file.js"),
      import("../../certificate/audit.js"),
      import("../../duel/report/audit-report.js"),
      import("../../duel/from-certificate.js"),
      import("../../duel/report/duel-report.js"),
    ]);
  const certificate = readCertificate(path);
  const audit = auditCertificate(certificate);
  if (!audit.stands) {
    print(options.json ? toJson(audit) : auditReport(certificate, audit), options);
    return EXIT.refuted;
  }
  const saved = fromCertificate(certificate);
  if (opensScreen(options)) return showScreens({ screen: "certificate", saved }, options);
  print(options.json ? toJson(certificate) : duelReport(saved.duel), options);
  saveCertificate(options, () => certificate);
  if (wantsFigures(options)) {
    const { savedViews } = await import("../../duel/from-certificate.js");
    await saveFigures(options, saved.duel, savedViews(saved));
  }
  return exitFor(saved.duel.verdict);
}
