// The duels behind the cells of the scoreboard.
import { ADVERSARY_NAMES, adversaryEntry, isAdversaryName, isDistribution } from "../../catalog.js";
import type { Failure } from "../../check/findings.js";
import { matchSettings } from "../../duel/match.js";
import { ranIntoLimit } from "../../duel/row.js";
import { isOutsidePromise, takeSameAnswers } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Settings } from "../../game/types.js";
import type { Options } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import { loadAdversary } from "../../players/load.js";
import {
  builtInAdversary,
  type LoadedAdversary,
  type LoadedAlgorithm,
  type Match,
  stretchesAdversary,
} from "../../players/players.js";
import type { Runner } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Cell } from "./score.js";

/** A duel is stopped here, because judging a longer one would hold up the keys. */
const MOST_QUERIES = 50_000;

/** The adversaries that `check` plays, after the one that the user has chosen if it is another. */
export async function adversariesFor(runner: Runner, options: Options): Promise<LoadedAdversary[]> {
  const usual = ADVERSARY_NAMES.filter((name) => !isDistribution(name)).map(builtInAdversary);
  if ((options.vs ?? options.list ?? options.formula) === undefined) return usual;
  const chosen = await loadAdversary(runner, options);
  return usual.some(({ name }) => name === chosen.name) ? usual : [chosen, ...usual];
}

/** The built-in adversaries all play at the n of the watched duel, so that their queries can be compared. */
export const lengthFor = ({ n, vs }: Options): bigint =>
  n ??
  (typeof vs === "string" && isAdversaryName(vs) ? adversaryEntry(vs).defaultN : undefined) ??
  DEFAULTS.n;

export const matchAgainst = (
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  options: Options,
): Match => ({
  algorithm,
  adversary,
  settings: matchSettings(
    algorithm,
    adversary,
    isAdversaryName(adversary.name) ? { ...options, n: lengthFor(options) } : options,
  ),
});

/** The match that tries an algorithm on the list of a failure. Null if it now solves another problem. */
export const matchOn = (
  algorithm: LoadedAlgorithm,
  { example, duel: { settings } }: Failure,
): Match | null =>
  takeSameAnswers(algorithm.solves[0]!, settings.problem)
    ? { algorithm, adversary: stretchesAdversary(example), settings }
    : null;

/** A duel's cell before it is played. A duel outside the algorithm's promise is played only if the user chose it. */
export function cellAtStart(algorithm: LoadedAlgorithm, adversary: LoadedAdversary, options: Options): Cell {
  try {
    const { settings } = matchAgainst(algorithm, adversary, options);
    const isUnasked = isAdversaryName(adversary.name) && adversary.name !== options.vs;
    return {
      kind: isUnasked && isOutsidePromise(algorithm.solves, settings) ? "outside-promise" : "waiting",
    };
  } catch (error) {
    return refusedCell(error);
  }
}

export async function playCell(
  runner: Runner,
  { algorithm, adversary, settings }: Match,
): Promise<{ cell: Cell; drewRandom?: boolean }> {
  try {
    const run = await runner.run(algorithm, adversary, settings, { maxQueries: MOST_QUERIES });
    const { verdict, queries, fault } = judge(settings, run);
    // The proofs do not hold for a restricted range of values.
    const provesBound =
      isAdversaryName(adversary.name) &&
      settings.problem === algorithm.solves[0] &&
      !settings.min &&
      !settings.max;
    const cell: Cell = {
      kind: "played",
      verdict: ranIntoLimit(fault) ? "stopped" : verdict,
      queries: queries.length,
      n: settings.n,
      fault,
      bound: provesBound ? run.bound : null,
      isFair: isFair(algorithm, settings) && causeOf(fault) !== "adversary",
    };
    return { cell, drewRandom: run.drewRandom };
  } catch (error) {
    return { cell: refusedCell(error) };
  }
}

const isFair = ({ solves }: LoadedAlgorithm, settings: Settings): boolean =>
  !isOutsidePromise(solves, settings);

function refusedCell(error: unknown): Cell {
  if (error instanceof UsageError) return { kind: "refused", refusal: error.refusal };
  throw error;
}
