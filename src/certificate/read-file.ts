import { constants } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../base/decode-text.js";
import { fileError, UsageError } from "../base/errors.js";
import type { Certificate } from "./format.js";
import { parseCertificate } from "./schema.js";

export function readCertificate(path: string): Certificate {
  let text: string | null;
  try {
    text = statSync(path).size > constants.MAX_STRING_LENGTH ? null : decodeText(readFileSync(path));
  } catch (error) {
    throw fileError("read", path, error);
  }
  if (text === null)
    throw new UsageError(`${path} is past 512 MiB, the most a certificate can be. Check the path.`);
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    throw new UsageError(
      `${path} is not a certificate: it is not whole JSON. Make one with: sumduel duel <algorithm> --save FILE`,
    );
  }
  return parseCertificate(document, path);
}
