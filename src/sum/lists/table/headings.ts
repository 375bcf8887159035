// A first row that holds numbers may still be a header, as in `Country,2010,2011`.

import { isNumeral, isQuantity } from "../numerals.js";
import type { Row } from "./rows.js";
import { hasCommonUnit } from "./units.js";

/** `2010`, or a season or a month that reads as a number: `2010/11`, `2010.01`, `201001`, `1/2010`. */
const PERIOD = /^(?:\d\d?[./])?((?:18|19|20)\d\d|2100)(?:[./]\d\d?|\/\d{4}|0[1-9]|1[0-2])?$/;
/** Words that usually head a column of row labels, and so appear in a table's top left cell. */
const LABEL_HEADING =
  /^(country|region|state|area|city|geo|name|id|code|year|time|period|category|indicator|series)\b/i;

const yearOf = (cell: string): number => Number(PERIOD.exec(cell)?.[1]);

export const isYear = (cell: string): boolean => cell.length === 4 && PERIOD.test(cell);

/** The year of each number in the row; null unless each has one. */
function yearsIn({ cells }: Row): number[] | null {
  const years = cells.filter(isNumeral).map(yearOf);
  return years.length > 0 && !years.some(Number.isNaN) ? years : null;
}

/** Whether a row's numbers are years that head the columns. A row of data could hold such numbers by chance. */
export function isHeaderOfYears(row: Row, below: readonly Row[]): boolean {
  const years = yearsIn(row);
  const isUsual =
    below.length === 0 ? row.cells.every(isNumeral) : below.filter(yearsIn).length * 2 >= below.length;
  if (years === null || isUsual) return false;
  const steps = years.slice(1).map((year, at) => year - years[at]!);
  if (steps.some((step) => step > 0) && steps.some((step) => step < 0)) return false;
  const corner = row.cells[0]!;
  if (
    LABEL_HEADING.test(corner) &&
    corner.split(" ").every((word) => !isNumeral(word)) &&
    !labelsLike(corner, below)
  )
    return true;
  if (new Set(row.cells.filter(isNumeral)).size < 2) return false;
  const isNear = (cell: string): boolean => Number(cell) >= 1000 && Number(cell) <= 4000;
  return (
    steps.every((step) => Math.abs(step) <= (years.length > 2 ? 10 : 1)) ||
    !below.some(({ cells }) => cells.some(isNear))
  );
}

/** Whether the labels below repeat the top left cell's word. If they do, as "Region B" repeats "Region A", it is data. */
const labelsLike = (corner: string, below: readonly Row[]): boolean =>
  below.some(({ cells }) => cells[0]!.includes(LABEL_HEADING.exec(corner)![0]));

/** Years, ordinals and periods head columns, as `2024e`, `95th` and `12 months` do. `2048K` is a size. */
const NUMBERED_HEADING =
  /^((18|19|20)\d\d ?(?![kmgt]\b|[kmgt]i?b\b)\p{L}.*|\d+(st|nd|rd|th| ?(day|week|month|year)s?))$/iu;

/** Whether a cell above the data is an entry such as `22K`, `1.5 million`, `5*` or `12 (estimated)`, and not a heading. */
export const isEntryWithUnit = (cell: string): boolean =>
  (isQuantity(cell) || hasCommonUnit(cell) || /^\d[\d.,]*([\p{L}*†]+$|[\s(])/u.test(cell)) &&
  !isNumeral(cell) &&
  !NUMBERED_HEADING.test(cell);

/** pandas heads unnamed columns with their numbers, after an empty cell for the index. */
export const isPandasHeader = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every((cell, at) => cell === (at === 0 ? "" : String(at - 1)));
