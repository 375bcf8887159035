// The practical one. While U > d²·L, split the gap that adds most to U − L at the geometric mean of its
// ranks. It stops only when one answer serves every list that agrees, or when its budget is spent.
import TinyQueue from "tinyqueue";
import { Exact } from "../exact/exact.js";
import { greatest, isqrt } from "../exact/integer.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Staircase, type Step } from "./staircase.js";

/** The unread ranks between two steps, and what they add to U − L. */
export interface Gap {
  readonly upper: Step;
  readonly lower: Step;
  readonly area: Exact;
}

/** Splits gaps until the staircase is settled or `enough` says so, and gives those still open. */
export function narrow(stairs: Staircase, enough: () => boolean): readonly Gap[] {
  const gaps = new TinyQueue<Gap>([], (a, b) => b.area.compare(a.area));
  const open = (upper: Step, lower: Step): void => {
    const area = upper.value.sub(lower.value).mul(lower.rank - upper.rank - 1n);
    if (area.sign() > 0) gaps.push({ upper, lower, area });
  };
  open(stairs.top, stairs.foot);
  while (gaps.length > 0 && !stairs.settled && !enough()) {
    const { upper, lower } = gaps.pop()!;
    const step = stairs.split(upper, greatest(isqrt(upper.rank * lower.rank), upper.rank + 1n), lower);
    open(upper, step);
    open(step, lower);
  }
  return gaps.data;
}

export const bracket: BuiltInAlgorithm = ({ exact: list }, { exact, budget }) => {
  if (budget === 0) return (exact.min ?? Exact.ZERO).mul(list.n);
  const stairs = new Staircase(list, exact);
  narrow(stairs, () => stairs.reads === budget);
  return stairs.answer();
};
