import { closeSync, openSync, readSync, statSync } from "node:fs";
import { decodeText } from "../support/files/decode-text.js";

/**
 * Whether a file's first bytes look like a certificate. `--save` accepts any name, so the name is no guide.
 */
export function startsLikeCertificate(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const [file, start] = [openSync(path, "r"), Buffer.alloc(160)];
    const length = readSync(file, start);
    closeSync(file);
    return /^\s*\{\s*"format"\s*:\s*"sumduel-certificate\//.test(decodeText(path, start.subarray(0, length)));
  } catch {
    return false;
  }
}
