// The words for each stage of a check. A stage that has none here is a compile error.

import { counted } from "../../support/plain-text.js";
import type { CheckProgress } from "../driver.js";
import type { StageName } from "../stages.js";
import { showGiven } from "./figures.js";

/** A stage is named either by the lists it tries (singular and plural) or by what it is doing. */
type StageWords = { readonly one: string; readonly many: string } | { readonly doing: string };

const STAGE_WORDS: Record<StageName, StageWords> = {
  tiny: { one: "tiny list", many: "tiny lists" },
  gauntlet: { doing: "playing the adversaries" },
  "past-query-cap": { doing: "allowing it more queries" },
  generated: { one: "generated list", many: "generated lists" },
  fractions: { one: "list with fractions", many: "lists with fractions" },
  rescaled: { one: "list with very large or small values", many: "lists with very large or small values" },
  "one-step": { one: "list like [0, 0, 1, 1]", many: "lists like [0, 0, 1, 1]" },
  draws: { one: "random list from an adversary", many: "random lists from the adversaries" },
  "two-levels": {
    one: "random list that holds only two different values",
    many: "random lists that hold only two different values",
  },
  climb: {
    one: "list tuned to make the error grow",
    many: "lists tuned to make the error grow",
  },
  slopes: { one: "list that rises smoothly", many: "lists that rise smoothly" },
  turns: {
    one: "list that changes shape after the first reads",
    many: "lists that change shape after the first reads",
  },
  "beside-reads": {
    one: "list whose value changes beside a position that it read",
    many: "lists whose value changes beside a position that it read",
  },
  shrinking: { doing: "looking for a shorter list that it gets wrong" },
  "tiny-seeds": { one: "short list under another seed", many: "short lists under other seeds" },
  "failure-rate": { doing: "measuring the failure rate" },
  "second-call": { doing: "testing a second call to it" },
  clearest: { doing: "looking for a larger error" },
  lines: { doing: "testing whether a line of code explains its wrong answer" },
  cause: { doing: "finding the cause" },
};

export function progressWords({ epsilon, isGlance, stage, runs }: CheckProgress): string {
  const words = STAGE_WORDS[stage];
  return `${isGlance ? "a brief extra search for a failure at " : ""}ε = ${showGiven(epsilon)}, ${"doing" in words ? words.doing : `trying ${words.many}`} (${counted(runs, "run")} so far)`;
}

export function triedWords(stage: StageName, count: number): string {
  const words = STAGE_WORDS[stage];
  return `Tried ${"doing" in words ? `${counted(count, "list")} while ${words.doing}` : counted(count, words.one, words.many)}.`;
}
