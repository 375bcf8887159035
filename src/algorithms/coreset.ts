// Based on Har-Peled's coreset. It reads the ranks r₁ = 1, r_(j+1) = ⌊d²·r_j⌋ + 1, whatever the list holds.
// The value at r_j counts for at least r_j entries in L and at most r_(j+1) − 1 ≤ d²·r_j in U, so U ≤ d²·L.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { type LadderNeed, ladderNeed, rankLadder } from "../game/rank-ladder.js";
import type { Settings } from "../game/types.js";
import { whenWatched } from "./notes/words.js";
import { Staircase } from "./staircase.js";

export const coresetNeed = ({ n, d }: Settings): LadderNeed => ladderNeed(n, d.mul(d), (rungs) => rungs);

export const coreset: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { exact } = parameters;
  const ranks = rankLadder(list.n, exact.d.mul(exact.d));
  const stairs = new Staircase(list, exact, whenWatched(parameters));
  let last = stairs.top;
  for (const rank of ranks.slice(1))
    last = stairs.split(
      last,
      rank,
      stairs.foot,
      "Multiply the last rank read by d², and take the next whole number above that.",
    );
  return stairs.answer();
};
