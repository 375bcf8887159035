import Papa from "papaparse";
import { plainText } from "../plain-text.js";

/**
 * Matches where a spreadsheet would begin a formula: at the start of a cell, or after a semicolon, a tab or a
 * line break. Many spreadsheets split there, and the quotes around our cell then no longer hold it together.
 */
const BEFORE_FORMULA = /(?<=^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])|^(?=\t)/g;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/;

/** Each column's heading, and how to get its cell. */
export type Columns<Row> = Record<string, (row: Row) => string | number | boolean | null | undefined>;

/**
 * An apostrophe keeps a formula as text. Control characters are escaped too, because a CSV file is often
 * printed to a terminal.
 */
const safe = <Cell>(cell: Cell): Cell | string =>
  typeof cell === "string" && !NEGATIVE_NUMBER.test(cell)
    ? plainText(cell).replace(BEFORE_FORMULA, "'")
    : cell;

export function toCsv<Row>(columns: Columns<Row>, rows: readonly Row[]): string {
  const cells = rows.map((row) => Object.values(columns).map((cell) => safe(cell(row))));
  const quotes = (cell: unknown): boolean => /^'|[;\t]/.test(String(cell));
  return `${Papa.unparse([Object.keys(columns), ...cells], { newline: "\n", quotes })}\n`;
}
