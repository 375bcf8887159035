// The fewest queries possible for `region` at failure rate δ. `ladder-region` bisects all K classes of
// counts. This algorithm bisects only 2^q ≥ (1 − δ)·K consecutive classes, starting at a random one and
// wrapping round at the end. The true class is among them with chance 2^q/K.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { type LadderNeed, ladderNeed, rankLadder } from "../game/rank-ladder.js";
import type { Settings } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { bitLength, firstWhere } from "../support/exact/integer.js";
import { brief, noteRead, whenWatched } from "./notes/words.js";

const queriesAmong = (classes: number, failureRate: Exact): number => {
  const needed = Exact.ONE.sub(failureRate).mul(classes).ceil();
  return needed > 1n ? bitLength(needed - 1n) : 0;
};

export const randomClassesNeed = ({ n, d, failureRate }: Settings): LadderNeed =>
  ladderNeed(n, d, (rungs) => queriesAmong(rungs + 1, failureRate));

export const randomClasses: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { exact, random } = parameters;
  const note = whenWatched(parameters);
  const starts = [0n].concat(rankLadder(list.n, exact.d));
  const K = starts.length;
  const count = Math.min(K, 2 ** queriesAmong(K, exact.failureRate));
  const first = count < K ? Math.floor(random() * K) : 0;
  const wrapped = Math.max(0, first + count - K);
  const chosen = (at: number): number => (at < wrapped ? at : first + at - wrapped);
  const found = firstWhere(count - 1, (at) => {
    const rank = starts[chosen(at + 1)]!;
    if (note)
      noteRead(
        note,
        list.n,
        list.n + 1n - rank,
        () =>
          `The possible sizes fall into ${K} groups, with one answer for each. Binary search ${count < K ? `a random ${count}` : "all"} of them: is the size ${brief(rank)} or more?`,
      );
    return list.query(list.n + 1n - rank).lt(exact.threshold);
  });
  note?.("One of the chosen groups is left, so answer its largest size.");
  const size = (starts[chosen(found) + 1] ?? list.n + 1n) - 1n;
  return list.n + 1n - size;
};
