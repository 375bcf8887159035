// The exact region in log n queries. Invariant: the region starts in low..high.
import type { BuiltInAlgorithm } from "../game/algorithm.js";

export const binarySearch: BuiltInAlgorithm = ({ exact: list }, { exact: { threshold } }) => {
  let [low, high] = [1n, list.n + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (list.query(middle).ge(threshold)) high = middle;
    else low = middle + 1n;
  }
  return low;
};
