import { isAlgorithmName } from "../../catalog.js";
import { startsLikeCertificate } from "../../certificate/sniff.js";
import type { Options } from "../../options/options.js";
import { toJson } from "../../support/files/json.js";
import { UsageError } from "../../support/messages/errors.js";
import {
  algorithmNamed,
  checkOutputs,
  checkSave,
  type Declaration,
  EXIT,
  exitFor,
  print,
  saveCertificate,
} from "../command.js";
import { saveFigures, wantsFigures } from "../figures.js";
import { hasTerminal, showScreens } from "../screens.js";
import { run as reportDuel } from "./duel.js";

const FOR_CERTIFICATES = ["json", "save", "svg", "html", "force", "series", "notes"];
/** Parsed options whose flag has another name. */
const GIVEN_AS: Record<string, string> = { alongside: "noReference", underBound: "budget" };

export const declaration: Declaration = {
  operands: "[algorithm|certificate]",
  summary: "a duel on screen, step by step",
  example: "sumduel watch ./mine.ts --vs blocks",
};

export function run(options: Options, names: string[]): Promise<number> {
  const [name] = names;
  if (name !== undefined && isCertificate(name)) return watchCertificate(name, options);
  if (!opensScreen(options)) return reportDuel(options, names);
  const algorithm = algorithmNamed(names, options);
  return showScreens({ screen: "watch", choice: { algorithm, options } }, options);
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
