// Reads a list from plain text, CSV or TSV, in the forms that people and spreadsheets save.

import type { Reading } from "../../../options/options.js";
import type { Decimal } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import type { ListPlace } from "../../../support/messages/file-notes.js";
import type { Note } from "../../../support/messages/notes.js";
import type { Refusal } from "../../../support/messages/refusals.js";
import { quote } from "../../../support/plain-text.js";
import { EMPTY_CELL, isMissing, isNumeral, isSpoiltEntry, readNumeral } from "../numerals.js";
import { missingNote, suspectDate, suspectFooter, suspectHeader, suspectTotal } from "../suspects.js";
import { sizeGuard, type Values } from "../values.js";
import { findDecimal } from "./decimal-mark.js";
import { atLine, dataFrom, type Gathered, gather, type Table } from "./gather.js";
import { findLayout, type Layout } from "./layout.js";
import { asListing } from "./listing.js";
import { findDelimiter, hasNumber, type Row, sampleRows } from "./rows.js";
import { refuseSplitAtComma, refuseSplitEntries } from "./split-entries.js";
import { type Trimmed, trim } from "./trim.js";
import { measuredCells, splitUnit, withoutUnit } from "./units.js";

function tableOf(name: string, trimmed: Trimmed, reading: Reading): { table: Table; notes: readonly Note[] } {
  const found = reading.delimiter ?? trimmed.declared ?? findDelimiter(name, trimmed.text, reading);
  const listing = found === "space" ? asListing(trimmed.text, reading) : null;
  const delimiter = listing ? "tab" : found;
  // In a file of one column, CSV writers write a missing entry as "" to tell it from a blank line.
  const text =
    listing?.text ?? (found === "none" ? trimmed.text.replace(/^""$/gm, EMPTY_CELL) : trimmed.text);
  const sample = sampleRows(text, delimiter);
  const layout = findLayout(name, sample, delimiter, {
    ...reading,
    column: listing?.column ?? reading.column,
  });
  const at = layout.column ?? 0;
  const withNext = sample
    .filter(({ line }) => line >= layout.firstLine)
    .map(({ written }) => written.slice(at, at + 2).join(" "));
  const table = {
    ...layout,
    name,
    text,
    delimiter,
    sample,
    lastLine: trimmed.lastLine,
    isListing: listing !== null,
    isNamed: reading.column !== undefined && reading.column !== String(at + 1),
    unitFollows:
      delimiter === "space" &&
      reading.column === undefined &&
      measuredCells(withNext, withNext.length).size > 0,
  };
  if (found === "space") refuseSplitEntries(table, reading, listing?.isPrinted ?? false);
  if (found === "comma") refuseSplitAtComma(table, reading);
  return { table, notes: [...trimmed.notes, ...(listing?.notes ?? [])] };
}

