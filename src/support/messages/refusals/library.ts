// Refusals of the library's own functions, and of `experiment`, which times one of them. `given` is a value as
// `describeValue` shows it.
import { counted, countQueries, quote, withCommas } from "../../plain-text.js";
import { type Breach, breachWords } from "../breaches.js";
import { type Numeral, position as positionWords, says, size, type WordTable } from "../wording.js";

/** What each argument of the functions that sum a user's data must be. */
const ARGUMENTS = {
  n: "a whole number from 0 to 2^53 − 1",
  epsilon: "a number from 1e-9 to 1e9, such as 0.01",
  threshold: "a finite number above 0",
  budget: "a whole number of at least 1",
  rounds: "a whole number of at least 1",
  signal: "an AbortSignal, such as a controller's .signal",
};

/** What each argument of `envelope`, and each part of one, must be. */
export const ARGUMENTS_OF_ENVELOPE = {
  settings: "its settings to be an object, such as { ...parameters, n: list.n }",
  n: "settings.n to be the list's length, as in { ...parameters, n: list.n }",
  threshold: "settings.threshold to be a number above 0",
  ratio: "settings.ratio to be a number of at least 1",
  min: "settings.min to be a number of at least 0",
  max: "settings.max to be a number of at least 0",
  transcript: "its transcript to be an array of { index, value }, or a Map from positions to entries",
  read: "each item of its transcript to be { index, value } or [index, value]",
  index: "each index to be a whole number from 1 to n",
  value: "each value to be a finite number",
};

type Entry = { position: number; value: number };

export const LIBRARY_REFUSALS = {
  "options-not-an-object": ({ caller, known }: { caller: string; known: readonly string[] }) =>
    says(`The options of ${caller} must be an object, with any of: ${known.join(", ")}`),
  "unknown-option": ({ caller, name, known }: { caller: string; name: string; known: readonly string[] }) =>
    says(`${caller} has no option ${quote(name)}`, `It has: ${known.join(", ")}`),
  "bad-argument": ({ name, given }: { name: keyof typeof ARGUMENTS; given: string }) =>
    says(`${name} must be ${ARGUMENTS[name]}, not ${given}`),
  "bad-envelope-argument": ({ name, given }: { name: keyof typeof ARGUMENTS_OF_ENVELOPE; given: string }) =>
    says(`envelope needs ${ARGUMENTS_OF_ENVELOPE[name]}, but was given ${given}`),
  "two-values-at-position": (facts: { index: Numeral; n: Numeral; values: readonly Numeral[] }) =>
    says(
      `The transcript gives X[${positionWords(facts.index, facts.n)}] two values, ${facts.values.join(" and ")}`,
      "Give each position one",
    ),
  "no-list-agrees": ({ breach }: { breach: Breach }, voice) =>
    says(
      `No list agrees with the transcript, since ${breachWords(breach, voice)}`,
      "Give envelope the entries as they were read, with positions from 1",
    ),
  "unknown-method": ({ given, methods }: { given: string; methods: readonly string[] }) =>
    says(`There is no method ${given}`, `The methods are ${methods.join(", ")}`),
  "not-a-list": ({ given }: { given: string }) =>
    says(`${given} is not a list`, "Give an array, a typed array or a function"),
  "function-needs-n": () => says("A function has no length", "Give n, the number of entries"),
  "n-past-array": ({ n, length }: { n: number; length: number }) =>
    says(`n is ${n}, but the array has ${length} entries`, "Leave n out"),
  "entry-not-finite": ({ position, given }: { position: number; given: string }) =>
    says(`The entry at position ${position} is ${given}`, "Every entry must be a finite number"),
  "entry-negative": ({ position, value }: Entry) =>
    says(`The entry at position ${position} is negative: ${value}`, "Every entry must be at least 0"),
  "entries-out-of-order": ({ left, right }: { left: Entry; right: Entry }) =>
    says(
      `The list is not sorted: ${left.value} at position ${left.position} and ${right.value} at position ${right.position} are out of order`,
      "Sort it, least first",
    ),
  "sum-overflows": () =>
    says("The sum overflows: it is past the largest double, 1.8e308", "Scale the entries down"),
  "no-stopping-rule": ({ caller }: { caller: string }) =>
    says(`${caller} needs to know when to stop`, "Give { epsilon: 0.01 } or { budget: 100 }"),
  "bracket-limit": ({ limit }: { limit: number }) =>
    says(`bracket stops at ${countQueries(limit)}`, [
      "Use a larger epsilon",
      "a smaller budget",
      "the default method with no budget",
    ]),
  "async-limit": ({ limit }: { limit: number }) =>
    says(`sumRangeAsync stops at ${countQueries(limit)}, and this needs more`, [
      "Use a larger epsilon",
      "more rounds",
      "a budget within that",
    ]),
  "one-round-too-coarse": () =>
    says("The entries are too near the limits of a double for one round to reach epsilon", [
      "Scale them",
      "allow 2 rounds",
    ]),
  "get-many-not-a-function": ({ given }: { given: string }) =>
    says(`${given} is not a function`, [
      "Give one from positions to their entries",
      "use sumRange for an array",
    ]),
  /** `given` is a count where the function gave an array of the wrong length. */
  "get-many-wrong-count": ({ given, asked }: { given: string | number; asked: number }) =>
    says(
      `getMany gave ${typeof given === "number" ? counted(given, "value") : given} for ${counted(asked, "position")}`,
      "It must give an array with one entry for each, in the same order",
      "Positions run from 1 to n",
    ),
  "experiment-too-long": ({ n, largest }: { n: Numeral; largest: Numeral }, { option }) =>
    says(
      `The plain loop adds every entry, and at n = ${size(n)} it would take too long`,
      `Give ${option("n")} up to ${size(largest)}`,
      `For the queries at any n, use sumduel sweep fu ${option("formula", "i")}`,
    ),
  "experiment-too-fine": (facts: { regions: number; most: number; values: number }, { option }) =>
    says(
      `fu would take too long: it would add up about ${counted(facts.regions, "region")} in each round, and the limit is ${withCommas(facts.most)}`,
      [
        `Use a larger ${option("epsilon")}`,
        facts.values > 1 && "fewer values of it",
        `a smaller ${option("n")}`,
      ],
    ),
} satisfies WordTable;
