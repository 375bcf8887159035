import type { Exact } from "../exact/exact.js";
import type { ExactList } from "../game/algorithm.js";

/** Whether the entry at a rank reaches the threshold. Ranks count down from position `end`. */
export type RankTest = (rank: bigint) => boolean;

/** As in the paper, the entries before position 1 are −∞. */
export function rankTest(list: ExactList, end: bigint, threshold: Exact): RankTest {
  return (rank) => rank <= end && list.query(end - rank + 1n).ge(threshold);
}

/**
 * Lines 1–7 of the paper's Approximate-Region, which its repair keeps.
 * Gives the region's exact size, or an m for which the size is at least m and below m².
 */
export function squareUp(reaches: RankTest, end: bigint): { size: bigint } | { m: bigint } {
  if (!reaches(1n)) return { size: 0n };
  if (!reaches(2n)) return { size: 1n };
  if (reaches(end)) return { size: end };
  let m = 2n;
  while (reaches(m * m)) m *= m;
  return { m };
}
