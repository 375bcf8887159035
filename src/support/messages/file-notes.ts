// Notes on how a list's file was read.
import { counted, quote, withCommas } from "../plain-text.js";
import { type Numeral, number, says, type Voice, type WordTable } from "./wording.js";

/** Where an entry is in a file: its line, or its number if a line would not identify it. */
export type Spot = { readonly line: number } | { readonly entry: Numeral; readonly field?: string };

export function spotWords(spot: Spot): string {
  if ("line" in spot) return `line ${spot.line}`;
  return `entry ${withCommas(spot.entry)}${spot.field === undefined ? "" : ` of ${quote(spot.field)}`}`;
}

const OTHER_COLUMN = "If these are dates, choose another column with";

/** Notes on what was guessed or assumed while a list's file was read. */
export const FILE_NOTES = {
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
  "if-sorted": () =>
    says(
      "The order was checked only at the two ends and the entries read, since the list is long. What is said of its sum holds if sorted",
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
  "skipped-numbered": ({ line, text }: { line: number; text: string }) =>
    says(`Line ${line}, ${quote(text)}, begins like a number, but was taken for a title`),
  "skipped-total": ({ line }: { line: number }) => says(`Line ${line} is the total, so it was left out`),
  "names-after-numbers": ({ name }: { name: string }) =>
    says(`The text after each number, such as ${quote(name)}, was taken for a name and not a unit`),
  "shared-unit": ({ cell, numeral, unit }: { cell: string; numeral: string; unit: string }) =>
    says(
      `Every entry has the unit ${quote(unit)}, so the sum is in that unit too. Nothing was scaled: ${quote(cell)} counts as ${quote(numeral)}`,
    ),
  "decimal-mark": ({ mark, cell, value }: { mark: string; cell: string; value: Numeral }, { option }) =>
    says(
      `The decimal mark was taken to be a ${mark}, so ${quote(cell)} is ${value}`,
      `${option("decimal")} sets it`,
    ),
} satisfies WordTable;

// Where an entry of a fixed list is, for the refusals that point at one.

/** Where the user will find an entry of a list. */
export type ListPlace =
  | (Spot & { readonly file: string; readonly sorted?: boolean; readonly key?: string })
  | { readonly formula: string; readonly i: Numeral };

export function where(place: ListPlace, { option, path }: Voice): string {
  if ("formula" in place) return `${option("formula", quote(place.formula))}, at i = ${number(place.i, 30)}`;
  const key = place.key === undefined ? "" : `, "${place.key}"`;
  return `${path(place.file)}${place.sorted ? " once sorted" : ""}, ${spotWords(place)}${key}`;
}
