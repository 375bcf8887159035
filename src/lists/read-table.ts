// Text, CSV and TSV, as people and spreadsheets save them.

import { UsageError } from "../base/errors.js";
import { counted, quote } from "../base/text.js";
import type { Exact } from "../exact/exact.js";
import type { Reading } from "../options/options.js";
import { DELIMITERS, type Delimiter } from "../options/values.js";
import { findDecimal } from "./decimal-mark.js";
import { findLayout, type Layout } from "./layout.js";
import { isNumeral, isQuantity, readNumeral } from "./numerals.js";
import { eachRow, findDelimiter, type Row, sampleRows, usedWidth } from "./rows.js";
import { MOST_ENTRIES, noNumbers, tooMany } from "./source.js";
import type { Values } from "./values.js";

const SUMMARY = /^((grand |sub)?totals?\b|(sum|summe|gesamt|mean|average):?$)/i;

const emptyCell = (place: string): UsageError =>
  new UsageError(`${place}: the cell is empty. Fill it in, or remove the row.`);

const withUnit = (place: string, cell: string): UsageError =>
  new UsageError(
    `${place}: ${quote(cell)} is not a number. Fix it, and save the column without units or a currency format.`,
  );

export function readTable(name: string, whole: string, reading: Reading): Values {
  const { text, declared } = withoutPreamble(whole, reading.skip ?? 0);
  const delimiter = reading.delimiter ?? declared ?? findDelimiter(name, text, reading);
  // In a lone column, this is how CSV writers tell a missing entry from a blank line.
  const missing = delimiter === "none" ? text.search(/^""$/m) : -1;
  if (missing >= 0) throw emptyCell(`${name}, line ${text.slice(0, missing).split("\n").length}`);
  const sample = sampleRows(text, delimiter);
  const layout = findLayout(name, sample, delimiter, reading);
  const { cells, lines } = gather(name, text, delimiter, layout);
  const { column, header, firstLine } = layout;
  const placeOf = (at: number): string =>
    `${name}, ${column === null ? `entry ${at + 1}` : `line ${lines[at]}`}`;

  const others = sample.flatMap((row) =>
    row.line < firstLine || column === null ? [] : row.cells.filter((_, at) => at !== column),
  );
  // A lone column with commas inside quotes is a CSV file all the same.
  const dialect = delimiter === "none" && /^"[\d.]+,\d/m.test(text) ? "comma" : delimiter;
  const { decimal, example } = reading.decimal
    ? { decimal: reading.decimal, example: undefined }
    : findDecimal({ cells, others, delimiter: dialect, sorted: !reading.sort, placeOf });

  const values = cells.map((cell, at) => {
    const value = readNumeral(cell, decimal);
    if (value !== null) return value;
    if (cell === "") throw emptyCell(placeOf(at));
    if (isQuantity(cell) && !isNumeral(cell)) throw withUnit(placeOf(at), cell);
    const trouble = isNumeral(cell)
      ? `is not a number where the decimal mark is a ${decimal}. Use one mark throughout, and name it with --decimal`
      : `is not a number. Fix or remove it${at < Math.min(3, cells.length - 1) && column !== null ? `, or pass --skip ${lines[at]} if the data start below it` : ""}`;
    throw new UsageError(`${placeOf(at)}: ${quote(cell)} ${trouble}.`);
  });

  const heading = column === null ? undefined : header?.cells[column];
  const part = [
    column !== null && (heading || layout.width > 1) && `column ${heading ? quote(heading) : column + 1}`,
    lines[0] === lines.at(-1) ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`,
  ];
  return {
    values,
    lines: column === null ? null : lines,
    part: part.filter(Boolean).join(", "),
    notes: [
      ...passedOver(sample, layout),
      ...(endsInTotal(values)
        ? ["The last entry is the sum of all the others. If it is a total, remove it."]
        : []),
      ...(example === undefined
        ? []
        : [
            `The decimal mark was taken to be a ${decimal}, so ${quote(example)} is ${readNumeral(example, decimal)}. --decimal sets it.`,
          ]),
    ],
    decimal: example === undefined ? undefined : decimal,
  };
}

/** A header alone goes without saying. With a title too, it may be a spoilt first entry, so the user is told. */
function passedOver(sample: readonly Row[], { firstLine, header }: Layout): string[] {
  const above = sample.filter(({ line }) => line < firstLine);
  const last = above.at(-1);
  if (last === undefined || (above.length === 1 && header && !/\d/.test(last.cells.join()))) return [];
  const lines = above.length === 1 ? `Line ${last.line} was` : `Lines ${above[0]!.line} to ${last.line} were`;
  return [`${lines} taken for a title or header, ending in ${quote(last.cells.join(" "))}.`];
}

/** Among three entries or fewer it is too often chance. */
function endsInTotal(values: readonly Exact[]): boolean {
  let rest = values.at(-1)!;
  if (values.length <= 3 || rest.le(values.at(-2)!)) return false;
  for (let at = values.length - 2; at >= 0 && rest.sign() >= 0; at--) rest = rest.sub(values[at]!);
  return rest.sign() === 0;
}

/** Blanks the skipped lines and Excel's `sep=;`, so that the other lines keep their numbers. */
function withoutPreamble(whole: string, skip: number): { text: string; declared?: Delimiter } {
  const [hint = "", mark] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
  const declared = (Object.keys(DELIMITERS) as Delimiter[]).find((name) => DELIMITERS[name] === mark);
  let [start, skipped] = [hint.length, 0];
  for (; skipped < skip && start < whole.length; skipped++)
    start = whole.indexOf("\n", start) + 1 || whole.length;
  return { text: "\n".repeat(skipped) + whole.slice(start), declared };
}

function gather(
  name: string,
  text: string,
  delimiter: Delimiter,
  layout: Layout,
): { cells: string[]; lines: number[] } {
  const { column, firstLine } = layout;
  const cells: string[] = [];
  const lines: number[] = [];
  let last: Row | undefined;
  eachRow(text, delimiter, (row) => {
    const isComment =
      /^#(\s|$)/.test(row.cells[0]!) && (delimiter === "space" || !isNumeral(row.cells[column ?? 0] ?? ""));
    if (row.badQuotes)
      throw new UsageError(`${name}, line ${row.line}: a quotation mark is not closed. Close or remove it.`);
    if (row.line < firstLine || isComment) return true;
    checkWidth(name, row, delimiter, layout);
    const taken = column === null ? row.cells.slice(0, usedWidth(row)) : [row.cells[column] ?? ""];
    if (cells.length + taken.length > MOST_ENTRIES) throw tooMany(name);
    for (const cell of taken) {
      cells.push(cell);
      lines.push(row.line);
    }
    last = row;
    return true;
  });
  if (last === undefined) throw noNumbers(name);
  // A total is a number, and in order, so nothing else would catch it.
  const label = last.cells.find((cell) => SUMMARY.test(cell));
  if (label !== undefined) {
    throw new UsageError(
      `${name}, line ${last.line}: ${quote(label)} marks a summary of the list. Remove the row, or rename it if it is an entry.`,
    );
  }
  return { cells, lines };
}

/** A row of another width may have its cells in the wrong columns. */
function checkWidth(
  name: string,
  row: Row,
  delimiter: Delimiter,
  { header, width, narrowest, firstLine }: Layout,
): void {
  if (usedWidth(row) <= width && row.cells.length >= narrowest) return;
  throw new UsageError(
    `${name}, line ${row.line} has ${counted(row.cells.length, "cell")}, but line ${header?.line ?? firstLine} has ${width}. ` +
      `Fix the row, put quotes round any cell with a ${delimiter} in it, or pass --delimiter or --skip.`,
  );
}
