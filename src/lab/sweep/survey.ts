// Learns a fixed list of any length by reading where it matters most, and never writes it out.
import { binarySearch } from "../../algorithms/binary-search.js";
import { narrow } from "../../algorithms/bracket.js";
import { Staircase } from "../../algorithms/staircase.js";
import { Exact } from "../../exact/exact.js";
import type { Game } from "../../game/game.js";
import { listView, parametersOf } from "../../game/views.js";

/** The list's sum, or count, lies from `low` to `high`. */
export interface Bracket {
  readonly low: Exact;
  readonly high: Exact;
}

/** Reads through `game` until the measure is known exactly, or `enough` says so. */
export function survey(game: Game, enough: (bracket: Bracket) => boolean): Bracket {
  const { n, problem } = game.settings;
  const [list, parameters] = [listView(game), parametersOf(game.settings, () => 0)];
  if (problem === "region") {
    const count = Exact.of(n + 1n).sub(binarySearch(list, parameters));
    return { low: count, high: count };
  }
  // With d = 1, the staircase settles only once its two sides meet.
  const stairs = new Staircase(list.exact, { ...parameters.exact, d: Exact.ONE, min: game.ask(1n) });
  narrow(stairs, () => enough(stairs));
  return { low: stairs.low, high: stairs.high };
}
