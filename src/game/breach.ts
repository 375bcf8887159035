// Whether replies, or a whole list, keep the order and the problem's promise.

import { byPosition } from "../core/envelope.js";
import { entryOf, lastOf, lengthOf, type Runs } from "../core/runs.js";
import type { Query, Settings, Transcript } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import { firstWhere } from "../exact/integer.js";
import { digitsToTellApart, showNumber, showPosition } from "../exact/show.js";
import { rulesOf } from "../problems/rules.js";

/** What is amiss among entries sorted by position, as a clause; null if nothing is. */
export function breachAmong(settings: Settings, sorted: Transcript): string | null {
  const { n, ratio, min, max } = settings;
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) return null;
  const entry = ({ index, value }: Query, beside: Exact = value): string =>
    `X[${showPosition(index, n)}] = ${showNumber(value, digitsToTellApart([value, beside]))}`;

  for (let at = 1; at < sorted.length; at++) {
    const before = sorted[at - 1]!;
    const after = sorted[at]!;
    if (before.value.gt(after.value)) {
      return `${entry(before, after.value)} and ${entry(after, before.value)} are out of order in a sorted list`;
    }
  }
  if (!rulesOf(settings).signed && first.value.sign() < 0) {
    return `${entry(first)} is negative, which only --problem signed-sum allows`;
  }
  if (min?.gt(first.value)) return `${entry(first, min)} is below --min ${showNumber(min)}`;
  if (max?.lt(last.value)) return `${entry(last, max)} is above --max ${showNumber(max)}`;
  const smallest = ratio && sorted.find(({ value }) => value.sign() > 0);
  if (smallest && last.value.gt(smallest.value.mul(ratio))) {
    return `${entry(smallest)} and ${entry(last)} are further apart than --ratio ${showNumber(ratio)}`;
  }
  return null;
}

/** The first reply that cannot stand beside those before it. Call it only where there is one. */
export function firstBreach(settings: Settings, queries: Transcript): { at: number; reason: string } {
  const breachUpTo = (at: number): string | null =>
    breachAmong(settings, byPosition(queries.slice(0, at + 1)));
  const at = firstWhere(queries.length, (index) => breachUpTo(index) !== null);
  return { at, reason: breachUpTo(at)! };
}

/** What keeps a list from being an input of this duel, as a clause; null if nothing does. */
export function breachInList(settings: Settings, list: Runs): string | null {
  const length = lengthOf(list);
  if (length !== settings.n) return `it has ${showNumber(length)} entries, not ${showNumber(settings.n)}`;
  // The ends of a run decide its order, and its least positive entry is its first or second.
  const corners: Query[] = [];
  let index = 1n;
  for (const run of list) {
    corners.push({ index, value: run.first });
    if (run.step.sign() !== 0) {
      corners.push(
        { index: index + 1n, value: entryOf(run, 1n) },
        { index: index + run.length - 1n, value: lastOf(run) },
      );
    }
    index += run.length;
  }
  return breachAmong(settings, corners);
}
