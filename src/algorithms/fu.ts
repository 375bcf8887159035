// The paper's Approximate-Sum (Theorem 5), repaired. It peels regions of near-equal entries off the top,
// each counted within 1 + δ, and drops what is too small to matter: at most δ/3 of the sum.
// The answer is at least S·(1 − δ/3)/(1 + δ), which is S/(1 + ε) for δ = 3ε/(4 + ε).

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Exact } from "../support/exact/exact.js";
import { greatest, isqrt, least } from "../support/exact/integer.js";
import { RegionNotes } from "./notes/search-notes.js";
import { SumNotes } from "./notes/sum-notes.js";
import { whenWatched } from "./notes/words.js";
import { type RankTest, rankTest, squareUp } from "./square-up.js";

export const fu: BuiltInAlgorithm = (view, parameters) => {
  const { epsilon } = parameters.exact;
  const notes = whenWatched(parameters) ? new SumNotes(view.exact, parameters) : null;
  const list = notes?.list ?? view.exact;
  const top = list.query(list.n);
  if (top.sign() <= 0) {
    notes?.allZero();
    return Exact.ZERO;
  }
  const delta = epsilon.mul(3n).div(epsilon.add(4n)).reduced();
  const factor = delta.add(1n);
  const cutoff = delta.mul(top).div(3n * list.n);
  notes?.setUp(delta, cutoff);

  let sum = Exact.ZERO;
  for (let end = list.n; end >= 1n; ) {
    notes?.nextTop();
    const largest = list.query(end);
    if (largest.lt(cutoff)) break;
    const b = largest.div(factor);
    const size = regionSize(notes?.threshold(b) ?? rankTest(list, end, b), end, factor);
    // Each entry counts as b. Dividing by 1 + δ just once, at the end, keeps the fractions short.
    sum = sum.add(largest.mul(size));
    end -= size;
    notes?.add(size);
  }
  notes?.answer();
  return sum.div(factor);
};

// The paper's Approximate-Region (Lemma 4), repaired. The printed version searches over real numbers and
// ignores their rounding, so its region can begin at a position known to be below the threshold. This version
// searches over whole numbers.
// Invariant: low ≤ k ≤ high, where k entries reach the threshold.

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
