import { QUERY_LIMIT } from "../game/game.js";
import { refuseUnknownOptions, UsageError } from "../support/messages/errors.js";
import { describeValue } from "../support/plain-text.js";
import { checkEpsilon, checkMethod, Entries, optionsOf, type SortedList } from "./entries.js";
import { fu } from "./fu.js";
import { Gaps } from "./gaps.js";
import { grid } from "./grid.js";
import { type Bounds, Scaling } from "./scaling.js";

export interface SumOptions {
  /** The number of entries. A function needs it; an array has its length. */
  readonly n?: number;
  /** `grid`, the default, takes the least time; `bracket` reads the fewest entries; `fu` is the paper's. */
  readonly method?: "grid" | "bracket" | "fu";
}

export interface SumRangeOptions {
  /** The number of entries. A function needs it; an array has its length. */
  readonly n?: number;
  /** Stop once the estimate is sure to be within a factor 1 + epsilon. */
  readonly epsilon?: number;
  /** Stop after reading this many entries. */
  readonly budget?: number;
}

export interface SumRange {
  readonly estimate: number;
  /** The sum is at least this, rounding included. */
  readonly low: number;
  /** The sum is at most this, rounding included; Infinity if that is past the largest double. */
  readonly high: number;
  /** The number of entries read. */
  readonly queries: number;
}

/**
 * The sum of a sorted, non-negative list, within a factor 1 + epsilon either way.
 * Throws a UsageError if the entries that it reads are out of order, negative or not finite.
 */
export function approximateSum(x: SortedList, epsilon: number, nOrOptions?: number | SumOptions): number {
  const { n, method = "grid" } = optionsOf(nOrOptions);
  checkEpsilon(epsilon);
  checkMethod(method, ["grid", "bracket", "fu"]);
  const entries = new Entries(x, n);
  if (entries.n === 0) return 0;
  const scaling = new Scaling(entries, epsilon, Infinity);
  const bounds =
    method === "fu"
      ? fu(scaling)
      : method === "grid"
        ? grid(new Gaps(scaling))
        : bracket(new Gaps(scaling), Infinity);
  return scaling.unscale(bounds, false).estimate;
}

/** The range in which the sum of a sorted, non-negative list must lie, for an epsilon, a budget or both. */
export function sumRange(x: SortedList, options: SumRangeOptions): SumRange {
  const { n, budget } = options ?? {};
  refuseUnknownOptions("sumRange", options ?? {}, ["n", "epsilon", "budget"]);
  const epsilon = checkGoal("sumRange", options ?? {});
  const entries = new Entries(x, n);
  if (entries.n === 0) return { estimate: 0, low: 0, high: 0, queries: 0 };
  const gaps = new Gaps(new Scaling(entries, epsilon, budget ?? Infinity));
  return gaps.range(budget === undefined ? grid(gaps) : bracket(gaps, budget));
}

/**
 * Validates `epsilon` and `budget`, and returns the epsilon to stop at: the least allowed if none was given.
 */
export function checkGoal(caller: string, { epsilon, budget }: SumRangeOptions): number {
  if (epsilon === undefined && budget === undefined) {
    throw new UsageError({ kind: "no-stopping-rule", caller });
  }
  if (budget !== undefined && !(Number.isInteger(budget) && budget >= 1)) {
    throw new UsageError({ kind: "bad-argument", name: "budget", given: describeValue(budget) });
  }
  return checkEpsilon(epsilon ?? 1e-9);
}

/** The `bracket` method keeps every gap in memory, so it has the same limit on queries as a duel. */
function bracket(gaps: Gaps, budget: number): Bounds {
  if (gaps.narrow(Math.min(budget, QUERY_LIMIT)) || budget <= QUERY_LIMIT) return gaps.bounds();
  throw new UsageError({ kind: "bracket-limit", limit: QUERY_LIMIT });
}
