import Papa from "papaparse";
import { plainText } from "../base/text.js";

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. Negative numbers are spared. */
const FORMULA = /^(?!-\d+(\.\d+)?(e[+-]?\d+)?$)[=+\-@\t\r]/;

/** Each column's heading, and how to get its cell. */
export type Columns<Row> = Record<string, (row: Row) => string | number | boolean | null | undefined>;

/** Escapes control characters in text cells, because a CSV file is often printed to a terminal. */
const safe = <Cell>(cell: Cell): Cell | string => (typeof cell === "string" ? plainText(cell) : cell);

export function toCsv<Row>(columns: Columns<Row>, rows: readonly Row[]): string {
  const cells = rows.map((row) => Object.values(columns).map((cell) => safe(cell(row))));
  return `${Papa.unparse([Object.keys(columns), ...cells], { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
