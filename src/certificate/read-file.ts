import { constants } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../support/files/decode-text.js";
import { noteInputs } from "../support/files/inputs.js";
import { fileError, UsageError } from "../support/messages/errors.js";
import type { Certificate } from "./format.js";
import { parseCertificate } from "./schema.js";

export function readCertificate(path: string): Certificate {
  noteInputs([path]);
  let bytes: Buffer | null;
  try {
    bytes = statSync(path).size > constants.MAX_STRING_LENGTH ? null : readFileSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
  if (bytes === null) throw new UsageError({ kind: "certificate-too-large", file: path });
  let document: unknown;
  try {
    document = JSON.parse(decodeText(path, bytes));
  } catch {
    throw new UsageError({ kind: "not-a-certificate", file: path, flaw: "not-json" });
  }
  return parseCertificate(document, path);
}
