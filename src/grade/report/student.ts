// Fits feedback to one student: their programming language, positions from 0 or 1, and their own paths.
import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import { algorithmKind } from "../../players/kinds/algorithm-kinds.js";
import { type Language, languageOf } from "../../players/languages.js";
import type { LoadedAlgorithm } from "../../players/players.js";
import type { Fault } from "../../support/messages/faults.js";
import { TERMINAL, type Voice } from "../../support/messages/wording.js";
import { oneLine, plainText } from "../../support/plain-text.js";
import type { Submission } from "../submissions.js";

export interface Student {
  readonly voice: Voice;
  readonly language: Language | undefined;
  /** Their code is a function that we call, and not a program that talks over stdin and stdout. */
  readonly isFunction: boolean;
  /** Their code is given an array, so it counts from 0. */
  readonly fromZero: boolean;
}

export function studentOf(submission: Submission, { code, name }: LoadedAlgorithm): Student {
  const { isUsersFunction, isBuiltIn, countsFromZero } = algorithmKind(code);
  const language = languageOf(name) ?? languageOf(name.replace(/#[^#]*$/, ""));
  return {
    voice: { ...studentVoice(submission), language },
    language,
    isFunction: isUsersFunction || isBuiltIn,
    fromZero: countsFromZero,
  };
}

export const studentVoice = (submission: Submission): Voice => ({
  ...TERMINAL,
  path: (path) => oneLine(ownPath(submission, path), 1000),
  // The page shows this text in a block of its own, so it can be whole, with its line breaks.
  ownText: plainText,
  setsTheTerms: false,
});

/** A student knows nothing of the teacher's folders, so a path is given from the student's own folder. */
export function ownPath({ name, kind }: Submission, path: string): string {
  if (kind === "command") return path;
  const inside = relative(kind === "subfolder" ? name : dirname(name), resolve(path));
  if (inside === "") return basename(path);
  return inside.startsWith("..") || isAbsolute(inside) ? path : inside;
}

export function howItWasRun({ language, isFunction, fromZero }: Student): string {
  const form = !isFunction
    ? "a program that asks for positions from 1 to n"
    : `a function that reads the list ${fromZero ? "by index, from 0" : "with query(i), from position 1"}`;
  return `Your ${language ? `${language.name} ` : ""}code was run as ${form}.`;
}

/** The line of the student's code at which a fault arose, with its number. */
export function lineAtFault({ place }: Fault, { files }: LoadedAlgorithm): string | null {
  const matching = files.filter((file) => place && basename(file) === basename(place.file));
  if (!place || matching.length !== 1) return null;
  try {
    const text = readFileSync(matching[0]!, "utf8").split(/\r?\n/)[place.line - 1];
    return text?.trim() ? `${place.line} | ${oneLine(text.trim())}` : null;
  } catch {
    return null;
  }
}
