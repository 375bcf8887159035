export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const magnitude = (a: bigint): bigint => (a < 0n ? -a : a);

export function bitLength(value: bigint): number {
  const hex = magnitude(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0]!, 16));
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [magnitude(a), magnitude(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** ⌊√value⌋, by one Newton step from the root of the upper half of the bits. */
export function isqrt(value: bigint): bigint {
  let root: bigint;
  if (value < 1n << 100n) {
    root = BigInt(Math.floor(Math.sqrt(Number(value)))) + 1n;
  } else {
    const shift = BigInt((bitLength(value) >> 2) - 1);
    const above = (isqrt(value >> (2n * shift)) + 1n) << shift;
    root = (above + value / above) >> 1n;
  }
  while (root * root > value) root--;
  return root;
}

/** An approximate log₂ that does not overflow. For estimates and pictures, never for verdicts. */
export function log2(value: bigint): number {
  const direct = Math.log2(Number(value));
  if (direct !== Number.POSITIVE_INFINITY) return direct;
  const shift = bitLength(value) - 64;
  return shift + Math.log2(Number(value >> BigInt(shift)));
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_SAFE = -LARGEST_SAFE;

export const isSafe = (value: bigint): boolean => value <= LARGEST_SAFE && value >= LEAST_SAFE;

/** A key for a Map or Set. V8 hashes only a bigint's low word, so large keys can turn a Map quadratic. */
export const keyOf = (value: bigint): number | string => (isSafe(value) ? Number(value) : value.toString(32));

/**
 * Binary search for the first index in 0..count − 1 that passes, or `count` if none does. Once `passes` is
 * true, it must stay true for all later indices.
 */
export function firstWhere(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * A whole number strictly between `low` and `high`, which must be at least 2 apart. Where they are far apart, it
 * halves their ratio and not their difference, so that a bisection from 1 to 2^4096 finds the magnitude first.
 */
export const middleOf = (low: bigint, high: bigint): bigint =>
  high > 4n * (low + 1n) ? isqrt(high * (low + 1n)) : (low + high) / 2n;

/**
 * Binary search for the last whole number in low..high that passes. `low` is taken to pass, and must not be
 * negative. Once `passes` is false, it must stay false for all larger numbers.
 */
export function lastWhere(low: bigint, high: bigint, passes: (value: bigint) => boolean): bigint {
  let [passed, failed] = [low, high + 1n];
  while (failed - passed > 1n) {
    const middle = middleOf(passed, failed);
    if (passes(middle)) passed = middle;
    else failed = middle;
  }
  return passed;
}
