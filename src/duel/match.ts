// From options to a match: two players, and the problem and settings on which they meet.

import { UsageError } from "../base/errors.js";
import { ADVERSARY_NAMES, adversaryEntry, playersOf } from "../catalog.js";
import type { Settings } from "../core/types.js";
import { showNumber } from "../exact/show.js";
import { checkList } from "../lists/check-list.js";
import { openList } from "../lists/list-data.js";
import type { Options } from "../options/options.js";
import { settingsOf } from "../options/settings.js";
import { problemAgainst, rulesOf, takeSameAnswers } from "../problems/rules.js";
import {
  type AlgorithmSource,
  builtInAdversary,
  type LoadedAdversary,
  type LoadedAlgorithm,
  loadAdversary,
  loadAlgorithm,
} from "./players.js";
import type { Runner } from "./runner.js";
import { heldUnderBound } from "./under-bound.js";

export interface Match {
  readonly algorithm: LoadedAlgorithm;
  readonly adversary: LoadedAdversary;
  readonly settings: Settings;
}

export async function setUp(runner: Runner, source: AlgorithmSource, options: Options): Promise<Match> {
  const algorithm = await loadAlgorithm(runner, source, options);
  const adversary = await loadAdversary(runner, options, algorithm.solves[0]);
  const match = { algorithm, adversary, settings: matchSettings(algorithm, adversary, options) };
  return options.underBound ? heldUnderBound(runner, match) : match;
}

export function matchSettings(
  algorithm: LoadedAlgorithm,
  adversary: LoadedAdversary,
  options: Options,
): Settings {
  const own = algorithm.solves[0]!;
  const { problem: asked = own, n = adversary.n } = options;
  if (!takeSameAnswers(asked, own)) {
    throw new UsageError(
      `${algorithm.name} solves ${own}, not ${asked}. Drop --problem, or choose another algorithm.`,
    );
  }
  // A player that broke down as it loaded could not say what it plays.
  const problem = problemAgainst(asked, adversary.plays) ?? (algorithm.broken && adversary.plays?.[0]);
  if (!problem) {
    const fitting = ADVERSARY_NAMES.filter((name) => problemAgainst(asked, adversaryEntry(name).problem));
    throw new UsageError(
      `${adversary.name} plays ${adversary.plays?.join(" and ")}, but ${algorithm.name} solves ${asked}. Use --vs ${fitting.join(" or ")}.`,
    );
  }
  const { code } = adversary;
  if (code.kind !== "list") return settingsOf({ ...options, problem, n });

  const { widest } = rulesOf({ problem });
  const needsWidest =
    options.problem === undefined &&
    algorithm.solves.includes(widest) &&
    openList(code.list).read(1n).sign() < 0;
  const settings = settingsOf({ ...options, problem: needsWidest ? widest : problem, n });
  if (settings.n !== adversary.n) {
    throw new UsageError(
      `The list has ${showNumber(adversary.n!)} entries, but --n is ${showNumber(settings.n)}. Drop --n.`,
    );
  }
  checkList(settings, code.list);
  return settings;
}

/** The settings of an algorithm's duel with its problem's default adversary. */
export const defaultSettings = (algorithm: LoadedAlgorithm, options: Options): Settings =>
  matchSettings(algorithm, builtInAdversary(playersOf(algorithm.solves[0]!).adversary), options);
