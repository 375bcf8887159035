// Reads a list from plain text, CSV or TSV, in the forms that people and spreadsheets save.

import { quote } from "../base/text.js";
import { UsageError } from "../messages/errors.js";
import type { ListPlace } from "../messages/list-place.js";
import type { Note } from "../messages/notes.js";
import type { Refusal } from "../messages/refusals.js";
import type { Reading } from "../options/options.js";
import type { Decimal } from "../options/values.js";
import { findDecimal } from "./decimal-mark.js";
import { dateDoubt, footerDoubt, headerDoubt, missingNote, totalDoubt } from "./doubts.js";
import { atLine, type Gathered, gather, type Table } from "./gather.js";
import { findLayout, type Layout } from "./layout.js";
import { EMPTY_CELL, isMissing, isNumeral, isQuantity, isSpoiltEntry, readNumeral } from "./numerals.js";
import { findDelimiter, hasNumber, type Row, sampleRows } from "./rows.js";
import { trim } from "./trim.js";
import { sizeGuard, type Values } from "./values.js";

export function readTable(name: string, whole: string, reading: Reading): Values {
  const { text: trimmed, declared, lastSkipped, lastLine, notes } = trim(name, whole, reading);
  const delimiter = reading.delimiter ?? declared ?? findDelimiter(name, trimmed, reading);
  // In a file of one column, CSV writers write a missing entry as "" to tell it from a blank line.
  const text = delimiter === "none" ? trimmed.replace(/^""$/gm, EMPTY_CELL) : trimmed;
  const sample = sampleRows(text, delimiter);
  const table: Table = { ...findLayout(name, sample, delimiter, reading), name, text, delimiter, lastLine };
  const gathered = gather(table, reading);
  const { cells, lines, missing } = gathered;
  const { column, header, firstLine, width } = table;
  const placeOf = (at: number): ListPlace =>
    column === null ? { file: name, entry: String(at + 1) } : { file: name, line: lines[at]! };

  const others = sample.flatMap((row) =>
    row.line < firstLine || column === null ? [] : row.cells.filter((_, at) => at !== column),
  );
  // A single column of quoted numbers such as "1,234" is still CSV, which hints at the decimal mark.
  const dialect = delimiter === "none" && /^"[\d.]+,\d/m.test(text) ? "comma" : delimiter;
  const { decimal, example } = reading.decimal
    ? { decimal: reading.decimal, example: undefined }
    : findDecimal({ cells, others, delimiter: dialect, sorted: !reading.sort, placeOf });

  const guard = sizeGuard(name);
  const values = cells.map((cell, at) => {
    const value = readNumeral(guard(cell), decimal);
    if (value === null) throw new UsageError(notANumber(table, gathered, at, decimal));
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
      ...missingNote(missing.length, { line: missing[0]! }),
      ...(gathered.notes.length > 0 ? gathered.notes : totalDoubt(values)),
      ...footerDoubt(table, gathered),
      ...dateDoubt(cells, column !== null && width > 1 && reading.column === undefined),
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
  const text = last.cells.join(" ").trim();
  const mayBeData = above.length === 1 && hasNumber(last);
  return [{ kind: "skipped-title", from: above[0]!.line, to: last.line, text, mayBeData }];
}

function notANumber(table: Table, { cells, lines }: Gathered, at: number, decimal: Decimal): Refusal {
  const [cell, line, isRow] = [cells[at]!, lines[at]!, table.column === null];
  const where = isRow ? { place: { file: table.name, entry: String(at + 1) } } : atLine(table, line);
  if (isMissing(cell)) return { kind: "missing-cell", cell: cell === EMPTY_CELL ? "" : cell, ...where };
  if (isNumeral(cell)) return { kind: "other-decimal-mark", cell, mark: decimal, ...where };
  if (isQuantity(cell)) return { kind: "cell-has-unit", cell, ...where };
  const isNearTop = at < Math.min(3, cells.length - 1) && !isRow && cells.slice(at).some(isNumeral);
  return { kind: "cell-not-a-number", cell, skip: isNearTop ? line : undefined, ...where };
}
