// Approximate-Sum as printed. It is WRONG in two ways: it inherits the printed region search, so [0, 1, 1]
// comes to 120/43 at ε = 0.1; and it drops entries 1 + δ times too large, so [1, 7] comes to 35/8 at ε = 0.8.
import { Exact } from "../exact/exact.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { printedRegionSize } from "./fu-region-printed.js";
import { SumNotes } from "./notes/sum-notes.js";
import { whenWatched } from "./notes/words.js";
import { rankTest } from "./square-up.js";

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
