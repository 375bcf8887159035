// Where the data of a table start, and which column is the list. Titles and a header may stand above them,
// but nothing that could be an entry is passed over.

import type { Reading } from "../../../options/options.js";
import type { Delimiter } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import { isNumeral, isQuantity, isSpoiltEntry } from "../numerals.js";
import { noNumbers } from "../source.js";
import { chooseColumn, columnsNamed } from "./columns.js";
import { isEntryWithUnit, isHeaderOfYears, isPandasHeader } from "./headings.js";
import { keyRowCount, shortRowCount } from "./preamble.js";
import { hasNumber, isDoubleSpaced, type Row, usedWidth } from "./rows.js";

export interface Layout {
  readonly header: Row | undefined;
  /** The first line that holds data. */
  readonly firstLine: number;
  readonly width: number;
  /** The fewest cells that a row may have. Under a header, it may leave off the last ones. */
  readonly narrowest: number;
  /** The list's column, counted from 0; null where the file is one row, and that row is the list. */
  readonly column: number | null;
  /** Rows of keys and values stand above the data. */
  readonly hasPreamble?: boolean;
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
      ? { ...row, cells: row.cells.slice(1), written: row.written.slice(1) }
      : row,
  );
  const top = rows.slice(shortRowCount(rows, delimiter));
  const named = namedHeader(rows, reading.column);
  const header = yearHeader(top, reading) ?? named ?? likelyHeader(top, delimiter);
  const data = header ? rows.filter(({ line }) => line > header.line) : top.slice(firstDataRow(top));
  const first = data[0];
  if (first === undefined) throw noData(name, rows);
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

  const numeric = numericColumns(data, width);
  const column = chooseColumn(name, { headings: header?.written ?? [], width, numeric }, reading.column);
  const keys = delimiter === "space" ? 0 : keyRowCount(data, column);
  if (keys > 0) {
    return { ...layout, column, header: named, firstLine: data[keys]!.line, hasPreamble: true };
  }
  const isHeading = (cell: string, at: number): boolean =>
    numeric.includes(at) && /^\p{L}/u.test(cell) && !isSpoiltEntry(cell);
  const wordy = first.cells.find(isHeading);
  if (!header && wordy && reading.skip === undefined && isNumeral(first.cells[column] ?? "")) {
    throw new UsageError({ kind: "ambiguous-header", file: name, line: first.line, cell: wordy });
  }
  // A number with a unit, such as 22K, is an entry wherever it stands in the list's column. It is a heading only
  // in a row that heads other columns of numbers too.
  const isSureHeader =
    header && (named || numeric.some((at) => at !== column && !isNumeral(header.cells[at] ?? "0")));
  const entry = top.find((row) => row.line < first.line && isEntryWithUnit(row.cells[column] ?? ""));
  if (
    entry &&
    !isSureHeader &&
    (!header || entry.line >= header.line || isEntryWithUnit(header.cells[column] ?? ""))
  )
    return { ...layout, column, header: undefined, firstLine: entry.line };
  return { ...layout, column };
}

/** If no row holds a number but some cell starts like one, the refusal names that cell. */
function noData(name: string, rows: readonly Row[]): UsageError {
  const startsLikeNumber = (cell: string): boolean => /(^|[,;|\t])[-+]?\d/.test(cell);
  const row = rows.some(hasNumber) ? undefined : rows.find(({ cells }) => cells.some(startsLikeNumber));
  if (row === undefined) return noNumbers(name);
  const cell = row.cells.find(startsLikeNumber)!;
  return new UsageError({ kind: "partly-a-number", place: { file: name, line: row.line }, cell });
}

/** The columns that could be the list. One with cells such as "5 years" is offered only if there is no other. */
function numericColumns(data: readonly Row[], width: number): number[] {
  const where = (holds: (row: Row, at: number) => boolean): number[] =>
    [...Array(width).keys()].filter((at) => data.some((row) => holds(row, at)));
  const plain = where(({ written }, at) => isNumeral(written[at] ?? "") || isQuantity(written[at] ?? ""));
  return plain.length > 0 ? plain : where(({ cells }, at) => isNumeral(cells[at] ?? ""));
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

function yearHeader(rows: readonly Row[], { skip }: Reading): Row | undefined {
  const start = firstDataRow(rows);
  const [first, above] = [rows[start], rows[start - 1]];
  if (first === undefined || skip === 0 || !isHeaderOfYears(first, rows.slice(start + 1))) return undefined;
  // Years with a heading above each one are data. Years under one shared heading are themselves headings.
  const headings = first.cells.flatMap((cell, at) => (isNumeral(cell) ? [above?.cells[at] ?? ""] : []));
  const isHeaded =
    above?.line === first.line - 1 && !headings.includes("") && new Set(headings).size === headings.length;
  return isHeaded ? undefined : first;
}

/** The row that holds the name given to --column. A title may hold it too, so the widest row wins. */
function namedHeader(rows: readonly Row[], column: string | undefined): Row | undefined {
  if (column === undefined || column === "") return undefined;
  if (/^\d+$/.test(column) && rows.some(({ cells }) => cells.length >= Number(column))) return undefined;
  const holders = rows.filter(({ written }) => columnsNamed(written, column).length > 0);
  const header = holders.find((row) => !hasNumber(row) && filled(row) > 1) ?? holders[0];
  if (header === undefined) return undefined;
  // A match below rows of data is a repeated header or a row's label. Taking it as the header would drop the
  // data above it.
  const at = columnsNamed(header.written, column)[0]!;
  const isData = (row: Row): boolean =>
    row.cells.length === header.cells.length && row.cells.every(isNumeral);
  const above = rows.slice(0, rows.indexOf(header));
  const isLabel =
    hasNumber(header) && (above.some(hasNumber) || !rows.some(({ cells }) => isNumeral(cells[at] ?? "")));
  return above.some(isData) || isLabel ? undefined : header;
}

/** Finds the first row with a number. If mistyped or missing entries stand just above it, the data start with those. */
function firstDataRow(rows: readonly Row[]): number {
  const looksLikeData = (row: Row): boolean => row.cells.some(isSpoiltEntry);
  let at = rows.findIndex(hasNumber);
  if (at < 0) at = rows.findIndex(looksLikeData);
  if (at < 0) return rows.length;
  while (at > 0 && rows[at - 1]!.cells.every((cell) => cell === "" || isSpoiltEntry(cell))) at--;
  return at;
}

const KEY_AND_VALUE = /^\p{L}[^:=]*[:=]/u;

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
    if (!isEntry) return header;
    // Lines such as "Title: Visits" and "Count: 3" are a preamble, and head nothing.
    return [above, header].every(({ cells }) => KEY_AND_VALUE.test(cells[0]!)) ? undefined : above;
  }
  const width = first.cells.length;
  if (delimiter === "space")
    return header.cells.length === width && !header.cells.some(isSpoiltEntry) ? header : undefined;
  if (header.cells.length === 1) return undefined;
  // If several full rows of words stand together, the first is the header. The others are then refused as bad
  // data, rather than silently dropped.
  const spacing = isDoubleSpaced(rows) ? 2 : 1;
  const continues = (row: Row, below: Row): boolean =>
    row.line + spacing === below.line &&
    row.cells.length === below.cells.length &&
    filled(row) >= Math.max(2, filled(below)) &&
    row.spaced === below.spaced &&
    !row.cells[0]!.startsWith("#");
  while (at > 0 && continues(rows[at - 1]!, rows[at]!)) at--;
  return rows[at];
}
