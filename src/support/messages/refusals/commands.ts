// Refusals that belong to one command, or to one screen.

import type { FormulaFlaw } from "../../exact/expression.js";
import { countQueries, quote } from "../../plain-text.js";
import { type Breach, breachWords } from "../breaches.js";
import { type Fault, faultWords, type Role } from "../faults.js";
import { formulaFlawWords } from "../formula-flaws.js";
import { entry, type Numeral, position, says, size, type WordTable } from "../wording.js";

const LONG_RANGES = { n: "1e3..1e15", epsilon: "0.5..0.001", ratio: "2..2^256" };

const OF_COMMANDS = {
  "no-algorithm-named": (_: object, { option }) =>
    says(`Name an algorithm: a built-in (see sumduel list), a file, or ${option("exec", '"command"')}`),
  "exec-and-algorithm": (_: object, { option }) =>
    says(`${option("exec")} stands in place of the algorithm`, "Give one or the other"),
  "save-with-many": (_: object, { option }) =>
    says(`${option("save")} writes one certificate`, [
      "Check one algorithm",
      `use ${option("json")}, which holds them all`,
    ]),
  "no-submission": ({ folder, extensions }: { folder: string; extensions: string }, { path }) =>
    says(
      `${path(folder)} holds no submission`,
      `Put a source file (${extensions}) or a subfolder in it for each, and unpack any archive`,
    ),
  "grader-ended": ({ submission, how }: { submission: string; how: string }, { path }) =>
    says(`The process that checked ${path(submission)} ended early (${how})`, "Check it alone"),
  "grader-bug": ({ submission, error }: { submission: string; error: string }, { path }) =>
    says(`${path(submission)} was not checked: ${error}. This is a bug in sumduel`, "Please report it"),
  "no-such-lesson": ({ given, lessons }: { given: string; lessons: readonly string[] }) =>
    says(`There is no lesson ${quote(given)}`, [`Give one of ${lessons.join(", ")}`, "none for all of them"]),
  "no-starter-for-file": (facts: { role: Role; file: string; extensions: readonly string[] }, { path }) =>
    says(
      `There is no starter ${facts.role} for ${path(facts.file)}`,
      `End the name with one of: ${facts.extensions.join(" ")}`,
    ),
  "no-starter-for-problem": ({ role, problem }: { role: Role; problem: string }, { option }) =>
    says(`There is no starter ${role} for ${problem}`, `Drop ${option("problem")}, and adapt that one`),
  "needs-terminal": () =>
    says(
      "play needs a terminal, for both its keys and its screen",
      "Run it in one, with no pipe or redirection",
      "To play from a script, use sumduel duel --exec",
    ),
  "algorithm-in-own-seat": (facts: { option: string | null }, { option }) =>
    says(
      `You are the algorithm here, so ${facts.option === null ? "no other can be named" : `${option(facts.option)} has no use`}`,
      `Add ${option("as", "adversary")} to give the replies to an algorithm`,
    ),
  "adversary-in-own-seat": (facts: { option: string }, { option }) =>
    says(`You give the replies here, so ${option(facts.option)} has no use`, [
      "Drop it",
      `drop ${option("as", "adversary")}`,
    ]),
  "option-with-certificate": (facts: { option: string }, { option }) =>
    says(`A certificate holds a duel that is over, so ${option(facts.option)} cannot change it`, "Drop it"),
  "no-list-named": (_: object, { option }) =>
    says(`Name a list: a file, - for stdin, or ${option("formula", "'i*i'")} ${option("n", "1e12")}`),
  "formula-and-file": (_: object, { option }) =>
    says(`${option("formula")} stands in place of the file`, "Give one or the other"),
  "n-with-file": (_: object, { option }) =>
    says(`${option("n")} is for ${option("formula")}: a file has its own length`, "Drop it"),
  "no-such-method": ({ given, methods }: { given: string; methods: readonly string[] }, { option }) =>
    says(`There is no method ${quote(given)}`, `Give ${option("method")} one of: ${methods.join(", ")}`),
  "method-takes-no-budget": ({ method }: { method: string }, { option }) =>
    says(
      `Only bracket can stop at a budget, and ${method} cannot`,
      `Drop ${option("budget")} or ${option("method")}`,
    ),
  "sum-needs-too-many": (
    facts: { method: string; limit: number; longNumbers: boolean; readsAll: boolean },
    { option },
  ) =>
    says(
      `${facts.method} needs more than the limit of ${countQueries(facts.limit)}${facts.longNumbers ? " for numbers this long" : ""}`,
      [
        `Pass ${option("method", "bracket")} ${option("budget", 1000)} for the best range that so many queries give`,
        !facts.readsAll && `use a larger ${option("epsilon")}`,
      ],
    ),
  "sweep-needs-algorithm": () => says("A sweep needs an algorithm", "Name at least one"),
  "two-axes": ({ one, other }: { one: string; other: string }) =>
    says(
      `A sweep varies one setting, but both ${one} and ${other} have several values`,
      "Give one of them a single value",
    ),
  "growth-needs-range": ({ vary, fewest }: { vary: keyof typeof LONG_RANGES; fewest: number }, { option }) =>
    says(
      `These values cannot show growth. That takes ${fewest} or more, and the last must be the square of the first or beyond`,
      `Give a range such as ${option(vary, LONG_RANGES[vary])}`,
    ),
  "growth-not-positive": ({ formula, over }: { formula: string; over: string }) =>
    says(
      `${quote(formula)} is not positive at the hardest value of ${over}, so no multiple of it bounds the queries`,
      "Give a formula that is, such as O(1 + log(ratio)) or O(log(1/eps))",
    ),
  "rate-without-trials": (_: object, { option }) =>
    says(
      `${option("failureRate")} is the share of trials that may fail`,
      `Add ${option("trials")}, as in ${option("trials", 100)}`,
    ),
  "trials-with-adaptive": ({ adversary }: { adversary: string }, { option, path }) =>
    says(
      `${option("trials")} needs one fixed list, but ${path(adversary)} is adaptive: it builds another list for each seed`,
      `Use ${option("vs", "harmonic")}, cells or classes, an adversary with value(i) or draw(random), ${option("list", "FILE")} or ${option("formula")}`,
    ),
  "trials-with-changing-list": (_: object, { option }) =>
    says(
      `${option("trials")} needs one fixed list, but this adversary's values change with the seed or the order of the queries`,
      ["Make value(i) depend on i alone", "give draw(random) for a fresh list each trial"],
    ),
  "claim-needs-adversary": (_: object, { option }) =>
    says(`${option("claim")} is a figure for one adversary`, "Name it, such as harmonic"),
  "array-needs-with": (_: object, { option }) =>
    says(`${option("array")} is for an algorithm given to ${option("with")}`, "Drop it"),
  "bound-of-other-problem": (
    facts: { algorithm: string; solves: string; problem: string },
    { option, path },
  ) =>
    says(`${path(facts.algorithm)} solves ${facts.solves}, but the bound to test is for ${facts.problem}`, [
      "Name another adversary",
      `give ${option("problem")}`,
    ]),
} satisfies WordTable;

