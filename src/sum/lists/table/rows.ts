// Splits text into rows of cells, works out the delimiter, and records the line on which each row starts.

import Papa from "papaparse";
import type { Reading } from "../../../options/options.js";
import { DELIMITERS, type Delimiter } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import { isNumeral, isQuantity, readNumeral } from "../numerals.js";
import { columnsNamed } from "./columns.js";
import { measuredCells } from "./units.js";

export interface Row {
  readonly line: number;
  /** The cells, with surrounding spaces removed. At least one is not empty. */
  readonly cells: readonly string[];
  /** The cells as they were written. In a sample, `cells` may have lost their units. */
  readonly written: readonly string[];
  /** A space follows a delimiter, as in a sentence. */
  readonly spaced: boolean;
  readonly badQuotes: boolean;
}

/** The layout of a file is worked out from this many rows at its top. Every later row must fit it. */
const SAMPLE_ROWS = 1000;
const SAMPLE_CHARACTERS = 2 ** 20;

/** Visits each row that is not blank, until `visit` gives false. */
export function eachRow(text: string, delimiter: Delimiter, visit: (row: Row) => boolean): void {
  let next = 1;
  Papa.parse<string[]>(delimiter === "space" ? text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : text, {
    delimiter: DELIMITERS[delimiter],
    newline: "\n",
    // The parser's fast mode would split the whole text first, and we often need only the top rows.
    fastMode: false,
    step({ data, errors }, parser) {
      const line = next++;
      for (const cell of data) if (cell.includes("\n")) next += cell.split("\n").length - 1;
      const cells = data.map((cell) => cell.trim());
      if (cells.every((cell) => cell === "")) return;
      const spaced = data[1]?.[0] === " ";
      if (!visit({ line, cells, written: cells, spaced, badQuotes: errors.length > 0 })) parser.abort();
    },
  });
}

/**
 * The rows at the top of the file. The data are found by looking for plain numbers. So if no column has any, the
 * units are first taken off a column that has those.
 */
export function sampleRows(text: string, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  const end = text.indexOf("\n", text.search(/\S/) + SAMPLE_CHARACTERS);
  eachRow(end < 0 ? text : text.slice(0, end), delimiter, (row) => rows.push(row) < SAMPLE_ROWS);
  const columns: string[][] = [];
  for (const { cells } of rows) {
    for (const [at, cell] of cells.entries()) {
      columns[at] ??= [];
      columns[at].push(cell);
    }
  }
  const withDigits = rows.filter(({ cells }) => /\d/.test(cells.join())).length;
  if (columns.some((cells) => cells.filter(isNumeral).length * 2 >= withDigits)) return rows;
  const measured = columns.map((cells) => measuredCells(cells, withDigits));
  const bare = (cell: string, at: number): string => measured[at]!.get(cell) ?? cell;
  return rows.map((row) => ({ ...row, cells: row.cells.map(bare) }));
}

export const hasNumber = (row: Row): boolean => row.cells.some(isNumeral);

export const usedWidth = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;

export function findDelimiter(name: string, text: string, reading: Reading): Delimiter {
  const candidates = (Object.keys(DELIMITERS) as Delimiter[]).map((delimiter) => {
    const rows = sampleRows(text, delimiter);
    const split = rows.filter((row) => (delimiter === "none" || row.cells.length > 1) && hasNumber(row));
    return { delimiter, rows, split };
  });
  const most = Math.max(...candidates.map(({ split }) => split.length));
  const wholeLines = new Map(candidates.at(-1)!.split.map(({ line, cells }) => [line, cells[0]!]));
  // The order of DELIMITERS matters. Comma and space are tried late, because they can also occur inside a
  // number, while tab, semicolon and pipe cannot.
  const best = candidates.find(({ split }) => split.length * 2 > most);
  if (best === undefined || best.delimiter === "none") return "none";
  const { delimiter, rows, split } = best;
  const { column, decimal } = reading;
  const hasUnits = candidates.at(-1)!.split.some(({ cells, written }) => cells[0] !== written[0]);
  if (delimiter === "space" && hasUnits && ![...wholeLines.values()].some((cell) => cell.includes(" "))) {
    // "5 ms" is one cell with a unit. It is read as two columns only if the user asks for one of them.
    const isAsked =
      column && (Number(column) >= 1 || rows.some(({ cells }) => columnsNamed(cells, column).length > 0));
    return isAsked ? "space" : "none";
  }
  if (!split.every(({ line }) => wholeLines.has(line))) {
    // Title lines that hold numbers can outnumber the entries of a short list below them. If the lines that
    // split read like prose and a gap follows them, the file has one column.
    const [firstWhole = 0] = wholeLines.keys();
    const isProse = delimiter === "space" || split.every(({ spaced }) => spaced);
    return isProse && firstWhole > split.at(-1)!.line + 1 ? "none" : delimiter;
  }

  // From here on, every line that splits could also be a single number, such as 1,234.
  const first = split[0]!;
  const width = first.cells.length;
  const above = rows.findLast((row) => row.line < first.line && !hasNumber(row));
  if (wholeLines.size > split.length || split.some(({ cells }) => cells.length !== width)) {
    const isTable = delimiter === "comma" && above?.cells.length === width && !above.spaced;
    return isTable || Number(column) > 1 ? delimiter : "none";
  }
  if (above?.cells.length === width && (column !== undefined || (delimiter === "comma" && !above.spaced)))
    return delimiter;
  if (column !== undefined && /^\d+$/.test(column) && (decimal === undefined || Number(column) > 1))
    return delimiter;
  if (decimal !== undefined || column !== undefined) return "none";
  // A unit belongs to the whole of a number such as "2,50 €".
  if (hasUnits && isQuantity(first.written.join(DELIMITERS[delimiter]).trim())) return "none";
  // A single word just above these lines is a header. It names one column, so the lines are not split.
  if (split.length > 1 && above?.line === first.line - 1 && !/[ ,]/.test(above.cells.join(" ")))
    return "none";
  // A piece such as 000 or 050 must be a group of thousands, not a cell of its own.
  if (split.some(({ cells }) => cells.slice(1).some((cell) => /^0\d\d/.test(cell)))) return "none";
  const cell = wholeLines.get(first.line)!;
  const [point, comma] = [readNumeral(cell, "point"), readNumeral(cell, "comma")];
  throw new UsageError({
    kind: "one-or-several",
    place: { file: name, line: first.line },
    cell,
    point: point?.toString(),
    comma: comma && !point?.eq(comma) ? String(comma) : undefined,
    delimiter,
    isOnlyLine: split.length === 1,
  });
}

/** Whether a blank line follows every row. If so, a blank line does not mark the end of a table. */
export const isDoubleSpaced = (rows: readonly Row[]): boolean =>
  rows.length > 2 && rows.slice(1).every((row, at) => row.line > rows[at]!.line + 1);
