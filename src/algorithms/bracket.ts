// The algorithm to use in practice. L and U are the least and greatest sums that agree with the entries read.
// While U > d²·L, take the gap that adds most to U − L and split it at the geometric mean of its ranks. Stop
// when one answer is right for every sum from L to U, or when the budget is spent.
import TinyQueue from "tinyqueue";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Exact } from "../support/exact/exact.js";
import { greatest, isqrt } from "../support/exact/integer.js";
import { whenWatched } from "./notes/words.js";
import { type Stair, Staircase } from "./staircase.js";

/** The unread ranks between two steps, and what they add to U − L. */
export interface Gap {
  readonly upper: Stair;
  readonly lower: Stair;
  readonly area: Exact;
}

/** Splits gaps until the staircase is settled or `enough` says so, and gives those still open. */
export function narrow(stairs: Staircase, enough: () => boolean): readonly Gap[] {
  const gaps = new TinyQueue<Gap>([], (a, b) => b.area.compare(a.area));
  const open = (upper: Stair, lower: Stair): void => {
    const area = upper.value.sub(lower.value).mul(lower.rank - upper.rank - 1n);
    if (area.sign() > 0) gaps.push({ upper, lower, area });
  };
  open(stairs.top, stairs.foot);
  while (gaps.length > 0 && !stairs.settled && !enough()) {
    const { upper, lower } = gaps.pop()!;
    const rank = greatest(isqrt(upper.rank * lower.rank), upper.rank + 1n);
    const step = stairs.split(
      upper,
      rank,
      lower,
      "Split the unread gap that leaves the most doubt about the sum.",
    );
    open(upper, step);
    open(step, lower);
  }
  return gaps.data;
}

export const bracket: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { exact, budget } = parameters;
  if (budget === 0) return (exact.min ?? Exact.ZERO).mul(list.n);
  const stairs = new Staircase(list, exact, whenWatched(parameters));
  narrow(stairs, () => stairs.reads === budget);
  return stairs.answer();
};
