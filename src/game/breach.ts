// Finds breaches: replies or lists that are out of order or break a promise such as --min or --ratio.

import { firstWhere } from "../support/exact/integer.js";
import type { Breach, EntryFacts } from "../support/messages/breaches.js";
import { byPosition } from "./envelope.js";
import { rulesOf } from "./problems/rules.js";
import { entryOf, lastOf, lengthOf, type Stretches } from "./stretches.js";
import type { Query, Settings, Transcript } from "./types.js";

export const entryFacts = (n: bigint, { index, value }: Query): EntryFacts => ({
  n: String(n),
  index: String(index),
  value: String(value),
});

/** Finds a rule that these entries, sorted by position, break. Gives null if they break none. */
export function breachAmong(settings: Settings, sorted: Transcript): Breach | null {
  const { n, ratio, min, max } = settings;
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) return null;
  const facts = (query: Query): EntryFacts => entryFacts(n, query);

  for (let at = 1; at < sorted.length; at++) {
    const before = sorted[at - 1]!;
    const after = sorted[at]!;
    if (before.value.gt(after.value))
      return { kind: "out-of-order", before: facts(before), after: facts(after) };
  }
  if (!rulesOf(settings).signed && first.value.sign() < 0) return { kind: "negative", entry: facts(first) };
  if (min?.gt(first.value)) return { kind: "below-min", entry: facts(first), min: String(min) };
  if (max?.lt(last.value)) return { kind: "above-max", entry: facts(last), max: String(max) };
  const smallest = ratio && sorted.find(({ value }) => value.sign() > 0);
  if (smallest && last.value.gt(smallest.value.mul(ratio)))
    return { kind: "past-ratio", least: facts(smallest), most: facts(last), ratio: String(ratio) };
  return null;
}

/** Finds the first reply that breaks a rule, given the replies before it. There must be such a reply. */
export function firstBreach(settings: Settings, queries: Transcript): { at: number; breach: Breach } {
  const breachUpTo = (at: number): Breach | null =>
    breachAmong(settings, byPosition(queries.slice(0, at + 1)));
  const at = firstWhere(queries.length, (index) => breachUpTo(index) !== null);
  return { at, breach: breachUpTo(at)! };
}

/** Finds a rule that keeps a whole list from being an input of this duel. Gives null if it is one. */
export function breachInList(settings: Settings, list: Stretches): Breach | null {
  const length = lengthOf(list);
  if (length !== settings.n) return { kind: "wrong-length", length: String(length), n: String(settings.n) };
  // Three entries of each stretch are enough to check. Its ends show whether it is in order, and its least
  // positive entry, which --ratio needs, is its first or second.
  const corners: Query[] = [];
  let index = 1n;
  for (const stretch of list) {
    corners.push({ index, value: stretch.first });
    if (stretch.step.sign() !== 0) {
      corners.push(
        { index: index + 1n, value: entryOf(stretch, 1n) },
        { index: index + stretch.length - 1n, value: lastOf(stretch) },
      );
    }
    index += stretch.length;
  }
  return breachAmong(settings, corners);
}
