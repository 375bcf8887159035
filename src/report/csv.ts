import Papa from "papaparse";

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. Negative numbers are spared. */
const FORMULA = /^(?!-\d+(\.\d+)?(e[+-]?\d+)?$)[=+\-@\t\r]/;

export function toCsv(
  fields: readonly string[],
  rows: readonly (readonly (string | number | boolean | null)[])[],
): string {
  return `${Papa.unparse([fields, ...rows], { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
