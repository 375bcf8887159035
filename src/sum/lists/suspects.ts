// Notes on entries that read as numbers and may be something else: a header, a total, a footer or dates.

import type { Exact } from "../../support/exact/exact.js";
import type { Spot } from "../../support/messages/file-notes.js";
import type { Note } from "../../support/messages/notes.js";
import type { Gathered, Table } from "./table/gather.js";
import { isYear } from "./table/headings.js";

/** Matches dates that also read as numbers, such as `3/2024`, `2024.03`, `202403` and `20240315`. */
const DATE = /^((0?[1-9]|1[0-2])[./](19|20)\d\d|(19|20)\d\d(\/\d\d?|\/\d{4}|[.]?(0[1-9]|1[0-2])([0-3]\d)?))$/;
const SHORT_FOOTER = 3;

/** Warns that the first entry may really be a header, as when the table has no other header. */
export function suspectHeader(
  { header, column, width, firstLine }: Table,
  { cells, lines }: Gathered,
  values: readonly Exact[],
  startIsClear: boolean,
): Note | undefined {
  if (column === null || cells.length < 2 || lines[0] !== firstLine) return undefined;
  const [first = "", ...next] = cells.slice(0, 20);
  const isLoneYear = isYear(first) && !next.some(isYear);
  const isSuspect =
    header === undefined && !startIsClear && (width > 1 || isLoneYear || onlyFirstOutOfOrder(values));
  const mayBeSecondHeader = isLoneYear && width > 1 && values[0]!.gt(values[1]!);
  if (!isSuspect && !mayBeSecondHeader) return undefined;
  return { kind: "maybe-header", cell: first, line: firstLine };
}

const onlyFirstOutOfOrder = (values: readonly Exact[]): boolean =>
  values.length > 3 &&
  values[0]!.gt(values[1]!) &&
  values.every((value, at) => at < 2 || value.ge(values[at - 1]!));

/** Warns that the last few rows may be a footer, if they are unlike the rest or follow a blank line. */
export function suspectFooter({ lastLine, width }: Table, { lines, missing, oddFrom }: Gathered): Note[] {
  const afterBlank = lines.findIndex((line, index) => index > 0 && line > lines[index - 1]! + 1);
  const standsApart = width > 1 && missing.length === 0 && afterBlank > lines.length - afterBlank;
  const odd = oddFrom === null ? -1 : lines.findIndex((line) => line >= oddFrom);
  const at = [standsApart ? afterBlank : -1, odd].find(
    (index) => index > 0 && lines.length - index <= SHORT_FOOTER,
  );
  if (at === undefined) return [];
  return [{ kind: "maybe-footer", line: lines[at]!, length: lastLine - lines[at]! + 1 }];
}

/**
 * Warns if the first or last entry looks like the total of the others. Lists of three entries or fewer are
 * left alone, because there it happens too often by chance.
 */
export function suspectTotal(values: readonly Exact[]): Note[] {
  if (values.length <= 3) return [];
  const rough = values.map((value) => value.toNumber());
  const sum = rough.reduce((total, value) => total + value);
  // Published entries are rounded one by one, so their total may be off by half a unit for each.
  const isNear = (entry: number, others: number): boolean =>
    others > 0 &&
    Math.abs(entry - others) <= Math.min(others / 50, Math.max(rough.length / 2, others / 1e12));
  for (const [end, entry, next] of [
    ["last", rough.at(-1)!, rough.at(-2)!],
    ["first", rough[0]!, rough[1]!],
  ] as const) {
    const isExact = sum > 0 && Math.abs((2 * entry) / sum - 1) < 1e-12;
    // A list that doubles, such as 1, 2, 4, 8, always ends near the sum of the rest, so it gets no warning.
    if (isExact || (isNear(entry, sum - entry) && entry !== 2 * next))
      return [{ kind: "maybe-total", end, exactly: isExact }];
  }
  return [];
}

/** `wasGuessed` says that the table has other columns, and that the user did not name this one. */
export function suspectDate(cells: readonly string[], wasGuessed = false): Note[] {
  const fraction = cells.find((cell) => cell.includes("/"));

  if (fraction !== undefined) return [{ kind: "maybe-date", cell: fraction, readAs: "fraction" }];
  return cells.every((cell) => DATE.test(cell) || (wasGuessed && isYear(cell)))
    ? [{ kind: "maybe-date", cell: cells[0]!, readAs: "number" }]
    : [];
}

export const missingNote = (count: number, first: Spot): Note[] =>
  count === 0 ? [] : [{ kind: "skipped-missing", count, first }];
