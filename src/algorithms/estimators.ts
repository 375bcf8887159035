// Estimators of the kind found in production code: n times the mean of a few entries. All are WRONG,
// since the top few entries of a sorted list can hold most of its sum.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { randomBelow } from "../game/random.js";
import { Exact } from "../support/exact/exact.js";
import { keyOf, least } from "../support/exact/integer.js";
import { noteRead, whenWatched } from "./notes/words.js";

const DEFAULT_SAMPLES = 20;

/** Chooses `count` distinct positions of n, or fewer. */
type Sampler = (n: bigint, count: bigint, random: () => number) => Iterable<bigint>;

/** `why` says in a sentence how the sampler chooses. */
function estimator(why: string, sampler: Sampler): BuiltInAlgorithm {
  return ({ exact: list }, parameters) => {
    const { budget = DEFAULT_SAMPLES, random } = parameters;
    const note = whenWatched(parameters);
    let [sum, read] = [Exact.ZERO, 0n];
    for (const position of sampler(list.n, least(list.n, BigInt(budget)), random)) {
      if (note) noteRead(note, list.n, position, () => why, { "total of its earlier reads": sum });
      sum = sum.add(list.query(position));
      read++;
    }
    note?.("Answer n times the mean of the sample, as if the unread entries were like those read.");
    return read === 0n ? sum : sum.mul(list.n).div(read);
  };
}

export const prefix = estimator("Sample the first entries, in order.", function* (_, count) {
  for (let position = 1n; position <= count; position++) yield position;
});

export const stride = estimator("Sample at evenly spaced positions.", function* (n, count) {
  for (let step = 1n; step <= count; step++) yield (step * n) / count;
});

// Floyd's method: every set of `count` positions is equally likely.
export const uniformSample = estimator("Sample at a position drawn at random.", function* (n, count, random) {
  const chosen = new Set<number | string>();
  for (let limit = n - count + 1n; limit <= n; limit++) {
    const drawn = randomBelow(limit, random) + 1n;
    const position = chosen.has(keyOf(drawn)) ? limit : drawn;
    chosen.add(keyOf(position));
    yield position;
  }
});

export const endpoints = estimator("Sample only the ends of the list.", (n, count) =>
  count > 1n ? [1n, n] : count > 0n ? [n] : [],
);
