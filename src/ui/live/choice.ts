// What the user has chosen to play, and how one part of it changes without breaking the rest.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  type AlgorithmName,
  adversaryEntry,
  algorithmEntry,
  isAdversaryName,
  isAlgorithmName,
  playersOf,
} from "../../catalog.js";
import { budgetUnderBound, setUp } from "../../duel/match.js";
import { PROBLEM_OPTIONS } from "../../game/problems/problem.js";
import {
  DEFAULT_PROBLEM,
  problemAgainst,
  rulesOf,
  takeSameAnswers,
  takes,
} from "../../game/problems/rules.js";
import type { Problem, Settings } from "../../game/types.js";
import { type Options, readingOf } from "../../options/options.js";
import { languageOf } from "../../players/languages.js";
import type { AlgorithmSource } from "../../players/load.js";
import type { Match } from "../../players/players.js";
import type { Runner } from "../../players/runner.js";

export interface Choice {
  readonly algorithm: AlgorithmSource;
  readonly options: Options;
}

/** The duel that plays at start-up. Its list is short, so that the numbers are easy to read. */
export const OPENING: Choice = { algorithm: "stride", options: { n: 1000n } };

export const algorithmName = ({ algorithm }: Choice): string =>
  typeof algorithm === "string" ? algorithm : "exec" in algorithm ? algorithm.exec : algorithm.name;

/** The problem being played, or null if it is not known until the user's algorithm is loaded. */
export function problemOf({ algorithm, options }: Choice): Problem | null {
  const builtIn = typeof algorithm === "string" && isAlgorithmName(algorithm);
  return options.problem ?? (builtIn ? algorithmEntry(algorithm).solves[0]! : null);
}

/** Whether a file or a formula stands in place of an adversary. */
export const playsList = ({ options }: Choice): boolean => (options.list ?? options.formula) !== undefined;

export function adversaryName(choice: Choice): string {
  const { vs, list, formula } = choice.options;
  if (playsList(choice)) return typeof list === "string" ? list : (formula ?? "list");
  return typeof vs === "function"
    ? vs.name
    : (vs ?? playersOf(problemOf(choice) ?? DEFAULT_PROBLEM).adversary);
}

const canMeet = (problem: Problem | null, vs: unknown): boolean =>
  problem === null ||
  typeof vs !== "string" ||
  !isAdversaryName(vs) ||
  problemAgainst(problem, adversaryEntry(vs).problem) !== null;

/** Whether a built-in can run alongside the chosen duel. It is assumed to where the problem is not yet known. */
export function canRunAlongside(choice: Choice, name: AlgorithmName): boolean {
  const problem = problemOf(choice);
  return problem === null || takeSameAnswers(problem, algorithmEntry(name).solves[0]!);
}

const NO_LIST = { list: undefined, formula: undefined, ...readingOf({}) };

/** Unsets the options that a problem does not take. */
const unsetUnusedOptions = (problem: Problem): Options =>
  Object.fromEntries(
    PROBLEM_OPTIONS.filter((name) => !takes(problem, name)).map((name) => [name, undefined]),
  );

export function withAlgorithm(choice: Choice, algorithm: string): Choice {
  const algorithmOptionsUnset = { problem: undefined, array: undefined, randomized: undefined };
  const next = { ...choice, algorithm, options: { ...choice.options, ...algorithmOptionsUnset } };
  const problem = problemOf(next);
  const options = {
    ...next.options,
    ...unsetUnusedOptions(problem ?? DEFAULT_PROBLEM),
    ...(!canMeet(problem, next.options.vs) && { vs: undefined }),
    ...(problem !== problemOf(choice) && { beside: undefined }),
  };
  return { ...next, options };
}

export function withAdversary(choice: Choice, vs: string): Choice {
  const next = canMeet(problemOf(choice), vs) ? choice : withAlgorithm(choice, "bracket");
  const met =
    isAdversaryName(vs) && problemAgainst(problemOf(next) ?? DEFAULT_PROBLEM, adversaryEntry(vs).problem);
  return withOptions(next, {
    vs,
    ...NO_LIST,
    ...(met && rulesOf({ problem: met }).signed && unsetUnusedOptions(met)),
  });
}

export const withOptions = (choice: Choice, options: Options): Choice => ({
  ...choice,
  options: { ...choice.options, ...options },
});

/**
 * Sets up the match for a choice. If the adversary claims no bound, a budget of `bound-1` is ignored but
 * stays chosen for the next adversary. The command line would report an error instead.
 */
export async function matchOf(runner: Runner, { algorithm, options }: Choice): Promise<Match> {
  const match = await setUp(runner, algorithm, { ...options, underBound: false });
  if (!options.underBound) return match;
  const budget = (await budgetUnderBound(runner, match)) ?? undefined;
  return { ...match, settings: { ...match.settings, budget } };
}

/**
 * The files that the choice names directly (not their imports), including a script in an --exec command. A source
 * file counts even while it is missing, since it may come back.
 */
export function namedFiles(choice: Choice): string[] {
  const source = algorithmName(choice);
  const words = typeof choice.algorithm === "string" ? [source] : source.split(/\s+/);
  return [...words, adversaryName(choice)]
    .map((name) => name.replace(/#\w+$/, ""))
    .filter((name) => /[./\\]/.test(name) && (existsSync(name) || languageOf(name) !== undefined))
    .map((name) => resolve(name));
}

/** A budget suits one duel. A sweep, a scoreboard and a tree are about the queries needed, which it would hide. */
export const withoutBudget = (options: Options): Options => ({
  ...options,
  budget: undefined,
  underBound: false,
});

/** The same game with no budget, and with its problem fixed, since no algorithm will be there to decide it. */
export const forTree = (choice: Choice, { problem }: Pick<Settings, "problem">): Choice =>
  withOptions(choice, {
    ...withoutBudget(choice.options),
    problem,
    ...(!playsList(choice) && { vs: choice.options.vs ?? adversaryName(choice) }),
  });

/** Whether an adversary plays from the solver. It may think for seconds, and at most settings it cannot play at all. */
export const playsFromSolver = (vs: Options["vs"]): boolean =>
  typeof vs === "string" && isAdversaryName(vs) && adversaryEntry(vs).searches === true;
