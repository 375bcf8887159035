// The fewest queries possible for `region`: bisect the classes of counts that one answer serves.
// Class j runs from a_j to a_(j+1) − 1 = ⌊d·a_j⌋, so its largest count is right for all of it.

import { rankLadder } from "../core/rank-ladder.js";
import { firstWhere } from "../exact/integer.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";

export const ladderRegion: BuiltInAlgorithm = ({ exact: list }, { exact: { d, threshold } }) => {
  const starts = rankLadder(list.n, d);
  const above = firstWhere(starts.length, (at) => list.query(list.n - starts[at]! + 1n).lt(threshold));
  const size = (starts[above] ?? list.n + 1n) - 1n;
  return list.n + 1n - size;
};
