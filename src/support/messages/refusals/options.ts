// Refusals of an option's value, or of options that do not go together. An `option` is named in camel case.

import type { FormulaFlaw } from "../../exact/expression.js";
import { quote } from "../../plain-text.js";
import { formulaFlawWords } from "../formula-flaws.js";
import { type Numeral, number, says, size, type WordTable } from "../wording.js";

/** What a number may be required to be. Each phrase finishes "must be". */
const REQUIREMENTS = {
  positive: "above 0",
  share: "at least 0 and below 1",
  entry: "at least 0, since the sum problem has no negative entries",
  ratio: "at least 1, since it is x_max / x_min",
  size: "a whole number from 1 to 2^4096",
  epsilon: "from 1e-9 to 1e9",
  factor: "above 1, so that epsilon = d − 1 is from 1e-9 to 1e9",
  queries: "whole and at least 0, since it is a number of queries",
  trials: "a whole number from 1, and at most 100000",
  seconds: "a number of seconds above 0, and at most 1e9",
  multiple: "a multiple above 0, such as 3x, or a number",
};
export type Requirement = keyof typeof REQUIREMENTS;

type Given = { option: string; given: string };
type Formula = { option: string; formula: string };
type Point = { n: Numeral; epsilon: Numeral; ratio?: Numeral };

/** Why an option for reading a file would do nothing. */
export type UnreadSource = { source: "adversary" | "formula" } | { source: "npy" | "json"; file: string };

export const OPTION_REFUSALS = {
  "not-a-number": (facts: Given & { flaw: FormulaFlaw; example: string }, { option }) =>
    says(
      `${option(facts.option)} ${quote(facts.given)} is not a number: ${formulaFlawWords(facts.flaw)}`,
      `Write it like ${facts.example}`,
    ),
  "number-out-of-range": (facts: Given & { requirement: Requirement }, { option }) =>
    says(`${option(facts.option)} must be ${REQUIREMENTS[facts.requirement]}, not ${quote(facts.given)}`),
  /** `least` is the least value that the option takes. */
  "no-error-allowed": (facts: { option: string; least: string }, { option }) =>
    says(
      `${option(facts.option)} must be at least ${facts.least}, since every problem here allows some error`,
      "For an exact sum, use scan, which reads every entry",
      `For an exact search in the region problem, pass ${option(facts.option, facts.least)}, which allows no error while the count is below 10^9`,
    ),
  "not-a-count": (facts: Given & { least: number }, { option }) =>
    says(
      `${option(facts.option)} must be a whole number from ${facts.least} to 2^53 − 1, not ${quote(facts.given)}`,
    ),
  "comma-in-accuracy": (facts: Given, { option }) =>
    says(
      `${option(facts.option)} ${quote(facts.given)} has a comma`,
      "Use a point for decimals, and nothing for thousands",
    ),
  "not-a-choice": (facts: Given & { choices: readonly string[] }, { option }) =>
    says(`${option(facts.option)} is ${quote(facts.given)}`, `Give one of: ${facts.choices.join(", ")}`),
  "not-a-problem": (
    facts: { given: string; problems: readonly string[]; declared?: { as: string; file: string } },
    { option, path },
  ) =>
    says(
      `${facts.declared ? `The ${facts.declared.as} "problem" of ${path(facts.declared.file)}` : option("problem")} is ${quote(facts.given)}`,
      `The problems are ${facts.problems.join(", ")}`,
    ),
  "unplayable-list": ({ error }: { error: string | null }) =>
    says(
      `The list cannot be played: ${error ?? "it is empty"}`,
      "Give numbers, or runs of { length, first, step }",
    ),
  "series-length": (facts: { option: string; count: number; most: number }, { option }) =>
    says(`${option(facts.option)} has ${facts.count} values`, `Give from 1 to ${facts.most}`),
  "not-a-range": (facts: Given, { option }) =>
    says(
      `${option(facts.option)} ${quote(facts.given)} is not a range`,
      "Write its two ends, as in FROM..TO",
    ),
  "not-a-series": (facts: Given, { option }) =>
    says(
      `${option(facts.option)} ${quote(facts.given)} is not a list of values`,
      "Put one comma between values and none inside them, as in 1000,1e6",
    ),
  "d-and-epsilon": (_: object, { option }) =>
    says(
      `${option("d")} and ${option("epsilon")} set the same thing (d = 1 + epsilon)`,
      "Give only one of them",
    ),
  "option-of-other-problem": (facts: { option: string; owner: string; problem: string }, { option }) =>
    says(`${option(facts.option)} belongs to the ${facts.owner} problem, not ${facts.problem}`, [
      "Drop it",
      `pass ${option("problem", facts.owner)}`,
    ]),
  "two-promises": (_: object, { option }) =>
    says("A list carries one promise", [`Give ${option("ratio")}`, `${option("min")} and ${option("max")}`]),
  "min-above-max": ({ min, max }: { min: Numeral; max: Numeral }, { option }) =>
    says(`${option("min", number(min))} is above ${option("max", number(max))}`, "Swap them"),
  "no-whole-number": (_: object, { option }) =>
    says(`There is no whole number from ${option("min")} to ${option("max")}`, [
      "Widen them",
      `drop ${option("whole")}`,
    ]),
  "idle-reading-option": (facts: { option: string } & UnreadSource, { option, path }) => {
    const purpose = {
      adversary: () => `a file given to ${option("list")}`,
      formula: () => `a file, not for ${option("formula")}`,
      npy: () => `text, and ${"file" in facts && path(facts.file)} is a .npy file`,
      json: () => `a table, and ${"file" in facts && path(facts.file)} is JSON`,
    };
    return says(`${option(facts.option)} is for ${purpose[facts.source]()}`, "Drop it");
  },
  "list-and-adversary": ({ one, other }: { one: string; other: string }, { option }) =>
    says(
      `${option(one)} plays a fixed list in place of an adversary`,
      `Give ${option(one)} or ${option(other)}, not both`,
    ),
  "formula-needs-ratio": (facts: Formula, { option }) =>
    says(
      `${option(facts.option)} ${quote(facts.formula)} uses the ratio, but none is promised`,
      `Add ${option("ratio")}`,
    ),
  "claim-has-no-value": ({ at, ...facts }: Formula & { flaw: FormulaFlaw; at: Point | null }, { option }) => {
    const ratio = at?.ratio ? `, ratio = ${number(at.ratio)}` : "";
    const where = at ? ` at n = ${number(at.n)}, eps = ${number(at.epsilon)}${ratio}` : "";
    return says(
      `${option(facts.option)} ${quote(facts.formula)} has no value${where}: ${formulaFlawWords(facts.flaw)}`,
      "Write a formula in n, eps, d and ratio, such as '3*log(n+1)/eps'",
    );
  },
  "allows-no-query": ({ formula, n, epsilon }: { formula: string } & Point, { option }) =>
    says(
      `${option("maxQueries")} ${quote(formula)} allows no query at n = ${size(n)}, eps = ${number(epsilon)}, so nothing could pass`,
      "Add a constant, as in '4*log(n+1)/eps+4'",
    ),
} satisfies WordTable;
