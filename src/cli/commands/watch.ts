import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { isAlgorithmName } from "../../catalog.js";
import { startsLikeCertificate } from "../../certificate/sniff.js";
import { flagOf, type Options } from "../../options/options.js";
import {
  algorithmNamed,
  checkSave,
  type Declaration,
  EXIT,
  exitFor,
  print,
  saveCertificate,
} from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";
import { run as reportDuel } from "./duel.js";

const FOR_CERTIFICATES = ["json", "save", "force", "series", "notes"];

export const declaration: Declaration = {
  operands: "[algorithm|certificate]",
  summary: "the same duel on screen, step by step",
  example: "sumduel watch ./mine.ts --vs blocks",
};

export function run(options: Options, names: string[]): Promise<number> {
  const [name] = names;
  if (name !== undefined && isCertificate(name)) return watchCertificate(name, options);
  if (options.json || !hasTerminal()) return reportDuel(options, names);
  const algorithm = algorithmNamed(names, options);
  return showScreens({ screen: "watch", choice: { algorithm, options } }, options);
}

const isCertificate = (name: string): boolean =>
  /\.json$/i.test(name) || (!isAlgorithmName(name) && startsLikeCertificate(name));

async function watchCertificate(path: string, options: Options): Promise<number> {
  const stray = Object.keys(options).find((name) => !FOR_CERTIFICATES.includes(name));
  if (stray)
    throw new UsageError(
      `A certificate holds a duel that is over, so ${stray === "reference" ? "--no-reference" : flagOf(stray)} cannot change it. Drop it.`,
    );
  checkSave(options);
  const [{ readCertificate }, { auditCertificate }, { auditReport }, { fromCertificate }, { duelReport }] =
    await Promise.all([
      import("../../certificate/read-file.js"),
      import("../../certificate/audit.js"),
      import("../../report/audit-report.js"),
      import("../../duel/from-certificate.js"),
      import("../../report/duel-report.js"),
    ]);
  const certificate = readCertificate(path);
  const audit = auditCertificate(certificate);
  if (!audit.stands) {
    print(options.json ? toJson(audit) : auditReport(certificate, audit));
    return EXIT.refuted;
  }
  const saved = fromCertificate(certificate);
  if (hasTerminal() && !options.json) return showScreens({ screen: "certificate", saved }, options);
  print(options.json ? toJson(certificate) : duelReport(saved.duel));
  saveCertificate(options, () => certificate);
  return exitFor(saved.duel.verdict);
}
