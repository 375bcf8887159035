// What a file in commands/ exports, and what the commands share.

import type { Certificate } from "../certificate/format.js";
import { startsLikeCertificate } from "../certificate/sniff.js";
import type { Verdict } from "../game/types.js";
import type { Options } from "../options/options.js";
import type { AlgorithmSource } from "../players/load.js";
import { noteCommand, noteInputs } from "../support/files/inputs.js";
import { toJson } from "../support/files/json.js";
import { checkSavable, refuseSameFile, saveFile } from "../support/files/save-file.js";
import { UsageError } from "../support/messages/errors.js";
import { plainText } from "../support/plain-text.js";
import { forLocale } from "../support/text/ascii.js";

export interface Declaration {
  /** Its arguments, as --help shows them. */
  readonly operands?: string;
  readonly summary: string;
  readonly example: string;
}

export interface CommandFile {
  readonly declaration: Declaration;
  /** Gives the exit code. */
  run(options: Options, operands: string[]): number | Promise<number>;
}

export const EXIT = { ok: 0, refuted: 1, usage: 2, fault: 3, internal: 70, interrupted: 130 } as const;

export const exitFor = (verdict: Verdict): number =>
  verdict === "survived" ? EXIT.ok : verdict === "fault" ? EXIT.fault : EXIT.refuted;

/** The algorithms that a command names, by argument and by --exec. */
export function algorithmsNamed(names: readonly string[], { exec }: Options): AlgorithmSource[] {
  const sources = exec === undefined ? [...names] : [...names, { exec }];
  if (sources.length > 0) return sources;
  throw new UsageError({ kind: "no-algorithm-named" });
}

export function algorithmNamed(names: readonly string[], options: Options): AlgorithmSource {
  const [only, extra] = algorithmsNamed(names, options);
  if (extra) throw new UsageError({ kind: "exec-and-algorithm" });
  return only!;
}

/**
 * Notes the files that the command line names as inputs. Loading notes them too, but by then the user may have
 * been advised to pass --force, which would not help.
 */
export function noteNamedInputs(operands: readonly string[], options: Options): void {
  const named = [operands, options.vs, options.beside, options.with, options.list].flat();
  noteInputs(named.flatMap((name) => (typeof name === "string" ? [name, name.replace(/#[^#]*$/, "")] : [])));
  if (options.exec !== undefined) noteCommand(options.exec);
}

/** Prints a report, or with --json a document. JSON is for programs, so it is UTF-8 in every locale. */
export const print = (text: string, { json }: Pick<Options, "json"> = {}): void =>
  void process.stdout.write(json ? text : forLocale(text, process));

export const printNotice = (text: string): void => void process.stderr.write(forLocale(text, process));

/** What a user's code printed goes to stderr, so that stdout holds our report alone. */
export function printOutput(output: string): void {
  if (output === "") return;
  const lines = plainText(output).trimEnd().split("\n");
  process.stderr.write(`Its own output:\n${lines.map((line) => `  | ${line}\n`).join("")}\n`);
}

/**
 * Refuses a bad --save before the work starts. An existing certificate is not refused yet, because the new
 * one may turn out to be identical, and that counts as saved.
 */
export function checkSave({ save, force }: Options): void {
  if (save !== undefined) checkSavable(save, { force: force || startsLikeCertificate(save) });
}

/** Refuses a bad --csv, --svg or --html before the work. */
export function checkOutputs({ csv, svg, html, save, force }: Options): void {
  for (const path of [csv, svg, html]) if (path !== undefined) checkSavable(path, { force });
  refuseSameFile([csv, svg, html, save]);
}

export function saveOutput(what: string, path: string, text: string, { force }: Options): void {
  saveFile(path, text, { force });
  process.stderr.write(`Saved the ${what} to ${plainText(path)}\n`);
}

export function saveCertificate(options: Options, certificate: () => Certificate): void {
  if (options.save !== undefined) saveOutput("certificate", options.save, toJson(certificate()), options);
}
