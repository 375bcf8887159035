// A user's array or function, read one checked entry at a time.

import { refuseUnknownOptions, UsageError } from "../support/messages/errors.js";
import { describeValue } from "../support/plain-text.js";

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
      throw new UsageError({ kind: "not-a-list", given: describeValue(x) });
    }
    const length = typeof x === "function" ? undefined : x.length;
    const size = n ?? length;
    if (size === undefined) throw new UsageError({ kind: "function-needs-n" });
    if (!Number.isSafeInteger(size) || size < 0) {
      throw new UsageError({ kind: "bad-argument", name: "n", given: describeValue(size) });
    }
    if (length !== undefined && size > length) {
      throw new UsageError({ kind: "n-past-array", n: size, length });
    }
    this.n = size;
    this.at = typeof x === "function" ? x : (position) => x[position - 1];
  }

  /** Reads and validates an entry, without checking its order against any other. */
  read(position: number): Entry {
    return toEntry(position, this.at(position));
  }

  /**
   * Reads an entry and checks that it lies between its nearest neighbours read so far. They are passed as
   * separate numbers, not as Entry objects, so that a hot loop allocates nothing.
   */
  between(position: number, leftAt: number, left: number, rightAt: number, right: number): number {
    const given = this.at(position);
    if (typeof given === "number" && given >= left && given <= right) return given;
    return checkedBetween(position, given, leftAt, left, rightAt, right);
  }
}

function checkedBetween(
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
    throw new UsageError({ kind: "entry-not-finite", position, given: describeValue(given) });
  }
  if (value < 0) {
    throw new UsageError({ kind: "entry-negative", position, value });
  }
  return { position, value };
}

export function checkOrder(left: Entry, right: Entry): void {
  if (left.value <= right.value) return;
  throw new UsageError({ kind: "entries-out-of-order", left, right });
}

export function checkEpsilon(epsilon: unknown): number {
  if (typeof epsilon === "number" && epsilon >= 1e-9 && epsilon <= 1e9) return epsilon;
  throw new UsageError({ kind: "bad-argument", name: "epsilon", given: describeValue(epsilon) });
}

export function checkMethod<Method extends string>(method: Method, known: readonly Method[]): Method {
  if (known.includes(method)) return method;
  throw new UsageError({ kind: "unknown-method", given: describeValue(method), methods: known });
}

/** A caller's last argument may be a number, which is n as in the paper's signature, or an options object. */
export function optionsOf<Options extends { readonly n?: number }>(
  given: number | Options | undefined,
): Partial<Options> {
  if (typeof given !== "object" || given === null) return { n: given } as Partial<Options>;
  refuseUnknownOptions("This function", given, ["n", "method"]);
  return given;
}
