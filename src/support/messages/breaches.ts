// A breach says how some entries are out of order or break the duel's promise (such as --min or --max). It is
// worded as a clause, which a fault, a refusal or a note puts into a sentence.
import { Exact } from "../exact/exact.js";
import { digitsToTellApart } from "../exact/show.js";
import { applyRow, entry, type MessageIn, type Numeral, number, TERMINAL, type Voice } from "./wording.js";

/** One entry of a list of length n. */
export interface EntryFacts {
  readonly n: Numeral;
  readonly index: Numeral;
  readonly value: Numeral;
}

/** Shows an entry with enough digits to tell its value from the value `beside`. */
export function entryWords({ n, index, value }: EntryFacts, beside = value): string {
  const digits = digitsToTellApart([value, beside].map(Exact.from));
  return `${entry(index, n)} = ${number(value, digits)}`;
}

const BREACHES = {
  "out-of-order": ({ before, after }: { before: EntryFacts; after: EntryFacts }) =>
    `${entryWords(before, after.value)} and ${entryWords(after, before.value)} are out of order`,
  negative: ({ entry }: { entry: EntryFacts }, { option }) =>
    `${entryWords(entry)} is negative, which only ${option("problem", "signed-sum")} allows`,
  "below-min": ({ entry, min }: { entry: EntryFacts; min: Numeral }, { option }) =>
    `${entryWords(entry, min)} is below ${option("min", number(min))}`,
  "above-max": ({ entry, max }: { entry: EntryFacts; max: Numeral }, { option }) =>
    `${entryWords(entry, max)} is above ${option("max", number(max))}`,
  "past-ratio": (
    { least, most, ratio }: { least: EntryFacts; most: EntryFacts; ratio: Numeral },
    { option },
  ) =>
    `${entryWords(least)} and ${entryWords(most)} are further apart than ${option("ratio", number(ratio))}`,
  "wrong-length": ({ length, n }: { length: Numeral; n: Numeral }) =>
    `it has ${number(length)} entries, not ${number(n)}`,
} satisfies Record<string, (facts: never, voice: Voice) => string>;

export type Breach = MessageIn<typeof BREACHES>;

export const breachWords = (breach: Breach, voice: Voice): string => applyRow(BREACHES, breach, voice);

/** Why an adversary's own two lists prove nothing. `list` is 1 for L1 and 2 for L2. */
export type PairFlaw = { readonly list: number } & (
  | { readonly breach: Breach }
  | { readonly disagreesAt: Numeral; readonly n: Numeral }
);

export function pairFlawWords(flaw: PairFlaw, voice = TERMINAL): string {
  if ("breach" in flaw) return `in L${flaw.list}, ${breachWords(flaw.breach, voice)}`;
  return `L${flaw.list} disagrees with the reply at ${entry(flaw.disagreesAt, flaw.n)}`;
}
