import { factorBetween } from "../game/envelope.js";
import { type Exact, roundDown } from "../support/exact/exact.js";
import { digitsToTellApart, showFactor, showNumber } from "../support/exact/show.js";
import { noteWords } from "../support/messages/notes.js";
import { counted, countQueries, withCommas } from "../support/plain-text.js";
import { bullets, hanging, paragraphs } from "../support/text/layout.js";
import type { ReadList } from "./lists/read-list.js";
import type { ListSum } from "./sum-list.js";

const MOST_DIGITS = 40;

export function sumReport({ label, notes }: ReadList, sum: ListSum): string {
  const { n, estimate, low, high, worstFactor, queries, exact, method, epsilon, budget } = sum;
  const digits = Math.max(digitsToTellApart([low, estimate, high]), wholeDigits(high));
  // Rounded outward, so that the range as printed still holds the sum.
  const [from, to] = [roundDown(low, digits), roundDown(high.neg(), digits).neg()];
  const goal = [epsilon && `ε = ${showNumber(epsilon, 12)}`, budget && `budget ${withCommas(budget)}`];
  const worst = worstFactor && !low.eq(high) ? `, off by at most ${showFactor(worstFactor)}` : "";
  return paragraphs(
    [
      ...hanging("  list      ", `${label} · n = ${showNumber(n)}`),
      ...hanging("  estimate  ", `${showNumber(estimate, digits)}${worst}`),
      ...hanging(
        "  range     ",
        low.eq(high)
          ? `the sum is ${inFull(low)}`
          : `the sum lies from ${showNumber(from, digits)} to ${showNumber(to, digits)}`,
      ),
      ...hanging(
        "  read      ",
        `${counted(queries, "entry", "entries")} of ${showNumber(n)} · ${[`method ${method}`, ...goal].filter(Boolean).join(" · ")}`,
      ),
      ...(exact ? hanging("  exact     ", `${inFull(exact)}${missWords(estimate, exact)}`) : []),
    ],
    bullets([...notes.map((note) => noteWords(note)), ...sumCaveats(sum)]),
  );
}

/** Notes on how the list was read, and on anything that weakens the result. */
export function sumCaveats({
  descending,
  orderChecked,
  queries,
  budget,
  epsilon,
  worstFactor,
}: ListSum): string[] {
  const fellShort = epsilon && budget === queries && !worstFactor?.le(epsilon.add(1n));
  return [
    descending && "The list descends, so it was read from its other end.",
    fellShort &&
      `The budget of ${countQueries(queries)} ran out before ε = ${showNumber(epsilon, 12)} was reached. The range holds all the same.`,
    !orderChecked &&
      "Only the entries read, and the two ends, were checked for order. The range holds if the rest are sorted too.",
  ].filter((sentence) => typeof sentence === "string");
}

/** The digits before the point, where a number is short enough to be spelled out. */
const wholeDigits = (value: Exact): number => (value.lt("1e13") ? String(value.floor()).length : 0);

function inFull(value: Exact): string {
  const isShort = roundDown(value, MOST_DIGITS).eq(value);
  return isShort ? showNumber(value, MOST_DIGITS) : `about ${showNumber(value, 15)}`;
}

function missWords(estimate: Exact, exact: Exact): string {
  const factor = factorBetween(estimate, exact);
  if (factor === null || factor.eq(1n)) return "";
  return `, so the estimate is ${showFactor(factor)} too ${estimate.lt(exact) ? "low" : "high"}`;
}
