// What the user has chosen to play, and how one part of it changes without breaking the rest.

import { adversaryEntry, algorithmEntry, isAdversaryName, isAlgorithmName } from "../../catalog.js";
import type { Arena } from "../../duel/arena.js";
import type { AlgorithmSource } from "../../duel/load.js";
import { problemAgainst } from "../../duel/match.js";
import type { Match } from "../../duel/play-duel.js";
import { builtInContender, defaultAdversary } from "../../duel/players.js";
import { type DuelOptions, setUp } from "../../duel/set-up.js";
import type { Problem } from "../../game/types.js";
import type { ReadOptions } from "../../lists/options.js";

export interface Choice {
  readonly algorithm: AlgorithmSource;
  readonly options: DuelOptions;
  /** The budget is one query short of the adversary's bound, whatever that comes to. */
  readonly underBound: boolean;
}

/** A correct algorithm held one query short: the lower bound in its purest form. */
export const OPENING: Choice = { algorithm: "bracket", options: {}, underBound: true };

export const algorithmName = ({ algorithm }: Choice): string =>
  typeof algorithm === "string" ? algorithm : "exec" in algorithm ? algorithm.exec : algorithm.name;

/** Null where only the algorithm's own file can say. */
function problemOf({ algorithm, options }: Choice): Problem | null {
  const builtIn = typeof algorithm === "string" && isAlgorithmName(algorithm);
  return options.problem ?? (builtIn ? algorithmEntry(algorithm).solves[0]! : null);
}

/** Whether a file or a formula stands in place of an adversary. */
export const playsList = ({ options }: Choice): boolean => (options.list ?? options.formula) !== undefined;

export function adversaryName(choice: Choice): string {
  const { vs, list, formula } = choice.options;
  if (playsList(choice)) return typeof list === "string" ? list : (formula ?? "list");
  return typeof vs === "function" ? vs.name : (vs ?? defaultAdversary(problemOf(choice) ?? "sum"));
}

const canMeet = (problem: Problem | null, vs: unknown): boolean =>
  problem === null ||
  typeof vs !== "string" ||
  !isAdversaryName(vs) ||
  problemAgainst(problem, adversaryEntry(vs).plays) !== null;

const NO_LIST: Record<"list" | "formula" | keyof ReadOptions, undefined> = {
  list: undefined,
  formula: undefined,
  column: undefined,
  sort: undefined,
  decimal: undefined,
  delimiter: undefined,
  skip: undefined,
};
const NO_PROMISE = { ratio: undefined, min: undefined, max: undefined };

export function withAlgorithm(choice: Choice, algorithm: string): Choice {
  const ofTheLast = { problem: undefined, array: undefined, randomized: undefined };
  const next = { ...choice, algorithm, options: { ...choice.options, ...ofTheLast } };
  const problem = problemOf(next);
  const options = {
    ...next.options,
    ...(problem === "region" ? NO_PROMISE : { threshold: undefined }),
    ...(!canMeet(problem, next.options.vs) && { vs: undefined }),
  };
  return { ...next, options };
}

export function withAdversary(choice: Choice, vs: string): Choice {
  const next = canMeet(problemOf(choice), vs) ? choice : withAlgorithm(choice, "bracket");
  const signed = isAdversaryName(vs) && adversaryEntry(vs).plays.includes("signed-sum");
  return withOptions(next, { vs, ...NO_LIST, ...(signed && NO_PROMISE) });
}

export const withOptions = (choice: Choice, options: DuelOptions): Choice => ({
  ...choice,
  options: { ...choice.options, ...options },
});

export async function matchOf(arena: Arena, { algorithm, options, underBound }: Choice): Promise<Match> {
  const match = await setUp(arena, algorithm, options);
  if (!underBound) return match;
  // A run that may ask nothing is the way to learn the bound of any adversary, a user's included.
  const { bound } = await arena.run(builtInContender("scan"), match.rival, { ...match.settings, budget: 0 });
  const budget = bound ? Math.min(Number(bound - 1n), Number.MAX_SAFE_INTEGER) : undefined;
  return { ...match, settings: { ...match.settings, budget } };
}
