// Finds bounds on the sum or count of a fixed list by querying where they are loosest. The list is never
// built in full, so it can have any length.

import { binarySearch } from "../../algorithms/binary-search.js";
import { narrow } from "../../algorithms/bracket.js";
import { Staircase } from "../../algorithms/staircase.js";
import type { Game } from "../../game/game.js";
import type { Total } from "../../game/problems/problem.js";
import { estimateOf, rulesOf } from "../../game/problems/rules.js";
import { listView, parametersOf } from "../../game/run-in-place.js";
import { Exact } from "../../support/exact/exact.js";

/** The list's sum, or count, lies from `low` to `high`. */
export interface Bracket {
  readonly low: Exact;
  readonly high: Exact;
}

type Survey = (game: Game, enough: (bracket: Bracket) => boolean) => Bracket;

const SURVEYS: Record<Total, Survey> = {
  count(game) {
    const start = binarySearch(listView(game), parametersOf(game.settings, Math.random));
    const count = estimateOf(game.settings, Exact.from(start));
    return { low: count, high: count };
  },
  sum(game, enough) {
    // d = 1 allows no error, so narrowing goes on until the lower and upper sums meet or `enough` stops it.
    const stairs = new Staircase(listView(game).exact, { ...game.settings, d: Exact.ONE, min: game.ask(1n) });
    narrow(stairs, () => enough(stairs));
    return { low: stairs.low, high: stairs.high };
  },
};

/** Reads through `game` until the total is known exactly, or `enough` says so. */
export const survey: Survey = (game, enough) => SURVEYS[rulesOf(game.settings).total](game, enough);
