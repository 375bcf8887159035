// Numbers as people write them, under either decimal mark.

import type { Decimal } from "../../options/values.js";
import { Exact } from "../../support/exact/exact.js";

function numeral(mark: string, separator: string): RegExp {
  // Digits are grouped in threes (1,234,567) or the Indian way (12,34,567), with one separator throughout.
  const grouped = `[1-9]\\d{0,2}([${separator} '’_\u00a0\u2009\u202f])(?:(?:\\d{3}\\2)*|(?<=^[+-]?\\d\\d?,)(?:\\d\\d,)+)\\d{3}`;
  const fraction = mark === "." ? "\\.\\d*" : ",\\d+";
  return new RegExp(`^([+-]?(?:${grouped}|\\d*))(${fraction})?(e[+-]?\\d+)?$`, "i");
}

const NUMERALS = { point: numeral(".", ","), comma: numeral(",", ".") };
/**
 * Only full-width digits and signs are normalised, because normalising everything would turn 10² into 102.
 */
const FULL_WIDTH = /[＋-９]/g;
const PLAIN = /^\d+$/;
const WITH_POINT = /^\d+\.\d+(e[+-]?\d+)?$/;
/** Replaces an empty cell (`""`) in a file of one column, so that it is not skipped as a blank line. */
export const EMPTY_CELL = "\ufffc";
/** The marks that spreadsheets, R, pandas, databases and statistics offices use for a missing value. */
const MISSING = /^(-?nan|null|none|nil|n[./]?a\.?|<na>|#n\/a|\\n|[-–—]{1,2}|\.{1,3}|[…?:/\ufffc])$/i;
/** Marks for a withheld value, such as `x`. They can also be headings, so they count only among the data. */
const WITHHELD = /^(x|\(x\)|\[[cuxz]\]|: [a-z]{1,2})?$/i;
const NO_NUMBER = /^([+-]?(nan|inf|infinity|∞)|#[a-z/0]+[!?]?|true|false)$/i;
/** The longest cell that is read as a number. No duel needs more, and parsing more would take seconds. */
export const LONGEST_NUMERAL = 40_000;

export const isMissing = (cell: string): boolean => MISSING.test(cell) || WITHHELD.test(cell);

export function readNumeral(cell: string, decimal: Decimal): Exact | null {
  if (cell.length > LONGEST_NUMERAL) return null;
  if (PLAIN.test(cell)) return Exact.of(BigInt(cell), 1n);
  if (decimal === "point" && WITH_POINT.test(cell)) return Exact.tryFrom(cell);
  const text = cell.replaceAll("−", "-").replace(FULL_WIDTH, (mark) => mark.normalize("NFKC"));
  const parts = NUMERALS[decimal].exec(text);
  if (parts === null) return text.includes("/") ? Exact.tryFrom(text) : null;
  const [, whole = "", separator, fraction = "", exponent = ""] = parts;
  return Exact.tryFrom(
    (separator ? whole.replaceAll(separator, "") : whole) + fraction.replace(",", ".") + exponent,
  );
}

export const isNumeral = (cell: string): boolean =>
  readNumeral(cell, "point") !== null || readNumeral(cell, "comma") !== null;

/**
 * The only decimal mark under which the cell is a number. Gives `either` if both marks work, as for 1,234,
 * and null if the cell gives no clue.
 */
export function markShownBy(cell: string): Decimal | "either" | null {
  if (!/[.,．，]/.test(cell)) return null;
  const [point, comma] = [readNumeral(cell, "point"), readNumeral(cell, "comma")];
  return point && comma ? "either" : point ? "point" : comma ? "comma" : null;
}

/** A number with a unit or a currency sign, such as `12 ms` or `$5`. */
export const isQuantity = (cell: string): boolean =>
  cell.length < 100 &&
  /[^\d.,]/.test(cell) &&
  /^[-+(<>~'\p{Sc}]{0,3} ?\d[\d.,'\s]*[\p{L}\p{Sc}%)]{0,3}$/u.test(cell);

/** Whether a cell is a mistyped or missing entry, such as `1O`, `12 ms` or `NaN`, and so not a heading. */
export const isSpoiltEntry = (cell: string): boolean =>
  MISSING.test(cell) ||
  NO_NUMBER.test(cell) ||
  isQuantity(cell) ||
  (/^[^\p{L}\p{N}]*\p{N}/u.test(cell) && !/\p{L}{3}/u.test(cell));
