// The words that fit one student's code: its language, where it counts from, and its own folder.

import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { oneLine } from "../../base/text.js";
import type { LoadedAlgorithm } from "../../duel/players.js";
import type { Mistake } from "../../lab/check/diagnose.js";
import type { Submission } from "../../lab/grade/submissions.js";
import { type Language, languageOf } from "../../plugins/languages.js";

export interface Terms {
  readonly language: Language | undefined;
  /** It is called, and does not talk over stdin and stdout. */
  readonly isFunction: boolean;
  /** It is given an array, so it counts from 0. */
  readonly fromZero: boolean;
}

export function termsOf({ code, name }: LoadedAlgorithm): Terms {
  const inPython = code.kind === "program" && Boolean(code.program.python?.functionName);
  return {
    language: languageOf(name) ?? languageOf(name.replace(/#[^#]*$/, "")),
    isFunction: code.kind !== "program" || inPython,
    fromZero: inPython || ("array" in code && code.array),
  };
}

export function takenFor({ language, isFunction, fromZero }: Terms): string {
  const form = !isFunction
    ? "a program that asks for positions from 1 to n"
    : `a function that reads the list ${fromZero ? "by index, from 0" : "with query(i), from position 1"}`;
  return `Your ${language ? `${language.name} ` : ""}code was run as ${form}.`;
}

/** A student knows nothing of the teacher's folders, so paths are given from the student's own. */
export function withOwnPaths(text: string, { name, kind }: Submission): string {
  if (kind === "command") return text;
  const prefixes = [...(kind === "subfolder" ? [name] : []), dirname(name)]
    .flatMap((folder) => [resolve(folder), folder, relative(".", folder)])
    .filter((path) => path !== "");
  const pattern = prefixes.map((path) => `${path}${sep}`.replace(/[^\w\s]/g, "\\$&")).join("|");
  return text.replace(new RegExp(`(?<![\\w./\\\\-])(?:${pattern})`, "g"), "");
}

/** Advice that is not for a student: to ease the terms of the check, or to look at a starter, which is a solution. */
const NOT_FOR_STUDENTS = [
  /(, try a smaller --n)?, or raise --timeout( past that)?/g,
  /, or raise --memory/g,
  /, or promise (smaller input|shorter lists) with( --[a-z-]+( [\de]+)?)+/g,
  / If your entries are never so small, say so with --whole or --min\./g,
  / Try a smaller (--)?n\./g,
  /: sumduel new \S+ writes an example/g,
  /: see the starter from sumduel new \S+(?=\.)/g,
];

export const forStudent = (text: string, submission: Submission): string =>
  NOT_FOR_STUDENTS.reduce((left, advice) => left.replace(advice, ""), withOwnPaths(text, submission));

/** The cause, with its remedy in the code's own language. */
export function causeWords({ words }: Mistake, { language }: Terms): string {
  const { wideTypes, allDigits } = language ?? {};
  return words
    .replace("Use a wider type", (general) => (wideTypes ? `Use ${wideTypes}` : general))
    .replace(/, as with setprecision.*/, () => (allDigits ? `, as with ${allDigits}.` : "."));
}

/** The line of the student's code that a fault's message points to, with its number. */
export function lineAtFault(message: string, { files }: LoadedAlgorithm): string | null {
  const [, place, line] = /\(at (.+):(\d+)\)$/.exec(message) ?? [];
  const matching = files.filter((file) => basename(file) === basename(place ?? ""));
  if (matching.length !== 1) return null;
  try {
    const text = readFileSync(matching[0]!, "utf8").split(/\r?\n/)[Number(line) - 1];
    return text?.trim() ? `${line} | ${oneLine(text.trim())}` : null;
  } catch {
    return null;
  }
}
