import { toJson } from "../base/json.js";
import { checkSavable, saveFile } from "../base/save-file.js";
import { plainText } from "../base/text.js";
import type { Certificate } from "../certificate/format.js";
import { startsLikeCertificate } from "../certificate/sniff.js";
import type { OutputFlags } from "./flags.js";

export const print = (text: string): void => void process.stdout.write(text);

/** What a user's code printed goes to stderr, so that stdout holds our report alone. */
export function printOutput(output: string): void {
  if (output === "") return;
  const lines = plainText(output).trimEnd().split("\n");
  process.stderr.write(`Its own output:\n${lines.map((line) => `  | ${line}\n`).join("")}\n`);
}

/** Refuses a bad --save before the work. A certificate may yet prove to be the very same, so it waits. */
export function checkSave({ save, force }: OutputFlags): void {
  if (save !== undefined) checkSavable(save, { force: force || startsLikeCertificate(save) });
}

export function saveCertificate({ save, force }: OutputFlags, certificate: () => Certificate): void {
  if (save === undefined) return;
  saveFile(save, toJson(certificate()), { force });
  process.stderr.write(`Saved the certificate to ${plainText(save)}\n`);
}
