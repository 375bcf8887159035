// Estimators of the kind found in production code: n times the mean of a few entries. All are WRONG,
// since the top few entries of a sorted list can hold most of its sum.
import { Exact } from "../exact/exact.js";
import { keyOf, least } from "../exact/integer.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { randomBelow } from "../game/random.js";

const DEFAULT_SAMPLES = 20;

/** Chooses `count` distinct positions of n, or fewer. */
type Sampler = (n: bigint, count: bigint, random: () => number) => Iterable<bigint>;

function estimator(sampler: Sampler): BuiltInAlgorithm {
  return ({ exact: list }, { budget = DEFAULT_SAMPLES, random }) => {
    let [sum, read] = [Exact.ZERO, 0n];
    for (const position of sampler(list.n, least(list.n, BigInt(budget)), random)) {
      sum = sum.add(list.query(position));
      read++;
    }
    return read === 0n ? sum : sum.mul(list.n).div(read);
  };
}

export const prefix = estimator(function* (_, count) {
  for (let position = 1n; position <= count; position++) yield position;
});

export const stride = estimator(function* (n, count) {
  for (let step = 1n; step <= count; step++) yield (step * n) / count;
});

// Floyd's method: every set of `count` positions is equally likely.
export const uniformSample = estimator(function* (n, count, random) {
  const chosen = new Set<number | string>();
  for (let limit = n - count + 1n; limit <= n; limit++) {
    const drawn = randomBelow(limit, random) + 1n;
    const position = chosen.has(keyOf(drawn)) ? limit : drawn;
    chosen.add(keyOf(position));
    yield position;
  }
});

export const endpoints = estimator((n, count) => (count > 1n ? [1n, n] : count > 0n ? [n] : []));
