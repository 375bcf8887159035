// What an algorithm is handed: the list and the parameters, as numbers with exact forms beside them.

import { OutOfReach } from "../base/errors.js";
import type { Play, Settings } from "../core/types.js";
import { isSafe } from "../exact/integer.js";
import { showNumber, showPosition, showSize } from "../exact/show.js";
import type { AlgorithmParameters, BuiltInAlgorithm, List } from "./algorithm.js";
import type { Game } from "./game.js";
import { SeededRandom } from "./random.js";

export function listView(game: Game): List {
  const { n } = game.settings;
  const tooLarge = (what: string): never => {
    const remedy = "Use list.exact.n and list.exact.query(i), which hold any size, or a smaller --n.";
    throw game.stop(new OutOfReach(`${what}. ${remedy}`));
  };
  const size = (): number =>
    isSafe(n) ? Number(n) : tooLarge(`n = ${showSize(n)} is past 2^53 − 1, where a number stops being exact`);
  return {
    get n() {
      return size();
    },
    query(given) {
      if (typeof given === "number" && given > Number.MAX_SAFE_INTEGER) size();
      const position = game.positionOf(given);
      const exact = game.ask(position);
      const value = exact.toNumber();
      // Rounding a tiny value to 0 would show the algorithm another list than the one it is judged on.
      if (Number.isFinite(value) && (value !== 0 || exact.sign() === 0)) return value;
      return tooLarge(`X[${showPosition(position, n)}] = ${showNumber(exact)} does not fit in a double`);
    },
    exact: { n, query: (given) => game.ask(game.positionOf(given)) },
  };
}

export function parametersOf(settings: Settings, random: () => number): AlgorithmParameters {
  const { problem, epsilon, d, threshold, ratio, min, max, budget, failureRate } = settings;
  return {
    problem,
    epsilon: epsilon.toNumber(),
    d: d.toNumber(),
    threshold: threshold.toNumber(),
    ratio: ratio?.toNumber(),
    min: min?.toNumber(),
    max: max?.toNumber(),
    budget,
    failureRate: failureRate.toNumber(),
    random,
    exact: { epsilon, d, threshold, ratio, min, max, failureRate },
  };
}

/** Runs an algorithm of ours to its end, at once and in place. */
export function playBuiltIn(
  algorithm: BuiltInAlgorithm,
  game: Game,
  generator = new SeededRandom(game.settings.seed),
): Play {
  try {
    return game.finish(algorithm(listView(game), parametersOf(game.settings, generator.random)));
  } catch (error) {
    return game.abandon(error);
  }
}
