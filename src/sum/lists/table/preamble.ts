// What stands above a table's data and is not part of it: short rows, and rows of keys and values.

import type { Delimiter } from "../../../options/values.js";
import { isMissing, isNumeral, isSpoiltEntry } from "../numerals.js";
import { isHeaderOfYears } from "./headings.js";
import { hasNumber, isDoubleSpaced, type Row, usedWidth } from "./rows.js";
import { splitUnit } from "./units.js";

/** Counts the short rows, such as `Updated,2020`, that stand above a wider table and are not part of it. */
export function shortRowCount(rows: readonly Row[], delimiter: Delimiter): number {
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
  // A short row is skipped only if a blank line follows it. Otherwise it may be the header, or data with cells missing.
  const standsApart = above.line + 1 < first.line && above.cells.length < usual;
  return standsApart && !short.some(hasNumber) ? start : 0;
}

/** A key that describes a table, as publishers write it. */
const USUAL_KEY =
  /^(title|source|units?|notes?|description|dataset|author|version|release|(last )?updated)\b|:$/i;
const DATED = /^\d|\b(19|20)\d\d$/;

/**
 * Counts the rows such as `Unit,%` that describe a table from above it. They look like data, except that some value is
 * in words. They end at a blank line, or where the labels become dates or numbers, or after the last usual key. If
 * they have no such end, the words may be a damaged entry. The count is then 0, so that the row is refused.
 */
export function keyRowCount(rows: readonly Row[], column: number): number {
  const cellOf = ({ cells }: Row): string => cells[column] ?? "";
  const labelOf = ({ cells }: Row): string => cells[0]!;
  const isEntry = (row: Row): boolean => isNumeral(cellOf(row)) || splitUnit(cellOf(row)) !== null;
  const isWorded = (row: Row): boolean => !isEntry(row) && !isMissing(cellOf(row));
  const isUsual = (row: Row): boolean => USUAL_KEY.test(labelOf(row));
  const worded = rows.findIndex((row) => isWorded(row) || (isUsual(row) && !isEntry(row)));
  if (column === 0 || worded < 0) return 0;

  const followsBlank = (row: Row, at: number): boolean => at > 0 && row.line > rows[at - 1]!.line + 1;
  const blanksPart = !isDoubleSpaced(rows);
  const firstEntry = rows.findIndex((row) => isEntry(row) && !isUsual(row));
  const ends = [
    rows.findIndex(
      (row, at) => DATED.test(labelOf(row)) || (at > worded && blanksPart && followsBlank(row, at)),
    ),
    rows.slice(0, firstEntry).findLastIndex(isUsual) + 1,
  ];
  const entries = (from: number, to?: number): number => rows.slice(from, to).filter(isEntry).length;
  const end = ends.find(
    (at) =>
      at > worded &&
      entries(0, at) < entries(at) &&
      rows.slice(0, at).every((row) => /^\p{L}/u.test(labelOf(row))),
  );
  if (end === undefined) return 0;
  // The data may have a header of their own.
  const [first, ...below] = rows.slice(end) as [Row, ...Row[]];
  return (isWorded(first) && !hasNumber(first)) || isHeaderOfYears(first, below) ? end + 1 : end;
}
