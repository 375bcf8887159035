// Which column of a table holds the list.
import { UsageError } from "../../../support/messages/errors.js";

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
  /** The indices, counted from 0, of the columns that could be the list. */
  readonly numeric: readonly number[];
}

export function chooseColumn(
  name: string,
  { headings, width, numeric }: Columns,
  wanted: string | undefined,
): number {
  const listed = (columns: readonly number[]) => ({
    file: name,
    columns: columns.map((at) => ({ number: at + 1, heading: headings[at] })),
  });
  const all = Array.from({ length: width }, (_, at) => at);
  if (wanted === undefined) {
    if (width === 1) return 0;
    if (numeric.length === 1) return numeric[0]!;
    throw new UsageError({ kind: "several-columns", ...listed(numeric.length > 0 ? numeric : all) });
  }
  const numbered = /^\d+$/.test(wanted) ? Number(wanted) - 1 : -1;
  if (numbered >= 0 && numbered < width) return numbered;
  const named = columnsNamed(headings, wanted);
  if (named.length === 1) return named[0]!;
  throw new UsageError(
    named.length > 1
      ? { kind: "columns-share-name", ...listed(named) }
      : { kind: "no-such-column", wanted, ...listed(all) },
  );
}
