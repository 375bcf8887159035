import { auditCertificate } from "../../certificate/audit.js";
import { readCertificate } from "../../certificate/read-file.js";
import { auditReport } from "../../duel/report/audit-report.js";
import type { Options } from "../../options/options.js";
import { toJson } from "../../support/files/json.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  operands: "<certificate>",
  summary: "check a certificate without running anything",
  example: "sumduel audit loss.json",
};

export function run({ json }: Options, [path]: string[]): number {
  const certificate = readCertificate(path!);
  const audit = auditCertificate(certificate);
  print(json ? toJson(audit) : auditReport(certificate, audit), { json });
  return audit.stands ? EXIT.ok : EXIT.refuted;
}
