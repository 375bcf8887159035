import { factorBetween, worstFactorOf } from "../game/envelope.js";
import { decimalExponent, Exact, roundDown } from "../support/exact/exact.js";
import { digitsToTellApart, showFactor, showNumber, showRounded } from "../support/exact/show.js";
import { noteWords } from "../support/messages/notes.js";
import { counted, countQueries, withCommas } from "../support/plain-text.js";
import { bullets, hanging, paragraphs } from "../support/text/layout.js";
import type { ReadList } from "./lists/read-list.js";
import type { ListSum } from "./sum-list.js";

const MOST_DIGITS = 40;

export function sumReport(read: ReadList, sum: ListSum): string {
  const { n, low, high, queries, exact, method, epsilon, budget } = sum;
  const digits = digitsOf(sum);
  // The factors are those of the estimate as it is printed.
  const estimate = roundDown(sum.estimate, digits);
  const factor = worstFactorOf(estimate, low, high);
  const worst = factor && !factor.eq(1n) ? `, off by at most ${factorAtMost(factor)}` : "";
  const range = low.eq(high)
    ? `is ${inFull(low)}`
    : `lies from ${showRounded(low, "down", digits)} to ${showRounded(high, "up", digits)}`;
  const ifSorted = sum.ifSorted ? ", if sorted" : "";
  const goal = [epsilon && `ε = ${inFull(epsilon)}`, budget && `budget ${withCommas(budget)}`];
  const length = inFull(Exact.of(n), 13);
  return paragraphs(
    [
      ...hanging("  list      ", `${read.label} · n = ${length}`),
      ...hanging("  estimate  ", `${showNumber(estimate, digits)}${worst}${ifSorted}`),
      ...hanging("  range     ", `the sum ${range}${ifSorted}`),
      ...hanging(
        "  read      ",
        `${counted(queries, "entry", "entries")} of ${length} · ${[`method ${method}`, ...goal].filter(Boolean).join(" · ")}`,
      ),
      ...(exact ? hanging("  exact     ", `${inFull(exact)}${missWords(estimate, exact)}`) : []),
    ],
    bullets(sumNotes(read, sum)),
  );
}

/** Notes on how the list was read, and on anything that weakens the result. */
export function sumNotes({ notes }: ReadList, sum: ListSum): string[] {
  const { descending, ifSorted, queries, budget, epsilon, worstFactor } = sum;
  const fellShort = epsilon && budget === queries && !worstFactor?.le(epsilon.add(1n));
  return [
    ...notes.filter(({ kind }) => kind !== "if-sorted" || ifSorted).map((note) => noteWords(note)),
    descending && "The list descends, so it was read from its other end.",
    fellShort &&
      `The budget of ${countQueries(queries)} ran out before ε = ${inFull(epsilon)} was reached. The range holds all the same.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** Enough digits to tell the figures apart, and to keep the printed estimate as good as was asked. */
function digitsOf({ low, estimate, high, epsilon }: ListSum): number {
  const fits = (value: Exact): boolean =>
    epsilon !== null && (worstFactorOf(value, low, high)?.le(epsilon.add(1n)) ?? false);
  const wholeDigits = high.lt("1e13") ? String(high.floor()).length : 0;
  const isShort = low.eq(high) && roundDown(estimate, MOST_DIGITS).eq(estimate);
  let digits = isShort ? MOST_DIGITS : Math.max(digitsToTellApart([low, estimate, high]), wholeDigits);
  while (digits < 20 && fits(estimate) && !fits(roundDown(estimate, digits))) digits++;
  return digits;
}

/** A number exactly, if it has at most `digits` digits or is a power of two. Otherwise it is marked as rounded. */
function inFull(value: Exact, digits = MOST_DIGITS): string {
  const isPowerOfTwo = value.isWhole() && (value.floor() & (value.floor() - 1n)) === 0n;
  const isExact = isPowerOfTwo || roundDown(value, digits).eq(value);
  return isExact ? showNumber(value, digits) : `about ${showNumber(value, Math.min(digits, 15))}`;
}

/** A factor above 1, rounded up to three digits of its excess. */
function factorAtMost(factor: Exact): string {
  const excess = factor.sub(1n);
  const zeros = Math.max(0, -decimalExponent(excess) - 1);
  return zeros > 5 ? `(1+${showRounded(excess, "up", 2)})×` : `${showRounded(factor, "up", 4 + zeros)}×`;
}

function missWords(estimate: Exact, exact: Exact): string {
  const factor = factorBetween(estimate, exact);
  if (factor === null || factor.eq(1n)) return "";
  return `, so the estimate is about ${showFactor(factor)} too ${estimate.lt(exact) ? "low" : "high"}`;
}
