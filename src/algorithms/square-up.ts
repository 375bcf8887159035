import type { ExactList } from "../game/algorithm.js";
import type { Exact } from "../support/exact/exact.js";

/** Why a search tries a rank: it is rank 1, rank 2 or the last rank, or the search squares up or narrows. */
export type Move = "top" | "second" | "all" | "square" | "narrow";

/** The two real numbers of the printed search, which tries the rank ⌊m·r⌋. */
export interface Reals {
  readonly m: Exact;
  readonly r: Exact;
}

/**
 * Whether the entry at a rank reaches the threshold. Ranks count down from position `end`. The other
 * arguments are for the notes.
 */
export type RankTest = (rank: bigint, move: Move, reals?: () => Reals) => boolean;

/** As in the paper, the entries before position 1 are −∞. */
export function rankTest(list: ExactList, end: bigint, threshold: Exact): RankTest {
  return (rank) => rank <= end && list.query(end - rank + 1n).ge(threshold);
}

/**
 * The first phase of the paper's Approximate-Region, which its repair keeps: lines 1–6 of our listing.
 * Gives the region's exact size, or an m for which the size is at least m and below m².
 */
export function squareUp(reaches: RankTest, end: bigint): { size: bigint } | { m: bigint } {
  if (!reaches(1n, "top")) return { size: 0n };
  if (!reaches(2n, "second")) return { size: 1n };
  if (reaches(end, "all")) return { size: end };
  let m = 2n;
  while (reaches(m * m, "square")) m *= m;
  return { m };
}
