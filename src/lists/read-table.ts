// Text, CSV and TSV, as people and spreadsheets save them.

import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import type { Reading } from "../options/options.js";
import type { Decimal } from "../options/values.js";
import { findDecimal } from "./decimal-mark.js";
import { dateDoubt, footerDoubt, headerDoubt, missingNote, totalDoubt } from "./doubts.js";
import { type Gathered, gather, refusal, type Table } from "./gather.js";
import { findLayout, type Layout } from "./layout.js";
import { EMPTY_CELL, isMissing, isNumeral, isQuantity, isSpoiltEntry, readNumeral } from "./numerals.js";
import { findDelimiter, hasNumber, type Row, sampleRows } from "./rows.js";
import { trim } from "./trim.js";
import { sizeGuard, type Values } from "./values.js";

export function readTable(name: string, whole: string, reading: Reading): Values {
  const { text: trimmed, declared, lastSkipped, lastLine, notes } = trim(name, whole, reading);
  const delimiter = reading.delimiter ?? declared ?? findDelimiter(name, trimmed, reading);
  // In a lone column, this is how CSV writers tell a missing entry from a blank line.
  const text = delimiter === "none" ? trimmed.replace(/^""$/gm, EMPTY_CELL) : trimmed;
  const sample = sampleRows(text, delimiter);
  const table: Table = { ...findLayout(name, sample, delimiter, reading), name, text, delimiter, lastLine };
  const gathered = gather(table, reading);
  const { cells, lines, missing } = gathered;
  const { column, header, firstLine, width } = table;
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

  const guard = sizeGuard(name);
  const values = cells.map((cell, at) => {
    const value = readNumeral(guard(cell), decimal);
    if (value === null) throw notANumber(table, gathered, at, decimal);
    return value;
  });
  const headerWasSkipped =
    reading.skip === 0 || sampleRows(lastSkipped, delimiter)[0]?.cells.length === width;

  const heading = column === null ? undefined : header?.cells[column];
  const part = [
    column !== null && (heading || width > 1) && `column ${heading ? quote(heading) : column + 1}`,
    lines[0] === lines.at(-1) ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`,
  ];
  return {
    values,
    lines: column === null ? null : lines,
    part: part.filter(Boolean).join(", "),
    headerDoubt: headerDoubt(table, gathered, values, headerWasSkipped),
    notes: [
      ...passedOver(sample, table),
      ...notes,
      ...missingNote(missing.length, `line ${missing[0]}`),
      ...(gathered.notes.length > 0 ? gathered.notes : totalDoubt(values)),
      ...footerDoubt(table, gathered),
      ...dateDoubt(cells, column !== null && width > 1 && reading.column === undefined),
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
function passedOver(sample: readonly Row[], { firstLine, header, column }: Layout): string[] {
  const above = sample.filter(({ line }) => line < firstLine);
  const last = above.at(-1);
  const isPlainHeader =
    header && !/\d/.test(header.cells.join()) && !isSpoiltEntry(header.cells[column ?? 0] ?? "");
  if (last === undefined || (above.length === 1 && isPlainHeader)) return [];
  const lines = above.length === 1 ? `Line ${last.line} was` : `Lines ${above[0]!.line} to ${last.line} were`;
  const remedy = above.length === 1 && hasNumber(last) ? " If it is data, pass --skip 0." : "";
  return [`${lines} taken for a title or header, ending in ${quote(last.cells.join(" ").trim())}.${remedy}`];
}

function notANumber(table: Table, { cells, lines }: Gathered, at: number, decimal: Decimal): UsageError {
  const [cell, line, isRow] = [cells[at]!, lines[at]!, table.column === null];
  const refuse = (trouble: string, remedy: string): UsageError =>
    isRow
      ? new UsageError(`${table.name}, entry ${at + 1}: ${trouble}. ${remedy}.`)
      : refusal(table, line, trouble, remedy);
  if (isMissing(cell)) {
    const trouble =
      cell === "" || cell === EMPTY_CELL ? "the cell is empty" : `${quote(cell)} is not a number`;
    return refuse(trouble, "Fill it in, or pass --skip-missing to leave out such entries");
  }
  if (isNumeral(cell)) {
    const trouble = `${quote(cell)} is not a number where the decimal mark is a ${decimal}`;
    return refuse(trouble, "Use one mark throughout, and name it with --decimal");
  }
  const isNearTop = at < Math.min(3, cells.length - 1) && !isRow && cells.slice(at).some(isNumeral);
  return refuse(
    `${quote(cell)} is not a number`,
    isQuantity(cell)
      ? "Fix it, and save the column without units, footnote marks or a currency format"
      : `Fix or remove it${isNearTop ? `, or pass --skip ${line} if the data start below it` : ""}`,
  );
}
