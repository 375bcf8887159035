// Numbers for people to read. These round; certificates and verdicts do not.

import { withCommas } from "../plain-text.js";
import { decimalExponent, Exact, powerOfTen } from "./exact.js";
import { bitLength } from "./integer.js";

const SPELLED_OUT = 10n ** 13n;

/** `1,234,567`, `2.79069`, `2^4096` or `1.23457e56`: short at any size. */
export const showNumber = (number: Exact | bigint | number, digits = 6): string =>
  showRounded(Exact.from(number), "nearest", digits);

export type Rounding = "nearest" | "up" | "down";
const MIRRORED = { nearest: "nearest", up: "down", down: "up" } as const;

/** As `showNumber`, rounded in one direction. Right answers are rounded inward, and possible sums outward. */
export function showRounded(value: Exact, rounding: Rounding, digits = 6): string {
  if (value.sign() < 0) return `-${showRounded(value.neg(), MIRRORED[rounding], digits)}`;
  if (value.isWhole()) {
    const whole = value.floor();
    if (whole < SPELLED_OUT || whole < 10n ** BigInt(Math.min(digits, 40))) return withCommas(whole);
    if ((whole & (whole - 1n)) === 0n) return `2^${bitLength(whole) - 1}`;
  }
  const exponent = decimalExponent(value);
  if (exponent >= -4 && exponent < Math.max(13, digits)) {
    const [whole = "", fraction] = String(roundTo(value, Math.min(0, exponent - digits + 1), rounding)).split(
      ".",
    );
    return fraction === undefined ? withCommas(whole) : `${withCommas(whole)}.${fraction}`;
  }
  return withExponent(value, rounding, digits);
}

function withExponent(value: Exact, rounding: Rounding, digits: number): string {
  if (value.sign() < 0) return `-${withExponent(value.neg(), MIRRORED[rounding], digits)}`;
  const exponent = decimalExponent(value);
  const mantissa = roundTo(value.div(powerOfTen(exponent)), 1 - digits, rounding);
  return mantissa.eq(10n) ? `1e${exponent + 1}` : `${mantissa}e${exponent}`;
}

/** Rounds to a multiple of 10^exponent. */
export function roundTo(value: Exact, exponent: number, rounding: Rounding): Exact {
  const unit = powerOfTen(exponent);
  const units = value.div(unit);
  if (rounding === "up") return unit.mul(units.ceil());
  return unit.mul((rounding === "down" ? units : units.add(Exact.of(1n, 2n))).floor());
}

/** A list's length: as `showNumber`, with large powers of ten as `10^6`. */
export function showSize(n: bigint): string {
  const digits = String(n);
  return /^10{5,}$/.test(digits) ? `10^${digits.length - 1}` : showNumber(n, 16 > digits.length ? 16 : 6);
}

type ShowWhole = (whole: bigint) => string;

/**
 * Formats a position. Near the end of a huge list it uses the form `n − 16`, because rounded digits would
 * look the same as n.
 */
export function showPosition(position: bigint, n: bigint, show: ShowWhole = showNumber): string {
  const behind = n - position;
  if (n < SPELLED_OUT || position < SPELLED_OUT || behind * 100n > n) return show(position);
  if (behind === 0n) return "n";
  return behind < 0n ? `n + ${show(-behind)}` : `n − ${show(behind)}`;
}

/** Names an entry of the list. Its position has no commas, since "X[2,278]" would read as two indices. */
export const showEntry = (position: bigint, n: bigint, show?: ShowWhole): string =>
  `X[${showPosition(position, n, show).replaceAll(",", "")}]`;

/**
 * Formats a factor of at least 1, with enough digits to tell it from 1, and from `beside` if that is given.
 */
export const showFactor = (factor: Exact, beside = factor): string =>
  `${factorDigits(factor, moreDigits(factor, beside))}×`;

function moreDigits(factor: Exact, beside: Exact): number {
  const confused = (more: number): boolean =>
    !factor.eq(beside) && factorDigits(factor, more) === factorDigits(beside, more);
  let more = 0;
  while (more < 40 && confused(more)) more++;
  return more;
}

function factorDigits(factor: Exact, more: number): string {
  const excess = factor.sub(1n);
  if (excess.sign() === 0) return "1";
  const zeros = Math.max(0, -decimalExponent(excess) - 1);
  return zeros > 5 ? `(1+${showNumber(excess, 2 + more)})` : showNumber(factor, 4 + zeros + more);
}

