// The entries of a file that was read whole, and their way to a sorted list.

import { UsageError } from "../base/errors.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showNumber } from "../exact/show.js";
import type { Decimal } from "../options/values.js";
import { type ListData, listOfValues } from "./list-data.js";

export interface Values {
  /** In the file's order. */
  readonly values: readonly Exact[];
  /** The line of each; null where lines would not tell them apart. */
  readonly lines: readonly number[] | null;
  /** Which part of the file they are, such as `column "ms", lines 2 to 41`; empty for all of it. */
  readonly part: string;
  /** What the reader worked out for itself, as sentences. */
  readonly notes?: readonly string[];
  /** The decimal mark, where it had to be worked out. */
  readonly decimal?: Decimal;
}

export function toSortedList(name: string, { values, lines }: Values, sort: boolean): ListData {
  const order = values.map((_, at) => at);
  if (sort) {
    // Doubles settle nearly every comparison, far faster.
    const rough = Float64Array.from(values, (value) => value.toNumber());
    order.sort((a, b) => rough[a]! - rough[b]! || values[a]!.compare(values[b]!));
  } else {
    checkOrder(name, values, (at) => (lines ? `line ${lines[at]}` : `entry ${at + 1}`));
  }
  const origin = {
    name: sort && !lines ? `${name} once sorted` : name,
    lines: lines && Uint32Array.from(order, (at) => lines[at]!),
  };
  return listOfValues(
    order.map((at) => values[at]!),
    origin,
  );
}

function checkOrder(name: string, values: readonly Exact[], placeOf: (at: number) => string): void {
  const at = values.findIndex((value, index) => index > 0 && value.lt(values[index - 1]!));
  if (at < 0) return;
  const pair = [values[at]!, values[at - 1]!];
  const [value, before] = pair.map((entry) => showNumber(entry, digitsToTellApart(pair)));
  const descending = values.every((entry, index) => index === 0 || entry.le(values[index - 1]!));
  throw new UsageError(
    `${name}, ${placeOf(at)}: ${value} follows ${before} (${placeOf(at - 1)}), so the list is ` +
      `${descending ? "descending, not sorted least first" : "not sorted"}. Pass --sort to sort it.`,
  );
}
