// The exact region in log n queries. Invariant: the region starts in low..high.
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { showEntry } from "../support/exact/show.js";
import { BINARY_SEARCH_LINES } from "./notes/listings.js";
import { whenWatched } from "./notes/words.js";

export const binarySearch: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const { threshold } = parameters.exact;
  const note = whenWatched(parameters);
  let [low, high] = [1n, list.n + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    note?.(() => ({
      text: `The region starts at position low, position high, or in between. A start at n + 1 would mean that it is empty. Halve that range. Read ${showEntry(middle, list.n)}.`,
      values: { low, middle, high },
      line: BINARY_SEARCH_LINES.read,
    }));
    if (list.query(middle).ge(threshold)) high = middle;
    else low = middle + 1n;
  }
  note?.(() => ({
    text: "One position is left, and the region starts exactly there.",
    line: BINARY_SEARCH_LINES.answer,
  }));
  return low;
};
