// A query at n = 2^4096 costs as much time and memory as dozens at n = 10^6, so limits count digits too.
import { gcd, isSafe, log2, magnitude } from "../exact/integer.js";
import type { Query } from "./types.js";

/** Of the positions and values of one run. With what is worked out from them, they take about 1 GB. */
export const MOST_BITS = 2 ** 30;

/**
 * The same for work on the side, such as the paper's algorithm in a duel, which should take a few seconds.
 * A built-in adversary at n = 2^4096 stays within it for 100,000 queries.
 */
export const SIDE_WORK_BITS = 2 ** 31;
/** A sum of fractions has their common denominator, and its cost grows as the square of that. */
const LONGEST_DENOMINATOR = 1n << (1n << 17n);

/** Past this, the products and quotients of a query cost more than in proportion to its size. */
const LINEAR_BITS = 2 ** 14;

const roughBits = (whole: bigint): number => (isSafe(whole) ? 53 : Math.floor(log2(magnitude(whole))) + 1);

export const bitsOf = ({ index, value }: Query): number =>
  roughBits(index) + roughBits(value.num) + roughBits(value.den);

/** Is told each query of a run on the side, and says whether the run has outgrown its share. It reads no clock. */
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
