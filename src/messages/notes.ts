// A note is worth telling the user, and does not bear on any verdict.
import { counted, quote, withCommas } from "../base/text.js";
import { type PairFlaw, pairFlawWords } from "./breaches.js";
import { type Exit, exitWords } from "./exits.js";
import { type FaultFacts, faultWords } from "./faults.js";
import { TERMINAL } from "./voice.js";
import {
  applyRow,
  forTermSetter,
  type MessageIn,
  type Numeral,
  says,
  sentencesOf,
  type WordTable,
} from "./wording.js";

/** Where an entry stands in a file. A line is given where lines tell the entries apart. */
export type Spot = { readonly line: number } | { readonly entry: Numeral; readonly field?: string };

export function spotWords(spot: Spot): string {
  if ("line" in spot) return `line ${spot.line}`;
  return `entry ${withCommas(spot.entry)}${spot.field === undefined ? "" : ` of ${quote(spot.field)}`}`;
}

/** `check` adds these when it gives a function the values of parameters that the function has misnamed. */
const ON_PARAMETERS = {
  "misnamed-accuracy": ({ name, meant }: { name: string; meant: "d" | "epsilon" }) =>
    says(
      `Its parameter ${quote(name)} is not given ${meant === "d" ? "d: take a parameter named eps, and use 1 + eps" : "ε: name it eps"}`,
    ),
  "parameters-as-number": () =>
    says("It uses its second argument as a number, but that is an object: write (list, { epsilon })"),
  "unknown-parameter": ({ name, meant }: { name: string; meant: string }) =>
    says(`It reads the parameter ${quote(name)}, which does not exist: write ${meant}`),
} satisfies WordTable;

const ON_A_DUEL = {
  "read-outside-array": ({ key }: { key: string }) =>
    says(`It read array[${key}], which is no index of the array, and got undefined`),
  "output-cut": () => says("It printed a flood of output, so only the start and the end are kept"),
  "failed-after-answer": ({ exit }: { exit: Exit }) =>
    says(`After it had answered, the program ${exitWords(exit)}`),
  "ran-on-after-answer": () => says("The program kept running after it had answered, and was ended"),
  "crashed-before-asking": ({ parameters }: { parameters: readonly string[] }, { option }) =>
    says(
      `It broke down before its first query. The line it was sent has the form "${["n", "d", ...parameters].join(" ")}"`,
      parameters.length === 0 &&
        forTermSetter(`A region search gets its threshold under ${option("problem", "region")}`),
    ),
  "truth-unknown": () => says("The list is too long to read whole, so the error on it is not known"),
  "flawed-pair": ({ flaw }: { flaw: PairFlaw }, voice) =>
    says(`The adversary's own pair of lists was set aside: ${pairFlawWords(flaw, voice)}`),
  "pair-failed": ({ fault }: { fault: FaultFacts }, voice) => ({
    ...says("The adversary's own pair of lists was set aside"),
    inner: faultWords(fault, voice),
  }),
  "from-certificate": ({ boundChecked }: { boundChecked: boolean }) =>
    says(
      `This is a certificate, and it stands. Nothing was run, so the names, ${boundChecked ? "" : "the bound, "}the rerun and the figures of the paper's algorithm are taken on trust`,
    ),
  "not-the-built-in": ({ adversary }: { adversary: string }) =>
    says(`Its replies are not those that the built-in ${adversary} gives`),
} satisfies WordTable;

const OTHER_COLUMN = "If these are dates, choose another column with";

/** What the reader of a list's file worked out for itself. */
const ON_A_FILE = {
  "maybe-header": ({ cell, line }: { cell: string; line: number }, { option }) =>
    says(
      `${quote(cell)} in line ${line} was taken for an entry`,
      `If that line is a header, pass ${option("skip", line)}`,
    ),
  "maybe-footer": ({ line, length }: { line: number; length: number }, { option }) =>
    says(
      `Line ${line} stands apart from the rows above, and was taken for data`,
      `If it starts a footer, pass ${option("skipFooter", length)}`,
    ),
  "maybe-total": ({ end, exactly }: { end: "first" | "last"; exactly: boolean }) =>
    says(
      `The ${end} entry is ${exactly ? "" : "nearly "}the sum of all the others`,
      "If it is a total, remove it",
    ),
  "maybe-summary": ({ line, label, others }: { line: number; label: string; others: number }) =>
    says(
      `Line ${line}${others === 0 ? "" : `, like ${counted(others, "other")},`} is marked ${quote(label)}, and was taken for an entry`,
      "If it is a summary, remove it",
    ),
  "maybe-date": ({ cell, readAs }: { cell: string; readAs: "fraction" | "number" }, { option }) =>
    says(`${quote(cell)} was read as a ${readAs}`, `${OTHER_COLUMN} ${option("column")}`),
  "skipped-missing": ({ count, first }: { count: number; first: Spot }, { option }) =>
    says(
      `${option("skipMissing")} passed over ${counted(count, "missing entry", "missing entries")}, ${count === 1 ? "at" : "the first at"} ${spotWords(first)}`,
    ),
  "skipped-footer": ({ count, text }: { count: number; text: string }, { option }) =>
    says(`${option("skipFooter")} passed over ${counted(count, "line")}, from ${quote(text)}`),
  "skipped-title": (facts: { from: number; to: number; text: string; mayBeData: boolean }, { option }) =>
    says(
      `${facts.from === facts.to ? `Line ${facts.to} was` : `Lines ${facts.from} to ${facts.to} were`} taken for a title or header, ending in ${quote(facts.text)}`,
      facts.mayBeData && `If it is data, pass ${option("skip", 0)}`,
    ),
  "decimal-mark": ({ mark, cell, value }: { mark: string; cell: string; value: Numeral }, { option }) =>
    says(
      `The decimal mark was taken to be a ${mark}, so ${quote(cell)} is ${value}`,
      `${option("decimal")} sets it`,
    ),
} satisfies WordTable;

const NOTES = { ...ON_PARAMETERS, ...ON_A_DUEL, ...ON_A_FILE };

export type Note = MessageIn<typeof NOTES>;

export const isAboutParameter = (note: Note): boolean => Object.hasOwn(ON_PARAMETERS, note.kind);

export const noteWords = (note: Note, voice = TERMINAL): string =>
  sentencesOf(applyRow(NOTES, note, voice), voice);
