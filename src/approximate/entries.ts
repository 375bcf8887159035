// A user's array or function, read one checked entry at a time.

import { refuseUnknownOptions, UsageError } from "../base/errors.js";
import { describeValue } from "../game/breakdown.js";

/** A sorted, non-negative list: an array, a typed array, or a function from positions 1..n to entries. */
export type SortedList = ArrayLike<number> | ArrayLike<bigint> | ((position: number) => number | bigint);

/** A position and the entry there. */
export interface Entry {
  readonly position: number;
  readonly value: number;
}

export class Entries {
  readonly n: number;
  /** The entry as the user's list gives it, unchecked. */
  readonly at: (position: number) => unknown;

  constructor(x: SortedList, n: number | undefined) {
    if (typeof x !== "function" && (typeof x !== "object" || !Number.isInteger(x?.length))) {
      throw new UsageError(`${describeValue(x)} is not a list. Give an array, a typed array or a function.`);
    }
    const length = typeof x === "function" ? undefined : x.length;
    const size = n ?? length;
    if (size === undefined) throw new UsageError("A function has no length. Give n, the number of entries.");
    if (!Number.isSafeInteger(size) || size < 0) {
      throw new UsageError(`n must be a whole number from 0 to 2^53 − 1, not ${describeValue(size)}.`);
    }
    if (length !== undefined && size > length) {
      throw new UsageError(`n is ${size}, but the array has ${length} entries. Leave n out.`);
    }
    this.n = size;
    this.at = typeof x === "function" ? x : (position) => x[position - 1];
  }

  /** Reads an entry that has no neighbours yet. */
  read(position: number): Entry {
    return toEntry(position, this.at(position));
  }

  /** Reads between the nearest two entries read so far. They come apart, so that a hot loop allocates nothing. */
  between(position: number, leftAt: number, left: number, rightAt: number, right: number): number {
    const given = this.at(position);
    if (typeof given === "number" && given >= left && given <= right) return given;
    return inspect(position, given, leftAt, left, rightAt, right);
  }
}

function inspect(
  position: number,
  given: unknown,
  leftAt: number,
  left: number,
  rightAt: number,
  right: number,
): number {
  const entry = toEntry(position, given);
  checkOrder({ position: leftAt, value: left }, entry);
  checkOrder(entry, { position: rightAt, value: right });
  return entry.value;
}

export function toEntry(position: number, given: unknown): Entry {
  const value = typeof given === "bigint" ? Number(given) : given;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new UsageError(
      `The entry at position ${position} is ${describeValue(given)}. Every entry must be a finite number.`,
    );
  }
  if (value < 0) {
    throw new UsageError(
      `The entry at position ${position} is negative: ${value}. Every entry must be at least 0.`,
    );
  }
  return { position, value };
}

export function checkOrder(left: Entry, right: Entry): void {
  if (left.value <= right.value) return;
  throw new UsageError(
    `The list is not sorted: ${left.value} at position ${left.position} and ${right.value} at position ${right.position} are out of order. Sort it, least first.`,
  );
}

export function checkEpsilon(epsilon: unknown): number {
  if (typeof epsilon === "number" && epsilon >= 1e-9 && epsilon <= 1e9) return epsilon;
  throw new UsageError(
    `epsilon must be a number from 1e-9 to 1e9, such as 0.01, not ${describeValue(epsilon)}.`,
  );
}

export function checkMethod<Method extends string>(method: Method, known: readonly Method[]): Method {
  if (known.includes(method)) return method;
  throw new UsageError(`There is no method ${describeValue(method)}. The methods are ${known.join(", ")}.`);
}

/** The last argument is the paper's n, or options. */
export function optionsOf<Options extends { readonly n?: number }>(
  given: number | Options | undefined,
): Partial<Options> {
  if (typeof given !== "object" || given === null) return { n: given } as Partial<Options>;
  refuseUnknownOptions("This function", given, ["n", "method"]);
  return given;
}
