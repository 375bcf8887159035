// The paper's Approximate-Region (Lemma 4), repaired. The printed version searches over real numbers and
// ignores their rounding, so its region can begin at a position known to be below the threshold. This version
// searches over whole numbers.
// Invariant: low ≤ k ≤ high, where k entries reach the threshold.
import type { Exact } from "../exact/exact.js";
import { greatest, isqrt, least } from "../exact/integer.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { RegionNotes } from "./notes/search-notes.js";
import { whenWatched } from "./notes/words.js";
import { type RankTest, rankTest, squareUp } from "./square-up.js";

/** Returns a size from k to factor·k, where k of the entries at positions 1..end reach the threshold. */
export function regionSize(reaches: RankTest, end: bigint, factor: Exact): bigint {
  const found = squareUp(reaches, end);
  if ("size" in found) return found.size;
  let low = found.m;
  let high = least(low * low, end) - 1n;
  while (factor.mul(low).lt(high)) {
    const rank = least(greatest(isqrt(low * (high + 1n)), low + 1n), high);
    if (reaches(rank, "narrow")) low = rank;
    else high = rank - 1n;
  }
  return high;
}

export const fuRegion: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { d, threshold } = parameters.exact;
  const notes = whenWatched(parameters) ? new RegionNotes(list, parameters) : null;
  const size = regionSize(notes?.reaches ?? rankTest(list, list.n, threshold), list.n, d);
  notes?.answer(size);
  return list.n + 1n - size;
};
