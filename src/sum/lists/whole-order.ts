// A .npy file or a formula is read only where it is queried, so an unsorted one would give a false sum. If it
// can be read whole in about a second, its order is checked first. The limits count work, and not time.

import { Exact } from "../../support/exact/exact.js";
import { parseExpression } from "../../support/exact/expression.js";
import { type FormulaList, formulaReader } from "./formula-entries.js";
import { MOST_BYTES, type NpyList, readEach } from "./npy-entries.js";

const MOST_NPY_ENTRIES = 30_000_000;
/** A step is one operation on short numbers. Handling an entry takes a few, and an inexact function many. */
const MOST_STEPS = 16_000_000;
const STEPS_AN_ENTRY = 4;
const STEPS_A_ROOT = 20;
const STEPS_A_DOUBLE = 6;
const BITS_A_STEP = 64;

export function isQuickToRead(list: FormulaList | NpyList): boolean {
  const n = Number(list.n);
  if (list.kind === "npy") return n <= MOST_NPY_ENTRIES && n * list.stride <= MOST_BYTES;
  return n * STEPS_AN_ENTRY <= MOST_STEPS && n * stepsAnEntry(list) <= MOST_STEPS;
}

function stepsAnEntry(list: FormulaList): number {
  const { formula, n } = list;
  const read = formulaReader(list);
  const entry = parseExpression(formula, ["i", "n"]);
  const bits = [1n, (n + 1n) / 2n, n].map((position) => {
    // Where the formula has no value, `read` throws the refusal that says so.
    read(position);
    entry({ i: Exact.of(position), n: Exact.of(n) });
    return entry.work();
  });
  const count = (name: RegExp): number => formula.match(name)?.length ?? 0;
  const inexact =
    STEPS_A_ROOT * count(/sqrt/g) + STEPS_A_DOUBLE * count(/log|exp|pow|(\^|\*\*) *(\(|\d*\.)/g);
  return STEPS_AN_ENTRY + inexact + Math.max(...bits) / BITS_A_STEP;
}

/** The position of the first entry that is out of order with the one before it. Null if there is none. */
export const firstOutOfOrder = (list: FormulaList | NpyList, descends: boolean): bigint | null =>
  list.kind === "npy" ? firstFlawInFile(list, descends) : firstFlaw(list, descends);

function firstFlaw(list: FormulaList, descends: boolean): bigint | null {
  const read = formulaReader(list);
  let before = read(1n);
  for (let position = 2n; position <= list.n; position++) {
    const value = read(position);
    if (descends ? value.gt(before) : value.lt(before)) return position;
    before = value;
  }
  return null;
}

/** A NaN is in order with nothing, so it is found too. Reading it then gives a refusal of its own. */
function firstFlawInFile(list: NpyList, descends: boolean): bigint | null {
  let flaw: bigint | null = null;
  let before: number | bigint = 0;
  readEach(list, (number, position) => {
    if (position > 1 && !(descends ? number <= before : number >= before)) flaw = BigInt(position);
    before = number;
    return flaw === null;
  });
  return flaw;
}
