// Refusals of a fixed list's entries, such as for their order, and of its formula.

import { Exact } from "../../exact/exact.js";
import type { FormulaFlaw } from "../../exact/expression.js";
import { digitsToTellApart, showBare } from "../../exact/show.js";
import { quote } from "../../plain-text.js";
import { type Breach, breachWords } from "../breaches.js";
import { type ListPlace, type Spot, spotWords, where } from "../file-notes.js";
import { formulaFlawWords } from "../formula-flaws.js";
import { type Note, noteWords } from "../notes.js";
import { type Numeral, number, type Remedy, says, type Voice, type WordTable } from "../wording.js";
import { LIST_FILE_REFUSALS } from "./list-files.js";
import { LIST_ROW_REFUSALS } from "./list-rows.js";

type At = { place: ListPlace };

/** How a list was given, which decides how it can be put in order. A "long-npy" is too long for --sort. */
export type ListSource = "stretches" | "formula" | "npy" | "long-npy";

function sortRemedy(source: ListSource, { option }: Voice): Remedy {
  if (source === "formula")
    return "Give a formula that never falls as i grows. To reverse one, write (n+1-i) for i";
  return `Save it sorted, least first${source === "npy" ? `, or pass ${option("sort")}` : ""}`;
}

function apart(one: Numeral, other: Numeral): string[] {
  const digits = digitsToTellApart([one, other].map(Exact.from));
  return [number(one, digits), number(other, digits)];
}

type Entry = { index: Numeral; value: Numeral };

const ENTRIES = {
  "npy-not-finite": ({ place, value, canSkip }: At & { value: string; canSkip: boolean }, voice) =>
    says(
      `${where(place, voice)}: ${value} is not a finite number`,
      canSkip
        ? ["Fix it", `pass ${voice.option("skipMissing")} to leave out such entries`]
        : "Fix or remove it",
    ),
  "not-sorted": (
    facts: At & { value: Numeral; before: Numeral; beforeAt: Spot; descends: boolean; header?: Note },
    voice,
  ) => {
    const [value, before] = apart(facts.value, facts.before);
    const sort = voice.option("sort");
    return says(
      `${where(facts.place, voice)}: ${value} follows ${before} (${spotWords(facts.beforeAt)}), so the list is ${facts.descends ? "descending, not sorted least first" : "not sorted"}`,
      facts.header ? `${noteWords(facts.header, voice)} If not, pass ${sort}` : `Pass ${sort} to sort it`,
    );
  },
  "runs-not-sorted": ({ place, overlap }: At & { overlap: boolean }, voice) =>
    says(
      `${where(place, voice)}: it is below the one before, so the list is not sorted`,
      overlap
        ? "Split the stretches where they overlap, and put them in order"
        : `Pass ${voice.option("sort")} to sort it`,
    ),
  "list-breaks-promise": (facts: { place: ListPlace | null; breach: Breach; source: ListSource }, voice) =>
    says(
      `${facts.place ? `${where(facts.place, voice)}: the` : "The"} list does not fit this duel: ${breachWords(facts.breach, voice)}`,
      facts.breach.kind === "out-of-order"
        ? sortRemedy(facts.source, voice)
        : ["Fix the list", "change the flag"],
    ),
  "sum-of-negative": ({ place, value }: { place: ListPlace | null; value: Numeral }, voice) =>
    says(
      `${place ? where(place, voice) : "Entry 1"}: ${number(value)} is negative, and no method can approximate such a sum without reading every entry`,
      "Fix or remove the negative entries",
    ),
  "reads-out-of-order": (
    facts: At & { one: Entry; other: Entry; descends: boolean; source: ListSource },
    voice,
  ) => {
    const [one, other] = apart(facts.one.value, facts.other.value);
    return says(
      `${where(facts.place, voice)}: X[${showBare(Exact.from(facts.one.index), 30)}] = ${one} and X[${showBare(Exact.from(facts.other.index), 30)}] = ${other} are out of order${facts.descends ? " in a list that descends" : ""}`,
      facts.source === "formula"
        ? "Give a formula that never falls as i grows, or never rises"
        : sortRemedy(facts.source, voice),
    );
  },
  /** `i` is null where the formula cannot be read at all. */
  "bad-list-formula": (
    { formula, i, flaw }: { formula: string; i: Numeral | null; flaw: FormulaFlaw },
    voice,
  ) =>
    says(
      `${voice.option("formula", quote(formula))} ${i === null ? "cannot be read" : `has no value at i = ${number(i, 30)}`}: ${formulaFlawWords(flaw)}`,
      "Write entry i, for i from 1 to n, like 'i*i'",
    ),
} satisfies WordTable;

export const LIST_REFUSALS = { ...LIST_FILE_REFUSALS, ...LIST_ROW_REFUSALS, ...ENTRIES };
