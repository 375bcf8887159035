import type { BuiltInAlgorithm } from "./algorithm.js";
import { Dice } from "./dice.js";
import type { Game } from "./game.js";
import type { Play } from "./types.js";
import { listView, parametersOf } from "./views.js";

/** Runs an algorithm of ours to its end, at once and in place. */
export function playBuiltIn(
  algorithm: BuiltInAlgorithm,
  game: Game,
  dice = new Dice(game.settings.seed),
): Play {
  try {
    return game.finish(algorithm(listView(game), parametersOf(game.settings, dice.random)));
  } catch (error) {
    return game.abandon(error);
  }
}
