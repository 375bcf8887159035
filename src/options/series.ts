// A setting with several values: `16,100`, `1e3..1e15`, or both at once.
import { existsSync } from "node:fs";
import {
  decimalExponent,
  Exact,
  type ExactLike,
  log2Of,
  powerOfTen,
  roundDown,
} from "../support/exact/exact.js";
import { bitLength } from "../support/exact/integer.js";
import { UsageError } from "../support/messages/errors.js";
import { flagOf } from "../support/messages/wording.js";
import type { Option } from "./table.js";

const MOST_STEPS = 16;
const MOST_VALUES = 1000;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

/** Whether this is one number as every command reads it, such as 12,500. */
export const isOneValue = (given: unknown): boolean =>
  typeof given === "string" ? !/\.\.|,/.test(given) || THOUSANDS.test(given.trim()) : !Array.isArray(given);

/** `given` is one value, several, or a string as on the command line. */
export function readSeries(option: string, row: Option, given: unknown, notes: string[]): unknown[] {
  // Names have no ranges. They are split at commas, unless the whole text is the name of an existing file.
  if (row.seriesOf === "names") {
    const names = (item: unknown): unknown[] =>
      typeof item === "string" && !existsSync(item) ? item.split(",").map((name) => name.trim()) : [item];
    return [...new Set([given].flat().flatMap(names))];
  }
  const items = [given]
    .flat()
    .flatMap((item) => (typeof item === "string" ? split(option, item, notes) : [item]));
  const read = (item: unknown): Exact => Exact.from(row.read(item as never, option) as ExactLike);
  const whole = row.seriesOf === "wholes";
  if (items.length === 0 || items.length > MOST_VALUES) {
    throw new UsageError({ kind: "series-length", option, count: items.length, most: MOST_VALUES });
  }
  const values = items.flatMap((item) => {
    if (typeof item !== "string" || !item.includes("..")) return [read(item)];
    const ends = item.split("..");
    if (ends.length !== 2 || item.includes("...") || ends.some((end) => end.trim() === "")) {
      throw new UsageError({ kind: "not-a-range", option, given: item });
    }
    return spread(read(ends[0]), read(ends[1]), whole);
  });
  return [...new Map(values.map((value) => [value.toFraction(), whole ? value.floor() : value])).values()];
}

/**
 * Splits a list of values at its commas. A number such as 1,000 is kept whole: one of its groups begins with
 * 0, so it cannot be a list.
 */
function split(option: string, text: string, notes: string[]): string[] {
  const isOneNumber = (part: string): boolean => THOUSANDS.test(part.trim()) && part.includes(",0");
  if (!text.includes(",") || text.split("..").every((end) => isOneNumber(end) || !end.includes(",")))
    return [text];
  const items = text.split(/,(?![^(]*\))/);
  if (items.some((item) => /^\s*(0\d|$)/.test(item))) {
    throw new UsageError({ kind: "not-a-series", option, given: text });
  }
  if (THOUSANDS.test(text))
    notes.push(
      `${flagOf(option)} ${text} was read as ${items.length} values. For one number, leave out the commas.`,
    );
  return items;
}

/** Expands a range into its two ends and round values between them, on a linear, log or log log scale. */
function spread(from: Exact, to: Exact, whole: boolean): Exact[] {
  const [low, high] = [from.min(to), from.max(to)];
  const inner = roundValues(low, high, whole)
    .map((value) => (whole ? Exact.of(value.floor()) : value.reduced()))
    .filter((value) => value.gt(low) && value.lt(high));
  return [from, ...(from.gt(to) ? inner.reverse() : inner), to];
}

function roundValues(low: Exact, high: Exact, whole: boolean): Exact[] {
  const width = high.sub(low);
  if (whole && width.le(MOST_STEPS)) return steps(0, width.toNumber(), 1).map((step) => low.add(step));
  if (high.lt(low.mul(10n))) {
    if (width.sign() === 0) return [];
    const unit = roundDown(width.div(5n), 1);
    return steps(1, 10, 1).map((step) => unit.mul(low.div(unit).floor() + BigInt(step)));
  }
  const isPowerOfTwo = (value: Exact): boolean =>
    value.isWhole() && value.eq(1n << BigInt(bitLength(value.floor()) - 1));
  if (isPowerOfTwo(high) && (isPowerOfTwo(low) || high.gt(1n << 64n)) && high.gt(1n))
    return exponents(Math.round(log2Of(low)), Math.round(log2Of(high)), 128).map((bits) =>
      Exact.of(1n << BigInt(Math.max(0, bits))),
    );
  const [first, last] = [decimalExponent(low), decimalExponent(high)];
  if (last - first > 4) return exponents(first, last, 40).map(powerOfTen);
  return steps(first, last, 1).flatMap((exponent) => [1n, 2n, 5n].map((m) => powerOfTen(exponent).mul(m)));
}

/** If `last` is above `vast`, each exponent is twice the one before, which is even on a log log scale. */
function exponents(first: number, last: number, vast: number): number[] {
  if (last > vast && last >= 8 * first)
    return steps(0, Math.log2(last), 1)
      .map((doublings) => Math.max(first, 1) * 2 ** doublings)
      .filter((exponent) => exponent < last);
  return steps(first, last, Math.ceil((last - first) / MOST_STEPS));
}

const steps = (from: number, to: number, by: number): number[] =>
  Array.from({ length: Math.floor((to - from) / by) + 1 }, (_, at) => from + at * by);
