// Approximate-Region as printed, with line 4 read as m := 2. It is WRONG: on [0, 1, 1] with b = 1 and
// δ = 0.1 it returns all three positions, because its left end is a position known to be below b.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Exact } from "../support/exact/exact.js";
import { bitLength, isqrt, least } from "../support/exact/integer.js";
import { RegionNotes } from "./notes/search-notes.js";
import { SumNotes } from "./notes/sum-notes.js";
import { whenWatched } from "./notes/words.js";
import { type RankTest, type Reals, rankTest, squareUp } from "./square-up.js";

/** Returns the paper's search as printed, for lists of up to n entries. The size found may exceed `end`. */
function printedRegionSize(n: bigint, factor: Exact): (reaches: RankTest, end: bigint) => bigint {
  // The paper's m and r are real powers of two, held here in fixed point. Whole values are exact, and
  // irrational ones carry 128 extra bits of precision before they are rounded down.
  const point = BigInt(bitLength(n) + 128);
  const stop = factor.mul(1n << point);
  const roots = new Map<string, bigint>();
  const rootOf = (m: bigint): bigint => {
    const key = m.toString(32);
    if (!roots.has(key)) roots.set(key, isqrt(m << point));
    return roots.get(key)!;
  };

  return (reaches, end) => {
    const found = squareUp(reaches, end);
    if ("size" in found) return found.size;
    let m = found.m << point;
    let r = m;
    // `size` is ⌊m·r⌋. A successful test moves a factor from m to r, so only a failed test changes the
    // product.
    let size = found.m * found.m;
    const reals = (): Reals => ({ m: Exact.of(m, 1n << point), r: Exact.of(r, 1n << point) });
    while (stop.le(m)) {
      m = rootOf(m);
      const product = (m * r) >> point;
      if (reaches(product >> point, "narrow", reals)) r = product;
      else size = product >> point;
    }
    return size;
  };
}

export const fuRegionPrinted: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { d, threshold } = parameters.exact;
  const notes = whenWatched(parameters) ? new RegionNotes(list, parameters) : null;
  const reaches = notes?.reaches ?? rankTest(list, list.n, threshold);
  const size = least(list.n, printedRegionSize(list.n, d)(reaches, list.n));
  notes?.answer(size);
  return list.n + 1n - size;
};

// Approximate-Sum as printed. It is WRONG in two ways: it inherits the printed region search, so [0, 1, 1]
// comes to 120/43 at ε = 0.1; and it drops entries 1 + δ times too large, so [1, 7] comes to 35/8 at ε = 0.8.

export const fuPrinted: BuiltInAlgorithm = (view, parameters) => {
  const { epsilon } = parameters.exact;
  const notes = whenWatched(parameters) ? new SumNotes(view.exact, parameters) : null;
  const list = notes?.list ?? view.exact;
  const top = list.query(list.n);
  if (top.sign() <= 0) {
    notes?.allZero();
    return Exact.ZERO;
  }
  const delta = epsilon.mul(3n).div(4n).reduced();
  const factor = delta.add(1n);
  const cutoff = delta.mul(top).div(3n * list.n);
  notes?.setUp(delta, cutoff);
  const regionSize = printedRegionSize(list.n, factor);

  let sum = Exact.ZERO;
  for (let end = list.n; end >= 1n; ) {
    notes?.nextTop();
    const b = list.query(end).div(factor);
    if (b.lt(cutoff)) break;
    const size = regionSize(notes?.threshold(b) ?? rankTest(list, end, b), end);
    sum = sum.add(b.mul(size));
    end -= size;
    notes?.add(size);
  }
  notes?.answer();
  return sum;
};