/** The fewest digits, from 6 to 30, at which the different ones among these values look different. */
export function digitsToTellApart(values: readonly Exact[]): number {
  let digits = 6;
  const confused = (a: Exact, b: Exact): boolean =>
    !a.eq(b) && showNumber(a, digits) === showNumber(b, digits);
  while (digits < 30 && values.some((a) => values.some((b) => confused(a, b)))) digits += 2;
  return digits;
}

/** An exact spelling for a command line: `2^64`, `1e12`, `1000`, `0.1`, `4/3`. */
export function spell(number: Exact | bigint): string {
  const value = Exact.from(number);
  const text = String(value);
  if (/^10{5,}$/.test(text)) return `1e${text.length - 1}`;
  const whole = value.floor();
  const isPowerOfTwo = value.isWhole() && whole > 1_000_000n && (whole & (whole - 1n)) === 0n;
  return isPowerOfTwo ? `2^${bitLength(whole) - 1}` : text;
}

/** A share from 0 to 1 as a percentage. It has one decimal, and more where that would hide how near 0 or 1 it is. */
export function showPercent(share: number): string {
  const nearestEnd = 100 * Math.min(share, 1 - share);
  const decimals =
    nearestEnd > 0 && nearestEnd < 1 ? Math.min(12, 1 - Math.floor(Math.log10(nearestEnd))) : 1;
  return `${Exact.from((100 * share).toFixed(decimals))}%`;
}

/** As `showNumber`, without the commas, for a number inside a list whose entries are parted by commas. */
export const showBare = (number: Exact, digits?: number): string =>
  showNumber(number, digits).replaceAll(",", "");

/** Formats a number as `showRounded` does, but with fewer digits if it would exceed `room` characters. */
export function showWithin(number: Exact | bigint, room: number, rounding: Rounding = "nearest"): string {
  const value = Exact.from(number);
  const full = showRounded(value, rounding);
  if (full.length <= room || value.sign() === 0) return full;
  const shorter = [
    showRounded(value, rounding, 3),
    ...[3, 2, 1].map((digits) => withExponent(value, rounding, digits)),
  ];
  return shorter.find(({ length }) => length <= room) ?? shorter.at(-1)!;
}

// A rounded figure is never stated as exact. A sentence says "about", and a table or a formula has "≈".

/** The number that a reader takes a figure for. */
export function valueShown(figure: string): Exact {
  const [, minus, power] = /^(-?)2\^(\d+)$/.exec(figure) ?? [];
  if (power !== undefined) return Exact.of((minus ? -1n : 1n) << BigInt(power));
  const [mantissa, exponent = "0"] = figure.replaceAll(",", "").split("e");
  return Exact.from(mantissa!).mul(powerOfTen(Number(exponent)));
}

/** A number that ends within this many digits is written whole, which is plainer than a mark of rounding. */
const WHOLE_DIGITS = 9;

/** A number's figure, and whether that is its exact value. */
export function figureOf(number: Exact | bigint, digits = 6): { text: string; isExact: boolean } {
  const value = Exact.from(number);
  const longer = showNumber(value, Math.max(digits, WHOLE_DIGITS));
  const isExact = valueShown(longer).eq(value);
  return { text: isExact ? longer : showNumber(value, digits), isExact };
}

const marked =
  (exact: string, rounded: string) =>
  (number: Exact | bigint, digits?: number): string => {
    const { text, isExact } = figureOf(number, digits);
    return (isExact ? exact : rounded) + text;
  };

/** For a sentence: `2.5` or `about 3.33333`. */
export const showAbout = marked("", "about ");
/** For a table: `2.5` or `≈3.33333`. */
export const showMarked = marked("", "≈");
/** After a name: `= 2.5` or `≈ 3.33333`. */
export const showEquals = marked("= ", "≈ ");

/** As `showWithin`, with "≈" if the figure is rounded. */
export function showMarkedWithin(number: Exact | bigint, room: number): string {
  const text = showWithin(number, room);
  return valueShown(text).eq(number) ? text : `≈${showWithin(number, room - 1)}`;
}

/** As `showFactor`, with `mark` in front if the figure is rounded. */
export function showFactorMarked(mark: string, factor: Exact, beside = factor): string {
  const more = moreDigits(factor, beside);
  const isExact = factorDigits(factor, more + 30) === factorDigits(factor, more);
  return `${isExact ? "" : mark}${factorDigits(factor, more)}×`;
}

/** A range of possible totals. It is rounded outward, so that it holds them all. */
export function possibleWords(low: Exact, high: Exact): string {
  const digits = digitsToTellApart([low, high]);
  return `${showRounded(low, "down", digits)} to ${showRounded(high, "up", digits)}`;
}
