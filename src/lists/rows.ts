// From text to rows of cells: which mark parts the columns, and on which line each row starts.

import Papa from "papaparse";
import { UsageError } from "../messages/errors.js";
import type { Reading } from "../options/options.js";
import { DELIMITERS, type Delimiter } from "../options/values.js";
import { isNumeral, readNumeral } from "./numerals.js";

export interface Row {
  readonly line: number;
  /** Trimmed. At least one is not empty. */
  readonly cells: readonly string[];
  /** A space follows a delimiter, as in a sentence. */
  readonly spaced: boolean;
  readonly badQuotes: boolean;
}

/** The layout of a file is judged by this many rows from its top. Every later row is held to it. */
const SAMPLE_ROWS = 1000;
const SAMPLE_CHARACTERS = 2 ** 20;

/** Visits each row that is not blank, until `visit` gives false. */
export function eachRow(text: string, delimiter: Delimiter, visit: (row: Row) => boolean): void {
  let next = 1;
  Papa.parse<string[]>(delimiter === "space" ? text.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : text, {
    delimiter: DELIMITERS[delimiter],
    newline: "\n",
    // The fast mode splits the whole text before it gives the first row.
    fastMode: false,
    step({ data, errors }, parser) {
      const line = next++;
      for (const cell of data) if (cell.includes("\n")) next += cell.split("\n").length - 1;
      const cells = data.map((cell) => cell.trim());
      if (cells.every((cell) => cell === "")) return;
      const spaced = data[1]?.[0] === " ";
      if (!visit({ line, cells, spaced, badQuotes: errors.length > 0 })) parser.abort();
    },
  });
}

export function sampleRows(text: string, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  const end = text.indexOf("\n", text.search(/\S/) + SAMPLE_CHARACTERS);
  eachRow(end < 0 ? text : text.slice(0, end), delimiter, (row) => rows.push(row) < SAMPLE_ROWS);
  return rows;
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
  // The order matters: a comma or a space may be part of a number, and the marks before them may not.
  const best = candidates.find(({ split }) => split.length * 2 > most);
  if (best === undefined || best.delimiter === "none") return "none";
  const { delimiter, rows, split } = best;
  if (!split.every(({ line }) => wholeLines.has(line))) {
    // Titles with numbers in them can outnumber a short list that stands apart below them.
    const [firstWhole = 0] = wholeLines.keys();
    const isProse = delimiter === "space" || split.every(({ spaced }) => spaced);
    return isProse && firstWhole > split.at(-1)!.line + 1 ? "none" : delimiter;
  }

  // Each line that splits is also one number, as 1,234 is.
  const first = split[0]!;
  const width = first.cells.length;
  const above = rows.findLast((row) => row.line < first.line && !hasNumber(row));
  const { column, decimal } = reading;
  if (wholeLines.size > split.length || split.some(({ cells }) => cells.length !== width)) {
    const isTable = delimiter === "comma" && above?.cells.length === width && !above.spaced;
    return isTable || Number(column) > 1 ? delimiter : "none";
  }
  if (above?.cells.length === width && (column !== undefined || (delimiter === "comma" && !above.spaced)))
    return delimiter;
  if (column !== undefined && /^\d+$/.test(column) && (decimal === undefined || Number(column) > 1))
    return delimiter;
  if (decimal !== undefined || column !== undefined) return "none";
  // One word right above is a header, and it names one column.
  if (split.length > 1 && above?.line === first.line - 1 && !/[ ,]/.test(above.cells.join(" ")))
    return "none";
  // No column holds 000 or 050.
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
