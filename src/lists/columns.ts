// Which column of a table holds the list.
import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";

const MOST_LISTED = 12;

const folded = (heading: string): string =>
  heading.normalize("NFC").replace(/^#\s*/, "").replace(/\s+/g, " ").toLowerCase();

/** The columns with this heading. Case and spacing count only where they tell headings apart. */
export function columnsNamed(headings: readonly string[], wanted: string): number[] {
  const where = (matches: (heading: string) => boolean): number[] =>
    headings.flatMap((heading, at) => (matches(heading) ? [at] : []));
  const exact = where((heading) => heading === wanted);
  return exact.length > 0 ? exact : where((heading) => folded(heading) === folded(wanted));
}

export interface Columns {
  /** Empty where the table has none. */
  readonly headings: readonly string[];
  readonly width: number;
  /** The columns that could be the list, from 0. */
  readonly numeric: readonly number[];
}

export function chooseColumn(
  name: string,
  { headings, width, numeric }: Columns,
  wanted: string | undefined,
): number {
  const listed = (columns: readonly number[]): string => {
    const labels = columns
      .slice(0, MOST_LISTED)
      .map((at) => `${at + 1}${headings[at] ? ` ${quote(headings[at])}` : ""}`);
    return labels.join(", ") + (columns.length > MOST_LISTED ? ", …" : "");
  };
  const all = Array.from({ length: width }, (_, at) => at);
  if (wanted === undefined) {
    if (width === 1) return 0;
    if (numeric.length === 1) return numeric[0]!;
    throw new UsageError(
      `${name} has several columns that could be the list: ${listed(numeric.length > 0 ? numeric : all)}. Choose one with --column, by name or number.`,
    );
  }
  const numbered = /^\d+$/.test(wanted) ? Number(wanted) - 1 : -1;
  if (numbered >= 0 && numbered < width) return numbered;
  const named = columnsNamed(headings, wanted);
  if (named.length === 1) return named[0]!;
  throw new UsageError(
    named.length > 1
      ? `${name} has several columns of that name: ${listed(named)}. Give --column its number.`
      : `${name} has no column ${quote(wanted)}. Give --column one of: ${listed(all)}.`,
  );
}