const OF_SCREENS = {
  "no-such-position": ({ index, n }: { index: Numeral; n: Numeral }) =>
    says(`There is no position ${position(index, n)}`, `Positions run from 1 to n = ${size(n)}`),
  "already-read": ({ index, n }: { index: Numeral; n: Numeral }) =>
    says(`You have read ${entry(index, n)} already`, "Try another position"),
  "budget-spent": ({ budget }: { budget: number }) =>
    says(`Your budget of ${countQueries(budget)} is spent`, ["Press a to answer", budget > 0 && "u to undo"]),
  "nothing-to-undo": () => says("There is nothing to undo"),
  "no-answer-typed": () => says("Type your answer first, or press Esc to read on"),
  "no-reply-typed": () => says("Type a value first, or press h for a hint"),
  "reply-breaks-rules": ({ breach }: { breach: Breach }, voice) =>
    says(`Not allowed: ${breachWords(breach, voice)}`, "Try another reply"),
  "move-at-fault": ({ fault }: { fault: Fault }, voice) => ({
    ...says(""),
    inner: faultWords(fault, { ...voice, algorithm: "You" }),
  }),
  "typed-not-a-number": (facts: { given: string; wanted: "position" | "number"; flaw: FormulaFlaw }) =>
    says(
      `${quote(facts.given)} is not a ${facts.wanted}: ${formulaFlawWords(facts.flaw, { listKnown: false })}`,
      "Write it like 500, n-10, n/2 or 2^40",
    ),
  "list-claims-no-bound": () =>
    says("A fixed list claims no bound, so there is none to verify", "Choose an adversary"),
} satisfies WordTable;

export const COMMAND_REFUSALS = { ...OF_COMMANDS, ...OF_SCREENS };
