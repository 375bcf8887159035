// Where spaces part the cells, the space may instead lie inside an entry, as in `1.5 × 10^3` or `1 h 30 min`.
// So the words after a number are taken for a name only if they cannot be the rest of that number.

import type { Reading } from "../../../options/options.js";
import { UsageError } from "../../../support/messages/errors.js";
import { isNumeral } from "../numerals.js";
import type { Table } from "./gather.js";
import { eachRow } from "./rows.js";
import { isCommonUnit } from "./units.js";

/** Arithmetic that goes on from a number. No choice of column makes it a name. */
const ARITHMETIC = /^([×*·⋅∙^±]|x(?= ?10)|\+\/?-) ?\(?[-+−]?\p{N}/iu;
/** A word may hold digits and still be a name: `user1`, `a1.txt`, a date, a time or an address. */
const NAME = /^\P{N}*$|^["']?\p{L}{2}|[./_]\p{L}|\d[-.:/]\d+[-.:/]\d/u;
/** A number that follows another delimiter starts a cell, as in `Ann,2 ± 1`. */
const STARTS_CELL = /\D[,;|][-+]?[\d.,]+$/;

/** Whether these words may be the rest of the number before them. */
const mayGoOn = (words: readonly string[]): boolean =>
  words.length > 0 &&
  (isCommonUnit(words[0]!) || /^[π%‰+?]$/u.test(words[0]!) || !words.every((word) => NAME.test(word)));

/** `isPrinted` says that the text is laid out as `wc` or `uniq -c` prints it, so that any words are names. */
export function refuseSplitEntries(table: Table, reading: Reading, isPrinted: boolean): void {
  const { name: file, text, delimiter, column, firstLine, header, isNamed, unitFollows } = table;
  if (column === null || reading.delimiter !== undefined) return;
  // A heading with none after it heads all the rest of the line.
  const isChosen = reading.column !== undefined && !(isNamed && !header?.cells[column + 1]);
  eachRow(text, delimiter, ({ line, cells }) => {
    if (line < firstLine || cells[0]!.startsWith("#")) return true;
    const rest = cells.slice(column + (unitFollows ? 2 : 1)).join(" ");
    const isCertain = ARITHMETIC.test(rest) || cells.slice(0, column).some((cell) => STARTS_CELL.test(cell));
    if (!isCertain && (isChosen || isPrinted || !mayGoOn(rest.match(/\S+/g) ?? []))) return true;
    throw new UsageError({
      kind: "partly-a-number",
      place: { file, line },
      cell: cells.slice(isCertain && !ARITHMETIC.test(rest) ? 0 : column).join(" "),
      column: isCertain ? undefined : column + 1,
    });
  });
}

/** In a table with no header, a comma may be a decimal mark, as in `1,5 × 10^3`, and so part no cells. */
export function refuseSplitAtComma(
  { name: file, sample, column, firstLine, header }: Table,
  reading: Reading,
): void {
  if (column === null || header || (reading.column ?? reading.delimiter) !== undefined) return;
  const goesOn = (next = ""): boolean => /^\d/.test(next) && !isNumeral(next) && !NAME.test(next);
  const row = sample.find(
    ({ line, written, spaced }) => line >= firstLine && !spaced && goesOn(written[column + 1]),
  );
  if (row === undefined) return;
  const cell = row.written.slice(column, column + 2).join(",");
  throw new UsageError({
    kind: "partly-a-number",
    place: { file, line: row.line },
    cell,
    column: column + 1,
  });
}
