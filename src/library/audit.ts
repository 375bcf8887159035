import { type Audit, auditCertificate } from "../certificate/audit.js";
import { parseCertificate } from "../certificate/schema.js";

/** Checks a certificate without running anything. Throws a UsageError for what is not one at all. */
export function audit(certificate: unknown): Audit {
  return auditCertificate(parseCertificate(certificate));
}
