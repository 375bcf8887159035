// Reads a .npy file whole, to find its exact sum or count.

import { rulesOf, weightOf } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { firstWhere } from "../../support/exact/integer.js";
import { MOST_BYTES, type NpyList, npyReader, readEach } from "./npy-entries.js";

/** These limits come to about a second of work. A fraction costs more, since it must first be written as a decimal. */
const MOST_ENTRIES = 10_000_000;
const MOST_DECIMALS = 2_000_000;

/** Each list's sum is remembered, because a sweep or a screen may play many duels on it. */
const sums = new WeakMap<NpyList, Exact | null>();

/** Null where the file is too large to read whole. Its order must have been checked. */
export function npyTruth(settings: Settings, list: NpyList): Exact | null {
  const n = Number(list.n);
  if (!sums.has(list)) sums.set(list, isQuick(list) ? exactSum(list) : null);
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

function exactSum(list: NpyList): Exact {
  const total = new DecimalTotal();
  readEach(list, (number) => {
    total.add(number);
    return true;
  });
  return total.exact();
}

const isWhole = (number: number | bigint): boolean =>
  typeof number === "bigint" || Number.isSafeInteger(number);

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
