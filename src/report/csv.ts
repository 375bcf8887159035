import Papa from "papaparse";

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. Negative numbers are spared. */
const FORMULA = /^(?!-\d+(\.\d+)?(e[+-]?\d+)?$)[=+\-@\t\r]/;

/** Each column's heading, and how to get its cell. */
export type Columns<Row> = Record<string, (row: Row) => string | number | boolean | null | undefined>;

export function toCsv<Row>(columns: Columns<Row>, rows: readonly Row[]): string {
  const cells = rows.map((row) => Object.values(columns).map((cell) => cell(row)));
  return `${Papa.unparse([Object.keys(columns), ...cells], { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
