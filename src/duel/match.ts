// From options to a match: two players, and the problem and settings on which they meet.

import { ADVERSARY_NAMES, adversaryEntry, playersOf } from "../catalog.js";
import type { Settings } from "../core/types.js";
import { UsageError } from "../messages/errors.js";
import type { Options } from "../options/options.js";
import { settingsOf } from "../options/settings.js";
import { adversaryKind } from "../plugins/kinds/adversary-kinds.js";
import { algorithmKind } from "../plugins/kinds/algorithm-kinds.js";
import { problemAgainst, rulesOf, takeSameAnswers } from "../problems/rules.js";
import { type AlgorithmSource, loadAdversary, loadAlgorithm } from "./load-players.js";
import type { Match } from "./players.js";
import { builtInAdversary, type LoadedAdversary, type LoadedAlgorithm } from "./players.js";
import type { Runner } from "./runner.js";
import { heldUnderBound } from "./under-bound.js";

export async function setUp(runner: Runner, source: AlgorithmSource, options: Options): Promise<Match> {
  const algorithm = await loadAlgorithm(runner, source, options);
  const adversary = await loadAdversary(runner, options, algorithm.solves[0]);
  const settings = matchSettings(algorithm, adversary, options);
  const match = { algorithm, adversary, settings, beside: await loadBeside(runner, settings, options) };
  return options.underBound ? heldUnderBound(runner, match) : match;
}

/** --problem and --array describe the user's files, so they apply to a file alongside too. */
async function loadBeside(
  runner: Runner,
  { problem: asked }: Settings,
  { beside, problem, array, reference }: Options,
): Promise<LoadedAlgorithm | undefined> {
  if (beside === undefined) return undefined;
  if (reference === false) throw new UsageError({ kind: "beside-without-reference" });
  const loaded = await loadAlgorithm(runner, beside, { problem });
  const solves = loaded.solves[0]!;
  if (!loaded.broken && !takeSameAnswers(asked, solves))
    throw new UsageError({ kind: "beside-solves-other-problem", algorithm: loaded.name, solves, asked });
  const { asArrayCode } = algorithmKind(loaded.code);
  return array && asArrayCode ? { ...loaded, code: asArrayCode } : loaded;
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
