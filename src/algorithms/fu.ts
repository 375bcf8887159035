// The paper's Approximate-Sum (Theorem 5), repaired. It peels regions of near-equal entries off the top,
// each counted within 1 + δ, and drops what is too small to matter: at most δ/3 of the sum.
// The answer is at least S·(1 − δ/3)/(1 + δ), which is S/(1 + ε) for δ = 3ε/(4 + ε).
import { Exact } from "../exact/exact.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { regionSize } from "./fu-region.js";
import { rankTest } from "./square-up.js";

export const fu: BuiltInAlgorithm = ({ exact: list }, { exact: { epsilon } }) => {
  const top = list.query(list.n);
  if (top.sign() <= 0) return Exact.ZERO;
  const delta = epsilon.mul(3n).div(epsilon.add(4n)).reduced();
  const factor = delta.add(1n);
  const negligible = delta.mul(top).div(3n * list.n);

  let sum = Exact.ZERO;
  for (let end = list.n; end >= 1n && list.query(end).ge(negligible); ) {
    const largest = list.query(end);
    const size = regionSize(rankTest(list, end, largest.div(factor)), end, factor);
    sum = sum.add(largest.mul(size));
    end -= size;
  }
  return sum.div(factor);
};
