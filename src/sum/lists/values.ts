// Holds the entries of a file that was read whole, and turns them into a sorted list.

import type { Decimal } from "../../options/values.js";
import type { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Spot } from "../../support/messages/file-notes.js";
import type { Note } from "../../support/messages/notes.js";
import { type ListData, listOfValues } from "./list-data.js";
import { LONGEST_NUMERAL } from "./numerals.js";

export interface Values {
  /** In the file's order. */
  readonly values: readonly Exact[];
  /** The line of each entry; null where entries share lines or the file has none. */
  readonly lines: readonly number[] | null;
  /** Which part of the file they are, such as `column "ms", lines 2 to 41`; empty for all of it. */
  readonly part: string;
  /** Notes that tell the user what the reader guessed or skipped. */
  readonly notes?: readonly Note[];
  /** Warns that the first entry may be a header. If the entries are refused as unsorted, the refusal repeats it. */
  readonly suspectHeader?: Note;
  /** The decimal mark, where it had to be worked out. */
  readonly decimal?: Decimal;
}

/** Any double, written out, has fewer digits than this. */
const LONG_DIGITS = 400;
/** Numbers longer than LONG_DIGITS may have this many digits between them. 1e500 counts as 500 digits. */
const MOST_DIGITS = 20_000_000;

/** Passes each cell through, and refuses a short file of numbers such as 1e20000 that would fill the memory. */
export function sizeGuard(name: string): (cell: string) => string {
  let digits = 0;
  return (cell) => {
    const length = cell.length + Number(/e[+-]?(\d+)$/i.exec(cell)?.[1] ?? 0);
    if (length > LONG_DIGITS) digits += Math.min(LONGEST_NUMERAL, length);
    if (cell.length > LONGEST_NUMERAL) {
      throw new UsageError({
        kind: "entry-too-long",
        file: name,
        limit: LONGEST_NUMERAL,
        cell: cell.slice(0, 100),
      });
    }
    if (digits <= MOST_DIGITS) return cell;
    throw new UsageError({ kind: "too-many-digits", file: name, limit: MOST_DIGITS, long: LONG_DIGITS });
  };
}

/**
 * `sort` sorts the entries, `either` accepts ascending or descending order, and `rising` accepts only
 * ascending order.
 */
export type Order = "sort" | "either" | "rising";

export function toList(name: string, read: Values, wanted: Order): ListData {
  const { values, lines } = read;
  const order = values.map((_, at) => at);
  if (wanted === "sort") {
    // Comparing doubles is far faster, so exact values are compared only when their doubles are equal.
    const rough = Float64Array.from(values, (value) => value.toNumber());
    order.sort((a, b) => rough[a]! - rough[b]! || values[a]!.compare(values[b]!));
  } else {
    checkOrder(name, read, wanted);
  }
  const origin = {
    name,
    sorted: wanted === "sort",
    lines: lines && Uint32Array.from(order, (at) => lines[at]!),
  };
  return listOfValues(
    order.map((at) => values[at]!),
    origin,
  );
}

function checkOrder(name: string, { values, lines, suspectHeader }: Values, wanted: Order): void {
  const firstAgainst = (direction: number): number =>
    values.findIndex((value, at) => at > 0 && value.compare(values[at - 1]!) === -direction);
  const fall = firstAgainst(1);
  if (fall < 0) return;
  const rise = firstAgainst(-1);
  if (rise < 0 && wanted === "either") return;
  // If the list mostly descends, the user meant it to, so the refusal names the entry that rises.
  const at = wanted === "either" && rise > 2 && values[0]!.gt(values.at(-1)!) ? rise : fall;
  const spotOf = (index: number): Spot => (lines ? { line: lines[index]! } : { entry: String(index + 1) });
  throw new UsageError({
    kind: "not-sorted",
    place: { file: name, ...spotOf(at) },
    value: String(values[at]),
    before: String(values[at - 1]),
    beforeAt: spotOf(at - 1),
    descends: rise < 0,
    header: suspectHeader,
  });
}
