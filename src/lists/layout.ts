// Where the data of a table start, and which column is the list. Titles and a header may stand above them,
// but nothing that could be an entry is passed over.

import { UsageError } from "../messages/errors.js";
import type { Reading } from "../options/options.js";
import type { Delimiter } from "../options/values.js";
import { chooseColumn, columnsNamed } from "./columns.js";
import { isHeaderOfYears, isPandasHeader } from "./headings.js";
import { isNumeral, isQuantity, isSpoiltEntry } from "./numerals.js";
import { hasNumber, type Row, usedWidth } from "./rows.js";
import { noNumbers } from "./source.js";

export interface Layout {
  readonly header: Row | undefined;
  /** The first line that holds data. */
  readonly firstLine: number;
  readonly width: number;
  /** The fewest cells that a row may have. Under a header, it may leave off the last ones. */
  readonly narrowest: number;
  /** The list's column, counted from 0; null where the file is one row, and that row is the list. */
  readonly column: number | null;
}

export function findLayout(
  name: string,
  sample: readonly Row[],
  delimiter: Delimiter,
  reading: Reading,
): Layout {
  // numpy.savetxt writes its header after a "#".
  const rows = sample.map((row) =>
    delimiter === "space" && row.cells[0] === "#" && !hasNumber(row)
      ? { ...row, cells: row.cells.slice(1) }
      : row,
  );
  const top = rows.slice(preambleLength(rows, delimiter));
  const header =
    yearHeader(top, reading) ?? namedHeader(rows, reading.column) ?? likelyHeader(top, delimiter);
  const data = header ? rows.filter(({ line }) => line > header.line) : top.slice(firstDataRow(top));
  const first = data[0];
  if (first === undefined) throw noNumbers(name);
  const { length: width } = (header ?? first).cells;
  const narrowest = header === undefined ? usedWidth(first) : delimiter === "space" ? width : 1;
  const layout = { header, firstLine: first.line, width, narrowest };
  if (
    !header &&
    data.length === 1 &&
    reading.column === undefined &&
    first.cells.filter(isNumeral).length > 1
  ) {
    return { ...layout, column: null };
  }

  const numeric = (header ?? first).cells.flatMap((_, at) =>
    data.some(({ cells }) => isNumeral(cells[at] ?? "") || isQuantity(cells[at] ?? "")) ? [at] : [],
  );
  // Lines such as "5 KB" and "7 MB" split at the space, but dropping the units would change their meaning. So
  // without a header, the user must choose the column.
  const candidates = delimiter === "space" && !header ? [] : numeric;
  const column = chooseColumn(
    name,
    { headings: header?.cells ?? [], width, numeric: candidates },
    reading.column,
  );
  const wordy = first.cells.find(
    (cell, at) => numeric.includes(at) && /^\p{L}/u.test(cell) && !isSpoiltEntry(cell),
  );
  if (!header && wordy && reading.skip === undefined && isNumeral(first.cells[column] ?? "")) {
    throw new UsageError({ kind: "ambiguous-header", file: name, line: first.line, cell: wordy });
  }
  return { ...layout, column };
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** Counts the short rows, such as `Updated,2020`, that stand above a wider table and are not part of it. */
function preambleLength(rows: readonly Row[], delimiter: Delimiter): number {
  if (delimiter === "none" || delimiter === "space") return 0;
  const widths = rows.filter(hasNumber).map(usedWidth);
  const usual = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const start = rows.findIndex((row) => usedWidth(row) >= usual);
  const [first, above] = [rows[start], rows[start - 1]];
  if (first === undefined || above === undefined) return 0;
  const short = rows.slice(0, start);
  if (isHeaderOfYears(first, rows.slice(start + 1))) return start;
  if (!hasNumber(first)) {
    // A full row with no numbers is usually the header, but may be a damaged row in the middle of the data.
    const hasBegun = hasNumber(above) && above.line + 1 === first.line;
    const underHeader = !hasNumber(short[0]!) && short.slice(1).every(hasNumber);
    return hasBegun && (underHeader || first.cells.some(isSpoiltEntry)) ? 0 : start;
  }
  // Right above data, a short row is their header, or data with cells missing.
  const standsApart = above.line + 1 < first.line && above.cells.length < usual;
  return standsApart && !short.some(hasNumber) ? start : 0;
}

function yearHeader(rows: readonly Row[], { skip }: Reading): Row | undefined {
  const start = firstDataRow(rows);
  const [first, above] = [rows[start], rows[start - 1]];
  if (first === undefined || skip === 0 || !isHeaderOfYears(first, rows.slice(start + 1))) return undefined;
  // If each year has its own heading above it, the years are data. A heading that spans several columns does
  // not count.
  const headings = first.cells.flatMap((cell, at) => (isNumeral(cell) ? [above?.cells[at] ?? ""] : []));
  const isHeaded =
    above?.line === first.line - 1 && !headings.includes("") && new Set(headings).size === headings.length;
  return isHeaded ? undefined : first;
}

/** The row that holds the name given to --column. A title may hold it too, so the widest row wins. */
function namedHeader(rows: readonly Row[], column: string | undefined): Row | undefined {
  if (column === undefined || column === "") return undefined;
  if (/^\d+$/.test(column) && rows.some(({ cells }) => cells.length >= Number(column))) return undefined;
  const holders = rows.filter(({ cells }) => columnsNamed(cells, column).length > 0);
  const header = holders.find((row) => !hasNumber(row) && filled(row) > 1) ?? holders[0];
  if (header === undefined) return undefined;
  // A match below rows of data is a repeated header or a row's label. Taking it as the header would drop the
  // data above it.
  const at = columnsNamed(header.cells, column)[0]!;
  const isData = (row: Row): boolean =>
    row.cells.length === header.cells.length && row.cells.every(isNumeral);
  const above = rows.slice(0, rows.indexOf(header));
  const isLabel =
    hasNumber(header) && (above.some(hasNumber) || !rows.some(({ cells }) => isNumeral(cells[at] ?? "")));
  return above.some(isData) || isLabel ? undefined : header;
}

/** The index of the first row with a number, or of the mistyped or missing entries just above it. */
function firstDataRow(rows: readonly Row[]): number {
  const looksLikeData = (row: Row): boolean => row.cells.some(isSpoiltEntry);
  let at = rows.findIndex(hasNumber);
  if (at < 0) at = rows.findIndex(looksLikeData);
  if (at < 0) return rows.length;
  while (at > 0 && rows[at - 1]!.cells.every((cell) => cell === "" || isSpoiltEntry(cell))) at--;
  return at;
}

function likelyHeader(rows: readonly Row[], delimiter: Delimiter): Row | undefined {
  const start = firstDataRow(rows);
  const first = rows[start];
  if (first === undefined) return undefined;
  if (start === 0 && isPandasHeader(first)) return first;
  let at = start - 1;
  const header = rows[at];
  if (header === undefined) return undefined;
  if (delimiter === "none") {
    // Right under a line of words, "about 5" is more likely a badly written entry than a header.
    const above = rows[at - 1];
    const isEntry = above?.line === header.line - 1 && header.cells[0]!.split(" ").some(isNumeral);
    return isEntry ? above : header;
  }
  const width = first.cells.length;
  if (delimiter === "space")
    return header.cells.length === width && !header.cells.some(isSpoiltEntry) ? header : undefined;
  if (header.cells.length === 1) return undefined;
  // If several full rows of words stand together, the first is the header. The others are then refused as bad
  // data, rather than silently dropped.
  const continues = (row: Row, below: Row): boolean =>
    row.line + 1 === below.line &&
    row.cells.length === below.cells.length &&
    filled(row) >= Math.max(2, filled(below)) &&
    row.spaced === below.spaced &&
    !row.cells[0]!.startsWith("#");
  while (at > 0 && continues(rows[at - 1]!, rows[at]!)) at--;
  return rows[at];
}
