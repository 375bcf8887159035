import { closeSync, openSync, readSync, statSync } from "node:fs";
import { decodeText } from "../base/decode-text.js";

/** Whether a file opens as a certificate does. `--save` takes any name, so the name cannot tell. */
export function startsLikeCertificate(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const [file, start] = [openSync(path, "r"), Buffer.alloc(160)];
    readSync(file, start);
    closeSync(file);
    return /^\s*\{\s*"format"\s*:\s*"sumduel-certificate\//.test(decodeText(start));
  } catch {
    return false;
  }
}
