// The words for each stage of a check. A stage that has none here is a compile error.
import { counted } from "../../base/text.js";
import { showNumber } from "../../exact/show.js";
import type { CheckProgress } from "../../lab/check/driver.js";
import type { StageName } from "../../lab/check/stages.js";

/** A stage is named either by the lists it tries (singular and plural) or by what it is doing. */
type StageWords = { readonly one: string; readonly many: string } | { readonly doing: string };

const STAGE_WORDS: Record<StageName, StageWords> = {
  tiny: { one: "tiny list", many: "tiny lists" },
  gauntlet: { doing: "duels against the adversaries" },
  "past-query-cap": { doing: "looking past the query limit" },
  generated: { one: "generated list", many: "generated lists" },
  fractions: { one: "list with fractions", many: "lists with fractions" },
  rescaled: { one: "list at another scale of value", many: "lists at other scales of value" },
  "one-step": { one: "list with one step", many: "lists with one step" },
  draws: { one: "random list from an adversary", many: "random lists from the adversaries" },
  "two-levels": { one: "list of two levels", many: "lists of two levels" },
  "many-levels": { one: "list of many levels", many: "lists of many levels" },
  slopes: { one: "smooth curve", many: "smooth curves" },
  turns: {
    one: "list that changes shape after the first reads",
    many: "lists that change shape after the first reads",
  },
  "beside-reads": {
    one: "list with a step beside a position that it read",
    many: "lists with a step beside a position that it read",
  },
  shrinking: { doing: "shrinking" },
  "tiny-seeds": { one: "short list under another seed", many: "short lists under other seeds" },
  "failure-rate": { doing: "measuring the failure rate" },
  "second-call": { doing: "calling it twice" },
  clearest: { doing: "looking for a clearer miss" },
  lines: { doing: "comparing the lines that run" },
  cause: { doing: "finding the cause" },
};

export function progressWords({ epsilon, isGlance, stage, plays }: CheckProgress): string {
  const words = STAGE_WORDS[stage];
  return `${isGlance ? "a glance at " : ""}ε = ${showNumber(epsilon)}, ${"doing" in words ? words.doing : words.many}, run ${plays}`;
}

export function triedWords(stage: StageName, count: number): string {
  const words = STAGE_WORDS[stage];
  return `Tried ${"doing" in words ? `${counted(count, "list")} in ${words.doing}` : counted(count, words.one, words.many)}.`;
}
