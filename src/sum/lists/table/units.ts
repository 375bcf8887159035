// Numbers that carry a unit or a currency, such as `12 ms` or `$5`. A column may have one unit throughout,
// and its sum is then in that unit. Nothing is ever scaled, since K may mean 1000, 1024 or kelvin.

import { UsageError } from "../../../support/messages/errors.js";
import type { Note } from "../../../support/messages/notes.js";
import type { At, Restart } from "../../../support/messages/refusals/list-rows.js";
import { isNumeral } from "../numerals.js";

/** Before a number, only a currency is a unit. Other letters there make a label, such as `Q1`. */
const CURRENCY = String.raw`[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=\p{Zs})`;
const WORD = String.raw`[\p{L}\p{Sc}%‰°][\p{L}\p{Sc}/²³]*`;
const WITH_UNIT = new RegExp(
  String.raw`^([-+−]?)(?:(${CURRENCY})\p{Zs}?)?([-+−]?[.,]?\d(?:.*\d)?)\p{Zs}*(${WORD})?$`,
  "u",
);
const LONGEST_CELL = 100;

/** Sizes, times, metric units and money. With this list, `7 MB` is a number with a unit and `7 pears` is not. */
const COMMON_UNIT =
  /^(?:[kKMGTP]i?[Bb]?|B|[nuµμmck]?[smg]|h|hrs?|(?:sec|second|min|minute|hour|day|week|month|year|byte|mile|lb)s?|oz|ft|mi|[kMG]?(?:Hz|W|Wh|bps)|m?[lL]|[%‰]|.*[\p{Sc}°].*|USD|EUR|GBP)$/u;

const MULTIPLIER =
  /^(?:(?:dozen|hundred|thousand|lakh|crore)s?|(?:[mb]|tr)illi(?:on|ard)\p{L}*|tsd|mio|mrd|[mb]l?n)\.?$/iu;

export const isCommonUnit = (word: string): boolean => COMMON_UNIT.test(word) || MULTIPLIER.test(word);
export const hasCommonUnit = (cell: string): boolean => isCommonUnit(splitUnit(cell)?.unit ?? "");

export interface Measured {
  readonly numeral: string;
  /** What stands before and after the number. In `$5M` it is `$M`. */
  readonly unit: string;
}

/** Null unless the cell is a number with a unit. */
export function splitUnit(cell: string): Measured | null {
  const [, sign, before = "", digits, after = ""] =
    (cell.length < LONGEST_CELL && WITH_UNIT.exec(cell)) || [];
  if (before === "" && after === "") return null;
  if (/^[A-Z]{3}$/.test(before) && !Intl.supportedValuesOf("currency").includes(before)) return null;
  const numeral = `${sign}${digits}`;
  // Unicode has two signs for micro, which look alike.
  return isNumeral(numeral) ? { numeral, unit: (before + after).replace("µ", "μ") } : null;
}

/**
 * Finds the cells of a column that are numbers with a unit. The unit must be a common one, or the one that most cells
 * have. Gives no cells unless those found fill most of the column's `rows`.
 */
export function measuredCells(cells: readonly string[], rows: number): Map<string, string> {
  const all = cells.flatMap((cell) => {
    const measured = splitUnit(cell);
    return measured ? { cell, ...measured } : [];
  });
  // If more than half of the cells share a unit, it is the middle one of the sorted units.
  const usual = all.length > 1 && all.map(({ unit }) => unit).sort()[all.length >> 1];
  const kept = all.filter(({ unit }) => unit === usual || isCommonUnit(unit));
  return new Map(kept.length * 2 > rows ? kept.map(({ cell, numeral }) => [cell, numeral]) : []);
}

/**
 * Takes the unit off a column's entries, and adds a note. It refuses a column that mixes units, or in which only some
 * entries have one. A cell that is no number at all is left for the caller to refuse.
 */
export function withoutUnit(
  cells: readonly string[],
  whereIs: (at: number) => At & Restart & { mayBeNames?: boolean },
): { numerals: readonly string[]; notes: Note[] } {
  const [first = ""] = cells;
  const model = splitUnit(first);
  if (model === null) return { numerals: cells, notes: [] };
  const numerals = cells.map((cell, at) => {
    const measured = splitUnit(cell);
    if (measured?.unit === model.unit) return measured.numeral;
    if (measured === null && !isNumeral(cell)) return cell;
    // If one cell has a unit and the other has none, the refusal names the cell with the unit.
    const [odd, other] = measured ? [at, 0] : [0, at];
    throw new UsageError({ kind: "units-differ", ...whereIs(odd), cell: cells[odd]!, other: cells[other]! });
  });
  return { numerals, notes: [{ kind: "shared-unit", cell: first, ...model }] };
}
