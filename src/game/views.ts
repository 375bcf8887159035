// What an algorithm is handed: the list and the parameters, as numbers with exact forms beside them.

import type { Play, Settings } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import { isSafe } from "../exact/integer.js";
import { OutOfReach } from "../messages/errors.js";
import type { Refusal } from "../messages/refusals.js";
import type { BuiltInAlgorithm, BuiltInParameters, List } from "./algorithm.js";
import { IGNORE_NOTE } from "./algorithm-note.js";
import { entryFacts } from "./breach.js";
import type { Game } from "./game.js";
import { SeededRandom } from "./random.js";

export function listView(game: Game): List {
  const { n } = game.settings;
  const tooLarge = (refusal: Refusal): never => {
    throw game.stop(new OutOfReach(refusal));
  };
  const size = (): number => (isSafe(n) ? Number(n) : tooLarge({ kind: "n-past-double", n: String(n) }));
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
      return tooLarge({ kind: "entry-past-double", entry: entryFacts(n, { index: position, value: exact }) });
    },
    exact: { n, query: (given) => game.ask(game.positionOf(given)) },
  };
}

export function parametersOf(
  settings: Settings,
  random: () => number,
  note = IGNORE_NOTE,
): BuiltInParameters {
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
    note,
    exact: { epsilon, d, threshold, ratio, min, max, failureRate },
  };
}

/** Plays a built-in algorithm to its end, synchronously and in this process. */
export function playBuiltIn(
  algorithm: BuiltInAlgorithm,
  game: Game,
  generator = new SeededRandom(game.settings.seed),
): Play {
  try {
    return game.finish(
      algorithm(listView(game), parametersOf(game.settings, generator.random, game.trace?.note)),
    );
  } catch (error) {
    return game.abandon(error);
  }
}

/** Plays a person's moves so far. Until they answer, the play has neither an answer nor a fault. */
export function playMoves(game: Game, positions: readonly bigint[], answer: Exact | null): Play {
  try {
    for (const position of positions) game.ask(position);
    return answer === null ? { queries: game.queries, answer, fault: null } : game.finish(answer);
  } catch (error) {
    return game.abandon(error);
  }
}
