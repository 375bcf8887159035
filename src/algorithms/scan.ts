// Reads everything, so it is exact whatever the signs.
import { Exact } from "../exact/exact.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";

export const scan: BuiltInAlgorithm = ({ exact: list }) => {
  let sum = Exact.ZERO;
  for (let position = 1n; position <= list.n; position++) sum = sum.add(list.query(position));
  return sum;
};
