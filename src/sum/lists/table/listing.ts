// A listing is what `wc` and `uniq -c` print: on each line some numbers, and then a name that may hold spaces
// or quotes. It is rewritten as a table parted by tabs, with the name as one cell.

import type { Reading } from "../../../options/options.js";
import type { Note } from "../../../support/messages/notes.js";
import { isNumeral, isQuantity } from "../numerals.js";
import { TOTAL } from "../totals.js";

export interface Listing {
  /** The table. Every line keeps its number. */
  readonly text: string;
  /** The list's column, counted from 1. */
  readonly column: string;
  /** It has the total of `wc`, or whole counts that are padded to end in one column, as from `uniq -c`. */
  readonly isPrinted: boolean;
  readonly notes: readonly Note[];
}

const SAMPLE_LINES = 1000;

const wordsOf = (line: string): string[] => line.trim().split(/[ \t]+/);
const isNumber = (word = ""): boolean => isNumeral(word) || isQuantity(word);
const isRow = (line: string): boolean => /^\s*[^\s#]/.test(line);

/** Takes a text that is parted by spaces. Gives null unless it is a listing, and the list's column is clear. */
export function asListing(text: string, { column }: Reading): Listing | null {
  const lines = text.split("\n");
  const sample = lines.slice(0, SAMPLE_LINES).filter(isRow).map(wordsOf);
  const start = sample.findIndex(([first]) => isNumber(first));
  const rows = sample.slice(start);
  const inMostRows = (at: number): boolean =>
    rows.filter((words) => isNumber(words.at(at))).length * 2 > rows.length;
  if (start < 0 || !inMostRows(0)) return null;
  const widths = rows.map(({ length }) => length);
  // With a header or a title, and rows of one width, it is an ordinary table.
  if (start > 0 && new Set(widths).size === 1) return null;
  // The last line of `wc` shows how many numbers stand before a name, even where the names hold numbers too.
  const totalRow = rows.find((words) => TOTAL.test(words.at(-1)!) && words.slice(0, -1).every(isNumeral));
  let numbers = 1;
  while (inMostRows(numbers) && numbers + 1 !== totalRow?.length) numbers++;
  if (widths.filter((length) => length > numbers).length * 2 <= rows.length) return null;

  const named = (sample[start - 1] ?? []).indexOf(column ?? "") + 1;
  const chosen = column === undefined ? 1 : named || Number(column);
  const hasOtherNumbers = totalRow
    ? numbers > 1
    : inMostRows(-1) || rows[0]!.some((_, at) => at > 0 && inMostRows(at));
  if (!(chosen >= 1 && chosen <= numbers) || (column === undefined && hasOtherNumbers)) return null;

  const cellsOf = (line: string): string[] => {
    const words = wordsOf(line);
    return [...words.slice(0, numbers), words.slice(numbers).join(" ")];
  };
  const table = lines.map((line) => (isRow(line) ? cellsOf(line) : []));
  const total = totalAt(table, chosen - 1);
  const name = (rows.find((words) => words !== totalRow) ?? []).slice(numbers).join(" ");
  return {
    text: table.map((cells, at) => (at === total ? "" : cells.map(quoted).join("\t"))).join("\n"),
    column: String(chosen),
    isPrinted: totalRow !== undefined || arePadded(lines.slice(0, SAMPLE_LINES).filter(isRow).slice(start)),
    notes: [
      ...(column === undefined ? [{ kind: "names-after-numbers", name } as const] : []),
      ...(total < 0 ? [] : [{ kind: "skipped-total", line: total + 1 } as const]),
    ],
  };
}

function arePadded(lines: readonly string[]): boolean {
  const ends = new Set(lines.map((line) => /^ *\d+ /.exec(line)?.[0].length));
  return ends.size === 1 && !ends.has(undefined) && lines.some((line) => line.startsWith(" "));
}

const quoted = (cell: string): string => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);

/**
 * Finds the line on which `wc` gives its total, or gives −1. That total may be more than the sum of the other lines,
 * since `head` or `tail` may have cut some of them.
 */
function totalAt(table: readonly string[][], column: number): number {
  const at = table.findLastIndex((cells) => TOTAL.test(cells.at(-1) ?? ""));
  if (at < 0) return -1;
  const counts = table.map((cells) => Number(cells[column]) || 0);
  const others = counts.reduce((sum, count) => sum + count) - counts[at]!;
  return others > 0 && counts[at]! >= others ? at : -1;
}
