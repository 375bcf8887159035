// Notes on entries that read as numbers and may be something else: a header, a total, a footer or dates.

import { counted, quote } from "../base/text.js";
import type { Exact } from "../exact/exact.js";
import type { Gathered, Table } from "./gather.js";
import { isYear } from "./headings.js";

/** A month beside its year, or both run together with or without the day. */
const DATE = /^((0?[1-9]|1[0-2])[./](19|20)\d\d|(19|20)\d\d(\/\d\d?|\/\d{4}|[.]?(0[1-9]|1[0-2])([0-3]\d)?))$/;
const SHORT_FOOTER = 3;

/** Where nothing stands above the first entry to show that it is one. */
export function headerDoubt(
  { header, column, width, firstLine }: Table,
  { cells, lines }: Gathered,
  values: readonly Exact[],
  headerWasSkipped: boolean,
): string | undefined {
  if (column === null || cells.length < 2 || lines[0] !== firstLine) return undefined;
  const [first = "", ...next] = cells.slice(0, 20);
  const isLoneYear = isYear(first) && !next.some(isYear);
  const isDoubtful =
    header === undefined && !headerWasSkipped && (width > 1 || isLoneYear || aloneOutOfOrder(values));
  const mayBeSecondHeader = isLoneYear && width > 1 && values[0]!.gt(values[1]!);
  if (!isDoubtful && !mayBeSecondHeader) return undefined;
  return `${quote(first)} in line ${firstLine} was taken for an entry. If that line is a header, pass --skip ${firstLine}.`;
}

const aloneOutOfOrder = (values: readonly Exact[]): boolean =>
  values.length > 3 &&
  values[0]!.gt(values[1]!) &&
  values.every((value, at) => at < 2 || value.ge(values[at - 1]!));

/** A few rows below the only blank line of a table. */
export function footerDoubt({ lastLine, width }: Table, { lines, missing }: Gathered): string[] {
  const at = lines.findIndex((line, index) => index > 0 && line > lines[index - 1]! + 1);
  const below = lines.length - at;
  if (width === 1 || missing.length > 0 || at <= below || below > SHORT_FOOTER) return [];
  return [
    `Line ${lines[at]} stands apart from the rows above, and was taken for data. If it starts a footer, pass --skip-footer ${lastLine - lines[at]! + 1}.`,
  ];
}

/** Among three entries or fewer it is too often chance. */
export function totalDoubt(values: readonly Exact[]): string[] {
  if (values.length <= 3) return [];
  const rough = values.map((value) => value.toNumber());
  const half = rough.reduce((sum, value) => sum + value) / 2;
  const isTotal = (at: number): boolean => half > 0 && Math.abs(rough.at(at)! / half - 1) < 1e-12;
  const end = isTotal(-1) ? "last" : isTotal(0) ? "first" : null;
  return end ? [`The ${end} entry is the sum of all the others. If it is a total, remove it.`] : [];
}

export function dateDoubt(cells: readonly string[]): string[] {
  const fraction = cells.find((cell) => cell.includes("/"));
  const remedy = "If these are dates, choose another column with --column.";
  if (fraction !== undefined) return [`${quote(fraction)} was read as a fraction. ${remedy}`];
  return cells.every((cell) => DATE.test(cell))
    ? [`${quote(cells[0]!)} was read as a number. ${remedy}`]
    : [];
}

export const missingNote = (count: number, first: string): string[] =>
  count === 0
    ? []
    : [
        `--skip-missing passed over ${counted(count, "missing entry", "missing entries")}, ${count === 1 ? "at" : "the first at"} ${first}.`,
      ];
