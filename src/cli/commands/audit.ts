import { toJson } from "../../base/json.js";
import { auditCertificate } from "../../certificate/audit.js";
import { readCertificate } from "../../certificate/read-file.js";
import { auditReport } from "../../report/audit-report.js";
import { EXIT } from "../exit.js";
import type { OutputFlags } from "../flags.js";
import { print } from "../print.js";

export function run(path: string, { json }: OutputFlags): number {
  const certificate = readCertificate(path);
  const audit = auditCertificate(certificate);
  print(json ? toJson(audit) : auditReport(certificate, audit));
  return audit.stands ? EXIT.ok : EXIT.refuted;
}
