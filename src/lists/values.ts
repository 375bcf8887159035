// The entries of a file that was read whole, and their way to a sorted list.

import { UsageError } from "../base/errors.js";
import { quote, withCommas } from "../base/text.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showNumber } from "../exact/show.js";
import type { Decimal } from "../options/values.js";
import { type ListData, listOfValues } from "./list-data.js";
import { LONGEST_NUMERAL } from "./numerals.js";

export interface Values {
  /** In the file's order. */
  readonly values: readonly Exact[];
  /** The line of each; null where lines would not tell them apart. */
  readonly lines: readonly number[] | null;
  /** Which part of the file they are, such as `column "ms", lines 2 to 41`; empty for all of it. */
  readonly part: string;
  /** What the reader worked out for itself, as sentences. */
  readonly notes?: readonly string[];
  /** A note that the first entry may be a header. An error about their order gives it too. */
  readonly headerDoubt?: string;
  /** The decimal mark, where it had to be worked out. */
  readonly decimal?: Decimal;
}

/** Any double, written out, has fewer digits than this. */
const LONG_DIGITS = 400;
/** Of all the longer numbers in a list that is read whole, with each exponent written out. */
const MOST_DIGITS = 20_000_000;

/** Passes each cell through, and refuses a short file of numbers such as 1e20000 that would fill the memory. */
export function sizeGuard(name: string): (cell: string) => string {
  let digits = 0;
  return (cell) => {
    const length = cell.length + Number(/e[+-]?(\d+)$/i.exec(cell)?.[1] ?? 0);
    if (length > LONG_DIGITS) digits += Math.min(LONGEST_NUMERAL, length);
    if (cell.length > LONGEST_NUMERAL) {
      throw new UsageError(
        `${name} has an entry of more than ${withCommas(LONGEST_NUMERAL)} characters: ${quote(cell)}. Put one number on each line.`,
      );
    }
    if (digits <= MOST_DIGITS) return cell;
    throw new UsageError(
      `${name} is past the limit of ${withCommas(MOST_DIGITS)} digits in all for numbers of over ${LONG_DIGITS}, with exponents written out. Scale the entries.`,
    );
  };
}

/** `sort` puts the entries in order, `either` takes a descending list as it is, and `rising` takes no other. */
export type Order = "sort" | "either" | "rising";

export function toList(name: string, read: Values, wanted: Order): ListData {
  const { values, lines } = read;
  const order = values.map((_, at) => at);
  if (wanted === "sort") {
    // Doubles settle nearly every comparison, far faster.
    const rough = Float64Array.from(values, (value) => value.toNumber());
    order.sort((a, b) => rough[a]! - rough[b]! || values[a]!.compare(values[b]!));
  } else {
    checkOrder(name, read, wanted);
  }
  const origin = {
    name: wanted === "sort" && !lines ? `${name} once sorted` : name,
    lines: lines && Uint32Array.from(order, (at) => lines[at]!),
  };
  return listOfValues(
    order.map((at) => values[at]!),
    origin,
  );
}

function checkOrder(name: string, { values, lines, headerDoubt }: Values, wanted: Order): void {
  const firstAgainst = (direction: number): number =>
    values.findIndex((value, at) => at > 0 && value.compare(values[at - 1]!) === -direction);
  const fall = firstAgainst(1);
  if (fall < 0) return;
  const rise = firstAgainst(-1);
  if (rise < 0 && wanted === "either") return;
  // In a list that mostly descends, the entry to look at is the one that rises.
  const at = wanted === "either" && rise > 2 && values[0]!.gt(values.at(-1)!) ? rise : fall;
  const placeOf = (index: number): string => (lines ? `line ${lines[index]}` : `entry ${index + 1}`);
  const pair = [values[at]!, values[at - 1]!];
  const [value, before] = pair.map((entry) => showNumber(entry, digitsToTellApart(pair)));
  throw new UsageError(
    `${name}, ${placeOf(at)}: ${value} follows ${before} (${placeOf(at - 1)}), so the list is ` +
      `${rise < 0 ? "descending, not sorted least first" : "not sorted"}. ` +
      (headerDoubt ? `${headerDoubt} If not, pass --sort.` : "Pass --sort to sort it."),
  );
}
