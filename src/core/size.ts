// A query at n = 2^4096 costs as much time and memory as dozens at n = 10^6, so limits count digits too.
import { bitLength, isSafe } from "../exact/integer.js";
import type { Query } from "./types.js";

/** Of the positions and values of one run. With what is worked out from them, they take about 1 GB. */
export const MOST_BITS = 2 ** 30;

const roughBits = (whole: bigint): number => (isSafe(whole) ? 53 : bitLength(whole));

export const bitsOf = ({ index, value }: Query): number =>
  roughBits(index) + roughBits(value.num) + roughBits(value.den);
