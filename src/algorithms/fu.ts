// The paper's Approximate-Sum (Theorem 5), repaired. It peels regions of near-equal entries off the top,
// each counted within 1 + δ, and drops what is too small to matter: at most δ/3 of the sum.
// The answer is at least S·(1 − δ/3)/(1 + δ), which is S/(1 + ε) for δ = 3ε/(4 + ε).
import { Exact } from "../exact/exact.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { regionSize } from "./fu-region.js";
import { SumNotes } from "./notes/sum-notes.js";
import { whenWatched } from "./notes/words.js";
import { rankTest } from "./square-up.js";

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
