// Approximate-Sum as printed. It is WRONG in two ways: it inherits the printed region search, so [0, 1, 1]
// comes to 120/43 at ε = 0.1; and it drops entries 1 + δ times too large, so [1, 7] comes to 35/8 at ε = 0.8.
import { Exact } from "../exact/exact.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { printedRegionSize } from "./fu-region-printed.js";
import { rankTest } from "./square-up.js";

export const fuPrinted: BuiltInAlgorithm = ({ exact: list }, { exact: { epsilon } }) => {
  const top = list.query(list.n);
  if (top.sign() <= 0) return Exact.ZERO;
  const delta = epsilon.mul(3n).div(4n).reduced();
  const factor = delta.add(1n);
  const negligible = delta.mul(top).div(3n * list.n);
  const regionSize = printedRegionSize(list.n, factor);

  let sum = Exact.ZERO;
  for (let end = list.n; end >= 1n; ) {
    const b = list.query(end).div(factor);
    if (b.lt(negligible)) break;
    const size = regionSize(rankTest(list, end, b), end);
    sum = sum.add(b.mul(size));
    end -= size;
  }
  return sum;
};
