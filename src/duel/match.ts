// From options to a match: two players, and the problem and settings on which they meet.
import { ADVERSARY_NAMES, adversaryEntry, playersOf } from "../catalog.js";
import { problemAgainst, rulesOf, takeSameAnswers } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import type { Options } from "../options/options.js";
import { settingsOf } from "../options/settings.js";
import { loadEitherStyle } from "../players/either-style.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import { type AlgorithmSource, loadAdversary, loadAlgorithm } from "../players/load.js";
import {
  builtInAdversary,
  builtInAlgorithm,
  type LoadedAdversary,
  type LoadedAlgorithm,
  type Match,
} from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { UsageError } from "../support/messages/errors.js";
import { drawOf } from "./play-duel.js";

export async function setUp(runner: Runner, source: AlgorithmSource, options: Options): Promise<Match> {
  const algorithm = await loadAlgorithm(runner, source, options);
  const adversary = await loadAdversary(runner, options, algorithm.solves[0]);
  const settings = matchSettings(algorithm, adversary, options);
  const match = { algorithm, adversary, settings, alongside: await loadAlongside(runner, settings, options) };
  return options.underBound ? heldUnderBound(runner, match) : match;
}

/** --array describes the player alone. Whether a function alongside takes a list or an array is found by running it. */
async function loadAlongside(
  runner: Runner,
  { problem: asked }: Settings,
  { beside, problem, reference }: Options,
): Promise<LoadedAlgorithm | undefined> {
  if (beside === undefined) return undefined;
  if (reference === false) throw new UsageError({ kind: "beside-without-reference" });
  const loaded = await loadEitherStyle(runner, beside, { problem });
  const solves = loaded.solves[0]!;
  if (!loaded.broken && !takeSameAnswers(asked, solves))
    throw new UsageError({ kind: "beside-solves-other-problem", algorithm: loaded.name, solves, asked });
  return loaded;
}

export function matchSettings(
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  options: Options,
): Settings {
  const own = algorithm.solves[0]!;
  const { problem: asked = own, n = adversary.n } = options;
  if (!takeSameAnswers(asked, own)) {
    throw new UsageError({ kind: "solves-other-problem", algorithm: algorithm.name, solves: own, asked });
  }
  // An algorithm that broke down while loading could not name its problem, so use the adversary's.
  const problem = problemAgainst(asked, adversary.plays) ?? (algorithm.broken && adversary.plays?.[0]);
  if (!problem) {
    const fitting = ADVERSARY_NAMES.filter((name) => problemAgainst(asked, adversaryEntry(name).problem));
    throw new UsageError({
      kind: "cannot-meet",
      adversary: adversary.name,
      plays: adversary.plays!,
      algorithm: algorithm.name,
      solves: asked,
      fitting,
    });
  }
  const kind = adversaryKind(adversary.code);
  // If the list has negative entries and the algorithm accepts them, switch to the variant of the problem
  // that allows them, unless the user named a problem.
  const { widest } = rulesOf({ problem });
  const needsWidest =
    options.problem === undefined && algorithm.solves.includes(widest) && kind.hasNegativeEntry();
  const settings = settingsOf({ ...options, problem: needsWidest ? widest : problem, n });
  kind.checkFits(settings);
  return settings;
}

/** The settings of an algorithm's duel with its problem's default adversary. */
export const defaultSettings = (algorithm: LoadedAlgorithm, options: Options): Settings =>
  matchSettings(algorithm, builtInAdversary(playersOf(algorithm.solves[0]!).adversary), options);

// `--budget bound-1`: the budget that is one query short of the adversary's bound.

type Meeting = Omit<Match, "algorithm">;

/** The adversary's bound minus one. Null if it claims no bound above 0. */
export async function budgetUnderBound(
  runner: Runner,
  { adversary, settings }: Meeting,
): Promise<number | null> {
  // A run with a budget of 0 is a cheap way to learn the bound of any adversary, even a user's.
  const probe = { algorithm: builtInAlgorithm("scan"), adversary, settings: { ...settings, budget: 0 } };
  const run = await runner.run(probe.algorithm, adversary, probe.settings);
  const bound = run.bound ?? (await drawOf(runner, probe, run))?.bound;
  return bound ? Math.min(Number(bound - 1n), Number.MAX_SAFE_INTEGER) : null;
}

export async function heldUnderBound(runner: Runner, match: Match): Promise<Match> {
  // A duel with an adversary that broke down as it loaded ends in a fault, which says more than a refusal
  // could.
  if (match.adversary.broken) return match;
  const budget = await budgetUnderBound(runner, match);
  if (budget === null)
    throw new UsageError({ kind: "no-bound-to-be-under", adversary: match.adversary.name });
  return { ...match, settings: { ...match.settings, budget } };
}
