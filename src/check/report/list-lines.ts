// Lists in a check's report. A failure can hang on the last digit of an entry, so numbers are written exactly. One that
// is too long for that is marked with ≈.

import { entryOf, lastOf, lengthOf, type Stretch, type Stretches } from "../../game/stretches.js";
import { decimalExponent, Exact, powerOfTen } from "../../support/exact/exact.js";
import { digitsToTellApart, showBare, showSize } from "../../support/exact/show.js";
import { counted, withCommas } from "../../support/plain-text.js";
import { hanging } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import { isShownExactly } from "./figures.js";

const MOST_STRETCHES = 4;
const MOST_SPELLED = 16n;
const LONGEST_SPELLED = 70;
const LONGEST_NUMBER = 48;

/** `12`, `0.25`, `1/3` or `1.5e-30`. Null where that would be too long to read. */
function exactly(value: Exact): string | null {
  const plain = String(value);
  const hasManyZeros = /^-?0\.0{5}|0{6}$/.test(plain) && !plain.includes("/");
  const exponent = hasManyZeros ? decimalExponent(value) : 0;
  const text = hasManyZeros ? `${value.div(powerOfTen(exponent))}e${exponent}` : plain;
  return text.length <= LONGEST_NUMBER ? text : null;
}

/** As `showSize`, but never rounded. */
export function exactSize(n: bigint): string {
  if (n < 10n ** 15n || isShownExactly(Exact.of(n))) return showSize(n);
  return String(n).length <= LONGEST_NUMBER ? withCommas(n) : `≈${showSize(n)}`;
}

/** Whether `listInBrief` gives all of this list, so that it can be typed in again. */
export const fitsInFull = (list: Stretches, most = MOST_STRETCHES): boolean =>
  list.length <= most &&
  list.every(
    ({ length, first, step }) =>
      exactly(first) && exactly(first.add(step)) && String(length).length <= LONGEST_NUMBER,
  );

/**
 * Writes a list for use in a sentence: `[0, 1, 1]`, or `[0 (999 times), 1]`. Past `most` stretches, it skips some.
 */
export function listInBrief(list: Stretches, most = MOST_STRETCHES): string {
  const skipped = list.length > most ? list.length - most + 1 : 0;
  const shown = list.toSpliced(1, skipped);
  const digits = digitsToTellApart(shown.map(({ first }) => first));
  const entry = (value: Exact): string => exactly(value) ?? `≈${showBare(value, digits)}`;
  const entries = (stretch: Stretch): string[] =>
    Array.from({ length: Number(stretch.length) }, (_, at) => entry(entryOf(stretch, BigInt(at))));

  const spelled = lengthOf(list) <= MOST_SPELLED && `[${list.flatMap(entries).join(", ")}]`;
  if (spelled && spelled.length <= LONGEST_SPELLED) return spelled;
  const words = (stretch: Stretch): string => {
    const [first, size] = [entry(stretch.first), exactSize(stretch.length)];
    if (stretch.step.sign() === 0) return stretch.length === 1n ? first : `${first} (${size} times)`;
    if (stretch.length <= 3n) return entries(stretch).join(", ");
    return `${first}, ${entry(entryOf(stretch, 1n))} … ${entry(lastOf(stretch))} (${size} entries)`;
  };
  const blank = skipped > 0 ? [`… ${counted(skipped, "more stretch", "more stretches")} …`] : [];
  return `[${shown
    .map(words)
    .toSpliced(1, 0, ...blank)
    .join(", ")}]`;
}

/** The whole list where it has at most so many stretches, and otherwise only its length. */
export const listOrLength = (list: Stretches, most = MOST_STRETCHES): string =>
  fitsInFull(list, most)
    ? `the list ${listInBrief(list, most)}`
    : `a list of ${exactSize(lengthOf(list))} entries`;

const MOST_STRETCHES_ON_LINES = 10;

/** Shows the list that a report is about, on indented lines of its own. */
export const listLines = (list: Stretches): Text[] =>
  hanging(
    "  ",
    listInBrief(list, MOST_STRETCHES_ON_LINES) +
      (fitsInFull(list, MOST_STRETCHES_ON_LINES) ? "" : " (cut short: --json has all of it)"),
  );
