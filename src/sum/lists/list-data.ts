import { breachAmong, breachInList } from "../../game/breach.js";
import { totalOf, weightOf } from "../../game/problems/rules.js";
import { bitsOf, SIDE_WORK_BITS } from "../../game/size.js";
import { append, lengthOf, readerOf, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { parseExpression } from "../../support/exact/expression.js";
import { UsageError } from "../../support/messages/errors.js";
import type { ListPlace } from "../../support/messages/file-notes.js";
import type { ListSource } from "../../support/messages/refusals/lists.js";
import { type FormulaList, formulaReader } from "./formula-entries.js";
import { type NpyList, npyReader, npySource } from "./npy-entries.js";
import { npyTruth } from "./npy-truth.js";
import { firstOutOfOrder, isQuickToRead } from "./whole-order.js";

/** Where a list's entries stand in its file. */
export interface Origin {
  /** The file's name, safe for a terminal. */
  readonly name: string;
  /** The line of each entry; null where lines would not tell entries apart. */
  readonly lines: Uint32Array | null;
  /** The entries were sorted after reading, so their positions are no longer those in the file. */
  readonly sorted?: boolean;
}

/** A fixed list as plain data, so that it can be sent to the process that runs a user's code. */
export type ListData =
  | {
      readonly kind: "stretches";
      /** If `packed` is set, this field is not sent to other processes, so they must use `openList`. */
      readonly stretches: Stretches;
      readonly packed?: Packed;
      readonly origin?: Origin;
    }
  | FormulaList
  | NpyList;

export interface OpenList {
  readonly n: bigint;
  /** The entry at a position from 1 to n. Throws a UsageError where a file or a formula has none. */
  read(position: bigint): Exact;
}

/** A list that is given entry by entry. */
export function listOfValues(values: readonly Exact[], origin: Origin): ListData {
  const stretches: Stretch[] = [];
  for (const value of values) append(stretches, 1n, value);
  const list = { kind: "stretches", stretches, packed: pack(values), origin } as const;
  return Object.defineProperty(list, "stretches", { enumerable: false });
}

export function openList(list: ListData): OpenList {
  if (list.kind === "stretches" && list.packed) {
    const { packed } = list;
    return { n: BigInt(packed.ends.length), read: (position) => unpack(packed, Number(position) - 1) };
  }
  if (list.kind === "stretches") return { n: lengthOf(list.stretches), read: readerOf(list.stretches) };
  return { n: list.n, read: list.kind === "npy" ? npyReader(list) : formulaReader(list) };
}

/** Where the user will find an entry. Gives null for a list that has no file or formula. */
export function placeOf(list: ListData, position: bigint): ListPlace | null {
  const entry = String(position);
  if (list.kind === "formula") return { formula: list.formula, i: entry };
  if (list.kind === "npy") return { file: list.name, entry };
  if (list.origin === undefined) return null;
  const { name: file, lines, sorted } = list.origin;
  const line = lines?.[Number(position) - 1];
  return line === undefined ? { file, entry, sorted } : { file, line };
}

export const sourceOf = (list: ListData): ListSource => (list.kind === "npy" ? npySource(list) : list.kind);

/** Whether every entry is seen to be in order. If not, what is said of the list's sum holds only if it is sorted. */
export const isCheckedWhole = (list: ListData): boolean => list.kind === "stretches" || isQuickToRead(list);

/** The lists found to rise are remembered, because a sweep or a screen may play many duels on one. */
const rising = new WeakSet<ListData>();

/** Refuses a .npy file or a formula that is out of order anywhere, if it is quick to read whole. */
export function checkWholeOrder(list: ListData, descends = false): void {
  if (list.kind === "stretches" || (!descends && rising.has(list)) || !isQuickToRead(list)) return;
  const position = firstOutOfOrder(list, descends);
  if (position !== null) throw outOfOrder(list, position - 1n, position, descends);
  if (!descends) rising.add(list);
}

/** The refusal of two entries, of which `earlier` stands first in the list as it was given. */
export function outOfOrder(list: ListData, earlier: bigint, later: bigint, descends: boolean): UsageError {
  const { read } = openList(list);
  const entry = (index: bigint) => ({ index: String(index), value: String(read(index)) });
  return new UsageError({
    kind: "reads-out-of-order",
    place: placeOf(list, later)!,
    one: entry(earlier),
    other: entry(later),
    descends,
    source: sourceOf(list),
  });
}

// A long list is packed into one string, because copying a million objects to the host would take seconds and
// use up most of the memory allowed to the user's code.

export interface Packed {
  /** Each entry as `num/den`, one after another. */
  readonly text: string;
  /** Where each entry ends. */
  readonly ends: Uint32Array;
}

function pack(values: readonly Exact[]): Packed {
  const entries = values.map(({ num, den }) => `${num}/${den}`);
  const ends = new Uint32Array(entries.length);
  for (let at = 0; at < ends.length; at++) ends[at] = (ends[at - 1] ?? 0) + entries[at]!.length;
  return { text: entries.join(""), ends };
}

function unpack({ text, ends }: Packed, at: number): Exact {
  return Exact.from(text.slice(ends[at - 1] ?? 0, ends[at]));
}

/** A longer formula is not read whole, so that a duel's time depends on its queries, not on n. */
const MOST_READ = 100_000;
/**
 * The denominator of a sum such as Σ 1/i grows without end. We give up once it is this many bits longer than
 * the largest denominator of a term.
 */
const MOST_GROWTH = 2048n;

/** Adds up the terms exactly. Gives null if the sum becomes too long a fraction, or if a term is null. */
export function shortSum<Item>(items: Iterable<Item>, termOf: (item: Item) => Exact | null): Exact | null {
  let [sum, widest, limit] = [Exact.ZERO, 1n, 1n << MOST_GROWTH];
  for (const item of items) {
    const term = termOf(item);
    if (term === null) return null;
    if (term.den > widest) [widest, limit] = [term.den, term.den << MOST_GROWTH];
    sum = sum.add(term);
    if (sum.den > limit) return null;
  }
  return sum;
}

/** A fixed list's own sum or count; null where finding it would cost far more than the duel. */
export function truthOf(settings: Settings, list: ListData): Exact | null {
  if (list.kind === "stretches") return shortSum(list.stretches, (stretch) => totalOf(settings, [stretch]));
  checkWholeOrder(list);
  if (list.kind === "npy") return npyTruth(settings, list);
  const { n, read } = openList(list);
  if (n > Math.min(MOST_READ, affordableReads(list))) return null;
  return shortSum(new Uint8Array(Number(n)).keys(), (at) => weightOf(settings, read(BigInt(at + 1))));
}

/** Computing one bit in a formula costs about this many times as much as handling one bit of a query. */
const FORMULA_BIT_COST = 8;

/**
 * How many entries can be computed in a few seconds. This limits extra work that the user did not ask for.
 */
export function affordableReads(list: ListData): number {
  if (list.kind !== "formula") return Infinity;
  const entry = parseExpression(list.formula, ["i", "n"]);
  const bits = bitsOf({ index: list.n, value: entry({ i: Exact.of(list.n), n: Exact.of(list.n) }) });
  return Math.floor(SIDE_WORK_BITS / Math.max(bits, FORMULA_BIT_COST * entry.work()));
}

// Checks that a fixed list keeps the duel's promises (such as --min), and says where it breaks one.

/** A formula or a .npy file is judged by its two ends, and then by its order if it is quick to read whole. */
export function checkList(settings: Settings, list: ListData): void {
  const { n, read } = openList(list);
  if (n !== settings.n)
    throw new UsageError({ kind: "n-differs-from-list", length: String(n), n: String(settings.n) });
  const ends = [1n, n].map((index) => ({ index, value: read(index) }));
  const breach =
    list.kind === "stretches" ? breachInList(settings, list.stretches) : breachAmong(settings, ends);
  if (breach === null) {
    checkWholeOrder(list);
    return;
  }
  // In a sorted list, the entry that breaks a promise most is at one end.
  const isAtTop = breach.kind === "out-of-order" || breachAmong(settings, ends.slice(0, 1)) === null;
  throw new UsageError({
    kind: "list-breaks-promise",
    place: placeOf(list, isAtTop ? n : 1n),
    breach,
    source: sourceOf(list),
  });
}
