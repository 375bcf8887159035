// A query at n = 2^4096 costs as much time and memory as dozens at n = 10^6, so limits count digits too.
import { gcd, isSafe, log2, magnitude } from "../support/exact/integer.js";
import type { Query } from "./types.js";

/**
 * The limit on the total bits in the positions and values that one run of an algorithm reads. At this limit
 * they take about 1 GB, counting the numbers computed from them.
 */
export const MOST_BITS = 2 ** 30;

/**
 * The limit on bits for extra runs, such as the paper's algorithm beside a duel, which should take only a few
 * seconds. A built-in adversary at n = 2^4096 stays within it for 100,000 queries.
 */
export const SIDE_WORK_BITS = 2 ** 31;
/**
 * The limit on the common denominator of the values read. Adding them takes time that grows as the square of
 * that denominator's length.
 */
const LONGEST_DENOMINATOR = 1n << (1n << 17n);

/** Past this many bits, multiplying and dividing a query's numbers takes more than linear time. */
const LINEAR_BITS = 2 ** 14;

const roughBits = (whole: bigint): number => (isSafe(whole) ? 53 : Math.floor(log2(magnitude(whole))) + 1);

export const bitsOf = ({ index, value }: Query): number =>
  roughBits(index) + roughBits(value.num) + roughBits(value.den);

/**
 * Returns a function to call with each query of an extra run. It returns true once the run has passed
 * SIDE_WORK_BITS or LONGEST_DENOMINATOR. It counts bits, not time, so the result is the same on any machine.
 */
export function sideWorkMeter(): (query: Query) => boolean {
  let [bits, common] = [0, 1n];
  return (query) => {
    const { den } = query.value;
    const size = bitsOf(query);
    bits += size * Math.max(1, size / LINEAR_BITS);
    if (den !== 1n) common *= den / gcd(common, den);
    return bits > SIDE_WORK_BITS || common > LONGEST_DENOMINATOR;
  };
}
