// Reads everything, so it is exact whatever the signs.

import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Exact } from "../support/exact/exact.js";
import { noteRead, whenWatched } from "./notes/words.js";

export const scan: BuiltInAlgorithm = ({ exact: list }, parameters) => {
  const note = whenWatched(parameters);
  let sum = Exact.ZERO;
  for (let position = 1n; position <= list.n; position++) {
    if (note) noteRead(note, list.n, position, () => "Add up every entry in turn.", { sum });
    sum = sum.add(list.query(position));
  }
  note?.("Every entry has been read, so the sum is exact.");
  return sum;
};
