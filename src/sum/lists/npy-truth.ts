// Reads a .npy file whole, to find its exact sum or count and to check its order.

import { rulesOf, weightOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { firstWhere } from "../../support/exact/integer.js";
import { UsageError } from "../../support/messages/errors.js";
import { NPY_TYPES, type NpyList, npyEntry, npyReader, npySource } from "./npy-entries.js";
import { bytesAt } from "./source.js";

/** These limits come to about a second of work. A fraction costs more, since it must first be written as a decimal. */
const MOST_ENTRIES = 10_000_000;
const MOST_DECIMALS = 2_000_000;
/** Reading one column of a table also reads the bytes of the others, so the bytes are limited too. */
const MOST_BYTES = 2 ** 30;
const CHUNK_BYTES = 2 ** 20;

/** Each list's sum is remembered, because a sweep or a screen may play many duels on it. */
const sums = new WeakMap<NpyList, Exact | null>();

/** Null where the file is too large to read whole. Throws a UsageError if its entries are not sorted. */
export function npyTruth(settings: Settings, list: NpyList): Exact | null {
  const n = Number(list.n);
  if (!sums.has(list)) sums.set(list, isQuick(list) ? sortedSum(list) : null);
  const sum = sums.get(list);
  if (!sum) return null;
  const read = npyReader(list);
  const uncounted = (): number => firstWhere(n, (at) => weightOf(settings, read(BigInt(at + 1))).sign() > 0);
  return { sum: () => sum, count: () => Exact.from(n - uncounted()) }[rulesOf(settings).total]();
}

function isQuick(list: NpyList): boolean {
  const n = Number(list.n);
  if (n > MOST_ENTRIES || n * list.stride > MOST_BYTES) return false;
  if (n <= MOST_DECIMALS || !list.type.startsWith("f")) return true;
  let decimals = 0;
  readEach(list, (number) => isWhole(number) || ++decimals <= MOST_DECIMALS);
  return decimals <= MOST_DECIMALS;
}

function sortedSum(list: NpyList): Exact {
  const total = new DecimalTotal();
  let before: number | bigint = -Infinity;
  readEach(list, (number, position) => {
    if (number < before || (typeof number === "number" && !Number.isFinite(number)))
      refuse(list, BigInt(position), number, before);
    total.add(number);
    before = number;
    return true;
  });
  return total.exact();
}

/** Gives `visit` each entry in turn, for as long as it returns true. */
function readEach(list: NpyList, visit: (number: number | bigint, position: number) => boolean): void {
  const { name, source, type, littleEndian, start, stride } = list;
  const [n, size, decode] = [Number(list.n), Number(type.slice(1)), NPY_TYPES[type]];
  const perChunk = Math.ceil(CHUNK_BYTES / stride);
  for (let done = 0; done < n; done += perChunk) {
    const count = Math.min(perChunk, n - done);
    const length = (count - 1) * stride + size;
    const bytes = bytesAt(name, source, start + done * stride, length);
    if (bytes.length < length) throw new UsageError({ kind: "npy-shrank", file: name });
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    for (let at = 0; at < count; at++)
      if (!visit(decode(view, at * stride, littleEndian), done + at + 1)) return;
  }
}

const isWhole = (number: number | bigint): boolean =>
  typeof number === "bigint" || Number.isSafeInteger(number);

function refuse(list: NpyList, position: bigint, number: number | bigint, before: number | bigint): never {
  // `npyEntry` has its own refusal for a number that is not finite.
  const entry = (index: bigint, value: number | bigint) => ({
    index: String(index),
    value: String(npyEntry(list, index, value)),
  });
  throw new UsageError({
    kind: "reads-out-of-order",
    place: { file: list.name, entry: String(position) },
    other: entry(position, number),
    one: entry(position - 1n, before),
    descends: false,
    source: npySource(list),
  });
}

/** An exact sum of decimals. It keeps one whole number for each power of ten, which is quicker than fractions. */
class DecimalTotal {
  private whole = 0n;
  private readonly byPower = new Map<number, bigint>();

  add(number: number | bigint): void {
    if (isWhole(number)) {
      this.whole += BigInt(number);
      return;
    }
    const text = Number(number).toExponential();
    const e = text.indexOf("e");
    const digits = text.slice(0, e).replace(".", "");
    const power = Number(text.slice(e + 1)) - digits.length + (number < 0 ? 2 : 1);
    this.byPower.set(power, (this.byPower.get(power) ?? 0n) + BigInt(digits));
  }

  exact(): Exact {
    return [...this.byPower].reduce(
      (sum, [power, digits]) => sum.add(`${digits}e${power}`),
      Exact.of(this.whole),
    );
  }
}
