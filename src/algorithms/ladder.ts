// O(log log n + min(log n, log R)) queries for fixed ε, without being told the ratio R.
// Bisect the ranks r_(j+1) = ⌊d·r_j⌋ + 1 for the last positive one, then read back toward rank 1.
// Each read divides the number of unread top ranks by d, so after O(log R) reads they are too few to matter.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { type LadderNeed, ladderNeed, rankLadder } from "../game/rank-ladder.js";
import type { Settings } from "../game/types.js";
import { bitLength, firstWhere } from "../support/exact/integer.js";
import { brief, noteRead, whenWatched } from "./notes/words.js";
import { Staircase } from "./staircase.js";

const FINDING_ZEROS = "To find where the zeros end, do a binary search on ranks that are a factor d apart.";
const CLIMBING = "The sum is still in doubt, so divide the rank by d, to move nearer to the largest entry.";

export const ladder: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { exact } = parameters;
  const ranks = rankLadder(list.n, exact.d);
  const stairs = new Staircase(list, exact, whenWatched(parameters));
  if (stairs.settled) return stairs.answer();

  // The positive steps read so far, by rising rank, and the first step known to be zero.
  const positive = [stairs.top];
  let lower = stairs.foot;
  const lastPositive = firstWhere(ranks.length - 1, (at) => {
    const step = stairs.split(positive.at(-1)!, ranks[at + 1]!, lower, FINDING_ZEROS);
    if (step.value.sign() > 0) positive.push(step);
    else lower = step;
    return step === lower;
  });

  for (let at = lastPositive; at > 0 && !stairs.settled; at--) {
    const upper = positive.at(-1)!;
    lower = upper.rank === ranks[at] ? positive.pop()! : stairs.split(upper, ranks[at]!, lower, CLIMBING);
  }
  return stairs.answer();
};

// The fewest queries possible for `region`: bisect the classes of counts that one answer serves.
// Class j runs from a_j to a_(j+1) − 1 = ⌊d·a_j⌋, so its largest count is right for all of it.

export const ladderRegionNeed = ({ n, d }: Settings): LadderNeed =>
  ladderNeed(n, d, (rungs) => bitLength(BigInt(rungs)));

export const ladderRegion: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { d, threshold } = parameters.exact;
  const note = whenWatched(parameters);
  const starts = rankLadder(list.n, d);
  const above = firstWhere(starts.length, (at) => {
    const position = list.n + 1n - starts[at]!;
    if (note)
      noteRead(
        note,
        list.n,
        position,
        () =>
          `Group the region's possible sizes so that one answer serves each group, and binary search the groups: is the size ${brief(starts[at]!)} or more?`,
      );
    return list.query(position).lt(threshold);
  });
  note?.("One group is left, and its largest size is a right answer for every size in it.");
  const size = (starts[above] ?? list.n + 1n) - 1n;
  return list.n + 1n - size;
};
