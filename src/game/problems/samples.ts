// The values that `check` and `sumduel/testing` put into the lists that they make up for each problem.

import { Exact, powerOfTen } from "../../support/exact/exact.js";
import type { Problem } from "../types.js";
import type { ListPromise } from "./problem.js";

export interface ProblemSamples {
  /** Lists are made up in whole numbers. This maps such a number to an entry, keeping the order and the promise. */
  value(promise: ListPromise, whole: bigint): Exact;
  /** The entries from which every tiny list is built, in rising order. */
  tiny(promise: ListPromise): Exact[];
  /** The whole numbers that a generated staircase starts with. */
  readonly firstLevels: readonly bigint[];
  /**
   * Ways to change every entry of a list that keep its order, and that a right algorithm takes in its stride.
   * The change that is most likely to expose a bug comes first.
   */
  rescalings(promise: ListPromise): ((value: Exact) => Exact)[];
}

/** The entry is a whole number, unless the promised range holds fewer than two of those. */
function sumValue({ min, max }: ListPromise, whole: bigint): Exact {
  const [low, high] = [min?.ceil() ?? 0n, max?.floor()];
  if (high !== undefined && high <= low) return whole > 0n ? max! : (min ?? Exact.ZERO);
  return Exact.of(low + whole).min(high ?? low + whole);
}

const sum: ProblemSamples = {
  value: sumValue,
  tiny: (promise) =>
    [0n, 1n, 2n, 7n, promise.max ? 10n ** 15n : 100n].map((whole) => sumValue(promise, whole)),
  firstLevels: [],
  // The powers stop at −30 and 40, so that a product of two sums still fits in a double.
  rescalings: () => [-3, 10, -9, 20, -15, -30, 40].map((power) => (value) => value.mul(powerOfTen(power))),
};

const signedSum: ProblemSamples = {
  ...sum,
  tiny: () => [-7n, -1n, 0n, 1n, 6n].map((value) => Exact.of(value)),
};

/** The double just under a positive value, or the value itself if it is outside the range of doubles. */
function doubleBelow(value: Exact): Exact {
  return Exact.tryFrom(value.toNumber() * (1 - Number.EPSILON / 2)) ?? value;
}

const region: ProblemSamples = {
  // The number 1 becomes the threshold itself, which exposes code that tests `>` in place of `≥`.
  value: ({ threshold }, whole) => threshold.mul(whole),
  // An entry between 0 and the threshold exposes code that looks for any entry that is not 0.
  tiny: ({ threshold }) => [Exact.ZERO, Exact.of(threshold.div(2n).floor()), threshold, threshold.mul(7n)],
  firstLevels: [0n, 1n],
  rescalings({ threshold }) {
    const near = ["1e-7", "1e-3", "1e-12"].map((share) => threshold.sub(threshold.mul(share)));
    // Code that works in doubles must be able to tell each of these values from the threshold.
    const lows = [...near, doubleBelow(threshold), Exact.of(threshold.ceil() - 1n)].filter(
      (low) => low.toNumber() < threshold.toNumber(),
    );
    return [
      ...lows.map((low) => (value: Exact) => (value.lt(threshold) ? low : value)),
      ...["1.0000001", "1e6"].map((times) => (value: Exact) => value.mul(value.lt(threshold) ? 1n : times)),
    ];
  },
};

const SAMPLES: Record<Problem, ProblemSamples> = { sum, "signed-sum": signedSum, region };

export const samplesOf = ({ problem }: { readonly problem: Problem }): ProblemSamples => SAMPLES[problem];
