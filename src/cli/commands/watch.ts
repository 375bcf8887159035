import type { Command } from "commander";
import { UsageError } from "../../base/errors.js";
import { toJson } from "../../base/json.js";
import { isAlgorithmName } from "../../catalog.js";
import { startsLikeCertificate } from "../../certificate/sniff.js";
import { EXIT, exitFor } from "../exit.js";
import { algorithmNamed } from "../flags.js";
import { checkSave, print, saveCertificate } from "../print.js";
import { type DuelFlags, run as reportDuel } from "./duel.js";
import { hasTerminal, showScreens } from "./screens.js";

const FOR_CERTIFICATES = ["json", "save", "force"];

export function run(name: string | undefined, flags: DuelFlags, command: Command): Promise<number> {
  if (name !== undefined && isCertificate(name)) return watchCertificate(name, flags, command);
  if (flags.json || !hasTerminal()) return reportDuel(name, flags);
  const algorithm = algorithmNamed(name, flags.exec);
  return showScreens({ screen: "watch", choice: { algorithm, options: flags, underBound: false } }, flags);
}

const isCertificate = (name: string): boolean =>
  /\.json$/i.test(name) || (!isAlgorithmName(name) && startsLikeCertificate(name));

async function watchCertificate(path: string, flags: DuelFlags, command: Command): Promise<number> {
  const stray = command.options.find((option) => {
    const name = option.attributeName();
    return command.getOptionValueSource(name) === "cli" && !FOR_CERTIFICATES.includes(name);
  });
  if (stray)
    throw new UsageError(
      `A certificate holds a duel that is over, so ${stray.long} cannot change it. Drop it.`,
    );
  checkSave(flags);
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
    print(flags.json ? toJson(audit) : auditReport(certificate, audit));
    return EXIT.refuted;
  }
  const saved = fromCertificate(certificate);
  if (hasTerminal() && !flags.json) return showScreens({ screen: "certificate", saved }, flags);
  print(flags.json ? toJson(certificate) : duelReport(saved.duel));
  saveCertificate(flags, () => certificate);
  return exitFor(saved.duel.verdict);
}
