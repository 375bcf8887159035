// Collects the cells that make up the list from a table, and refuses any row that does not fit.

import type { Reading } from "../../../options/options.js";
import { DELIMITERS, type Delimiter } from "../../../options/values.js";
import { UsageError } from "../../../support/messages/errors.js";
import type { ListPlace } from "../../../support/messages/file-notes.js";
import type { Restart } from "../../../support/messages/refusals/list-rows.js";
import { isMissing, isNumeral, isQuantity } from "../numerals.js";
import { MOST_ENTRIES, noNumbers, tooMany } from "../source.js";
import { firstSummary, SUMMARY, TOTAL } from "../totals.js";
import { isYear } from "./headings.js";
import type { Layout } from "./layout.js";
import { eachRow, hasNumber, type Row, sampleRows, usedWidth } from "./rows.js";

export interface Table extends Layout {
  readonly name: string;
  readonly text: string;
  readonly delimiter: Delimiter;
  /** The line from which --skip-footer counts. */
  readonly lastLine: number;
  /** The text was a listing, such as `wc` prints, so its labels are names of any kind. */
  readonly isListing: boolean;
  /** Spaces part the cells, and the cell after each entry is its unit. */
  readonly unitFollows: boolean;
  /** The user gave the column by its heading. */
  readonly isNamed: boolean;
  /** The rows at the top, from which the layout was worked out. */
  readonly sample: readonly Row[];
}

export interface Gathered {
  readonly cells: readonly string[];
  readonly lines: readonly number[];
  /** The line of each entry that --skip-missing passed over. */
  readonly missing: readonly number[];
  /** The line where a footer may start, because no row from there on is like the first row. Null if there is none. */
  readonly oddFrom: number | null;
}

const FOOTER_START =
  /^([-_=*]{3}|[©†]|\*(?!\*)|\(?\d\)\s|(sources?|notes?|footnotes?|quelle)\s*:|(last )?(updated|released|published|retrieved|accessed|copyright)\b)/i;
const LONGEST_FOOTER = 100;

export function gather(table: Table, { skipMissing }: Reading): Gathered {
  const { name, text, delimiter, column, firstLine, width } = table;
  const [cells, lines, missing]: [string[], number[], number[]] = [[], [], []];
  const summaries: { line: number; label: string }[] = [];
  const cellOf = ({ cells }: Row, at: number): string =>
    table.unitFollows && isNumeral(cells[at] ?? "") ? cells.slice(at, at + 2).join(" ") : (cells[at] ?? "");
  const summary = table.isListing ? TOTAL : SUMMARY;
  let [first, oddFrom]: [Row | null, number | null] = [null, null];
  eachRow(text, delimiter, (row) => {
    const { line } = row;
    const isComment =
      /^#(\s|$)/.test(row.cells[0]!) && (delimiter === "space" || !isNumeral(row.cells[column ?? 0] ?? ""));
    if (row.badQuotes) throw new UsageError({ kind: "unclosed-quote", ...atLine(table, line) });
    if (line < firstLine || isComment) return true;
    checkWidth(table, row);
    const taken = column === null ? row.cells.slice(0, usedWidth(row)) : [cellOf(row, column)];
    // A footer's row also has an empty cell in this column. If it were skipped as a missing entry, a number
    // further down in the footer would be added to the list.
    if (width > 1 && taken[0] === "" && column !== null && startsFooter(row)) {
      throw new UsageError({ kind: "lone-cell", cell: row.cells[0]!, width, ...atLine(table, line, true) });
    }
    first ??= row;
    if (column) {
      // The comma in "Source: ONS, 2024" puts a number in the list's column.
      const isNote = FOOTER_START.test(row.cells[0]!) && !FOOTER_START.test(first.cells[0]!);
      const isProse = row.spaced && !first.spaced;
      if (isNote && isProse && isYear(taken[0]!)) {
        throw new UsageError({ kind: "footer-row", cell: row.cells.join(" "), ...atLine(table, line, true) });
      }
      const isOdd = isNote || isProse || (isYear(taken[0]!) && usedWidth(row) < usedWidth(first));
      oddFrom = isOdd ? (oddFrom ?? line) : null;
    }
    if (cells.length + taken.length > MOST_ENTRIES) throw tooMany(name);
    for (const cell of taken) {
      if (skipMissing && isMissing(cell)) missing.push(line);
      else {
        cells.push(cell);
        lines.push(line);
      }
    }
    const label = lines.at(-1) === line ? row.cells.find((cell) => summary.test(cell)) : undefined;
    if (label !== undefined) summaries.push({ line, label });
    return true;
  });
  if (cells.length === 0) throw noNumbers(name);
  const total = firstSummary(summaries, cells.length);
  if (total) {
    const place = atLine(
      table,
      total.line,
      summaries.at(-1)!.line === lines.at(-1) && summaries.length === 1,
    );
    throw new UsageError({ kind: "summary-row", cell: total.label, ...place });
  }
  return { cells, lines, missing, oddFrom };
}