export function readTable(name: string, whole: string, reading: Reading): Values {
  const trimmed = trim(name, whole, reading);
  const { table, notes } = tableOf(name, trimmed, reading);
  const { text, delimiter, sample, column, header, firstLine, width } = table;
  const gathered = gather(table, reading);
  const { lines, missing } = gathered;
  const placeOf = (at: number): ListPlace =>
    column === null ? { file: name, entry: String(at + 1) } : { file: name, line: lines[at]! };

  const { numerals: cells, notes: unitNotes } = withoutUnit(gathered.cells, (at) => ({
    place: placeOf(at),
    mayBeNames:
      delimiter === "none" &&
      !reading.column &&
      !reading.delimiter &&
      gathered.cells.every((cell) => /^\d+ \p{L}+$/u.test(cell)),
    ...(at === 0 && dataFrom(table, firstLine + 1)),
  }));

  const others = sample.flatMap((row) =>
    row.line < firstLine || column === null ? [] : row.cells.filter((_, at) => at !== column),
  );
  // Quotes round "1,234" show that a CSV writer made the file. That is a clue to the decimal mark, even with one column.
  const dialect = delimiter === "none" && /^"[^\d"]{0,4}[\d.]+,\d/m.test(text) ? "comma" : delimiter;
  const { decimal, example } = reading.decimal
    ? { decimal: reading.decimal, example: undefined }
    : findDecimal({ cells, others, delimiter: dialect, sorted: !reading.sort, placeOf });

  const guard = sizeGuard(name);
  const values = cells.map((cell, at) => {
    const value = readNumeral(guard(cell), decimal);
    if (value === null) throw new UsageError(notANumber(table, { ...gathered, cells }, at, decimal));
    return value;
  });
  const startIsClear =
    reading.skip === 0 ||
    table.isListing ||
    table.hasPreamble ||
    sampleRows(trimmed.lastSkipped, delimiter)[0]?.cells.length === width;

  const heading = column === null ? undefined : header?.written[column];
  const part = [
    column !== null && (heading || width > 1) && `column ${heading ? quote(heading) : column + 1}`,
    lines[0] === lines.at(-1) ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`,
  ];
  return {
    values,
    lines: column === null ? null : lines,
    part: part.filter(Boolean).join(", "),
    suspectHeader: suspectHeader(table, gathered, values, startIsClear),
    notes: [
      ...passedOver(sample, table),
      ...notes,
      ...unitNotes,
      ...missingNote(missing.length, { line: missing[0]! }),
      ...suspectTotal(values),
      ...suspectFooter(table, gathered),
      ...suspectDate(cells, column !== null && width > 1 && reading.column === undefined),
      ...(example === undefined
        ? []
        : [
            {
              kind: "decimal-mark",
              mark: decimal,
              cell: example,
              value: String(readNumeral(example, decimal)),
            } as const,
          ]),
    ],
    decimal: example === undefined ? undefined : decimal,
  };
}

/**
 * Tells the user which lines above the data were skipped, since one may be a mistyped first entry. A single
 * plain header needs no note.
 */
function passedOver(sample: readonly Row[], { firstLine, header, column }: Layout): Note[] {
  const above = sample.filter(({ line }) => line < firstLine);
  const last = above.at(-1);
  const isPlainHeader =
    header && !/\d/.test(header.cells.join()) && !isSpoiltEntry(header.cells[column ?? 0] ?? "");
  if (last === undefined || (above.length === 1 && isPlainHeader)) return [];
  const textOf = (row: Row): string => row.written.join(" ").trim();
  const numbered = above.slice(0, -1).find(({ written }) => /^[-+\p{Sc}]?\d/u.test(written[0]!));
  const mayBeData = above.length === 1 && hasNumber(last);
  return [
    { kind: "skipped-title", from: above[0]!.line, to: last.line, text: textOf(last), mayBeData },
    ...(numbered ? [{ kind: "skipped-numbered", line: numbered.line, text: textOf(numbered) } as const] : []),
  ];
}

function notANumber(table: Table, { cells, lines }: Gathered, at: number, decimal: Decimal): Refusal {
  const [cell, line, isRow] = [cells[at]!, lines[at]!, table.column === null];
  const where = isRow ? { place: { file: table.name, entry: String(at + 1) } } : atLine(table, line);
  if (isMissing(cell)) return { kind: "missing-cell", cell: cell === EMPTY_CELL ? "" : cell, ...where };
  if (isNumeral(cell)) {
    const other = decimal === "point" ? "comma" : "point";
    const fits = cells.every((one) => !isNumeral(one) || readNumeral(one, other));
    return { kind: "other-decimal-mark", cell, mark: decimal, fitting: fits ? other : undefined, ...where };
  }
  const plain = cells.slice(0, at).find(isNumeral);
  if (plain !== undefined && splitUnit(cell)) return { kind: "units-differ", cell, other: plain, ...where };
  // If this cell is part of a title, the data start at the next number.
  const next = cells.findIndex((one, index) => index > at && isNumeral(one));
  const restart = isRow || next < 0 ? {} : dataFrom(table, lines[next - 1]! + 1);
  return { kind: "cell-not-a-number", cell, ...restart, ...where };
}