const startsFooter = (row: Row): boolean =>
  row.cells.length === 1 || (usedWidth(row) === 1 && FOOTER_START.test(row.cells[0]!));

/** A row of another width may have its cells in the wrong columns. */
function checkWidth(table: Table, row: Row): void {
  const { delimiter, header, width, narrowest, firstLine } = table;
  if (usedWidth(row) <= width && row.cells.length >= narrowest) return;
  throw new UsageError({
    kind: "uneven-row",
    cells: row.cells.length,
    modelLine: header?.line ?? firstLine,
    width,
    delimiter,
    otherDelimiter: evenDelimiter(table),
    ...dataFrom(table, row.line),
    ...atLine(table, row.line, row.cells.length === 1),
  });
}

const areEven = (rows: readonly Row[]): boolean =>
  rows.length > 0 && rows.every(({ cells }) => cells.length === rows[0]!.cells.length);

/** Looks for another delimiter to suggest: one that gives every row the same width, and a number in the column. */
function evenDelimiter({ text, delimiter, firstLine, column, isNamed }: Table): Delimiter | undefined {
  if (isNamed) return undefined;
  return (Object.keys(DELIMITERS) as Delimiter[]).find((other) => {
    const rows = sampleRows(text, other).filter(({ line }) => line >= firstLine);
    return (
      other !== delimiter && areEven(rows) && rows.every(({ cells }) => isNumeral(cells[column ?? 0] ?? ""))
    );
  });
}

/**
 * Suggests options that start the data at this line. It does so only if the rows from there on have one width, and
 * outnumber the entries above. Those options skip the header, so they give the column by number and not by name.
 */
export function dataFrom({ sample, firstLine, column, isNamed }: Table, line: number): Restart {
  const rows = sample.filter((row) => row.line >= firstLine);
  const [above, below] = [rows.filter((row) => row.line < line), rows.filter((row) => row.line >= line)];
  const entries = (some: readonly Row[]): number => some.filter(hasNumber).length;
  if (!areEven(below.slice(0, 3)) || entries(below) <= entries(above)) return {};
  return { skip: line - 1, column: isNamed && column !== null ? column + 1 : undefined };
}

/**
 * Says where a refused line is. If the line may start a footer, this adds the footer's length, so that the refusal can
 * suggest --skip-footer. `endsTable` is true if the line itself looks like the start of a footer.
 */
export function atLine(table: Table, line: number, endsTable = false): { place: ListPlace; footer?: number } {
  return { place: { file: table.name, line }, footer: footerLength(table, line, endsTable) };
}

function footerLength(table: Table, line: number, endsTable: boolean): number | undefined {
  const { text, delimiter, column, firstLine, lastLine } = table;
  const length = lastLine - line + 1;
  if (line <= firstLine || length > LONGEST_FOOTER) return undefined;
  let entriesBelow = 0;
  eachRow(text, delimiter, (row) => {
    const cell = row.cells[column ?? 0] ?? "";
    if (row.line > line && (isNumeral(cell) || isQuantity(cell))) entriesBelow++;
    return true;
  });
  // A footer may hold a year or two, but it is not mostly entries.
  const isFooter = entriesBelow === 0 || (endsTable && entriesBelow * 2 <= length);
  return isFooter ? length : undefined;
}
