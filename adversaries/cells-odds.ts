// The guessing game behind `cells`. Of m cells, T are raised, and q are read. Having seen j raised ones, the
// best guess is the likeliest T, so the best chance of success is Σ_j max_T Pr(T)·C(T, j)·C(m − T, q − j)/C(m, q).
import { Exact } from "../src/game/kit.js";

/** A possible number of raised cells. Its chance is in proportion to its weight. */
export interface Count {
  readonly T: number;
  readonly weight: number;
}

export const totalWeight = (counts: readonly Count[]): number =>
  counts.reduce((total, { weight }) => total + weight, 0);

function choose(from: number, count: number): bigint {
  let ways = 1n;
  for (let taken = 1; taken <= count; taken++) ways = (ways * BigInt(from - count + taken)) / BigInt(taken);
  return ways;
}

export function bestSuccess(m: number, counts: readonly Count[], q: number): Exact {
  if (q >= m) return Exact.ONE;
  const best = new Array<bigint>(q + 1).fill(0n);
  for (const { T, weight } of counts) {
    let j = Math.max(0, q - (m - T));
    for (let ways = BigInt(weight) * choose(T, j) * choose(m - T, q - j); ways > 0n; j++) {
      if (ways > best[j]!) best[j] = ways;
      ways = (ways * BigInt((T - j) * (q - j))) / BigInt((j + 1) * (m - T - q + j + 1));
    }
  }
  return Exact.of(
    best.reduce((sum, ways) => sum + ways),
    choose(m, q) * BigInt(totalWeight(counts)),
  );
}

const logFactorials = [0];

function logChoose(from: number, count: number): number {
  if (count < 0 || count > from) return Number.NEGATIVE_INFINITY;
  while (logFactorials.length <= from)
    logFactorials.push(logFactorials.at(-1)! + Math.log(logFactorials.length));
  return logFactorials[from]! - logFactorials[count]! - logFactorials[from - count]!;
}

/**
 * `bestSuccess` in doubles, which is fast enough for the search. `counts` must be in increasing order, so
 * that the likeliest T never falls as j grows.
 */
export function roughSuccess(m: number, counts: readonly Count[], q: number): number {
  if (q >= m) return 1;
  const all = logChoose(m, q);
  const logChance = ({ T, weight }: Count, j: number): number =>
    Math.log(weight) + logChoose(T, j) + logChoose(m - T, q - j) - all;
  let [sum, at] = [0, 0];
  for (let j = 0; j <= q; j++) {
    const movesOn = (): boolean =>
      counts[at]!.T < j || logChance(counts[at + 1]!, j) > logChance(counts[at]!, j);
    while (at + 1 < counts.length && movesOn()) at++;
    sum += Math.exp(logChance(counts[at]!, j));
  }
  return sum / totalWeight(counts);
}

/**
 * Binary search for the least whole number in 0..most − 1 that passes, or `most` if none does. Once `passes`
 * is true, it must stay true for all larger numbers.
 */
export function leastPassing(most: number, passes: (value: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const roughBound = (m: number, counts: readonly Count[], failureRate: number): number =>
  leastPassing(m, (q) => roughSuccess(m, counts, q) >= 1 - failureRate - 1e-11);

/** The fewest queries that are right on 1 − δ of the draws, exactly. */
export function exactBound(m: number, counts: readonly Count[], failureRate: Exact): number {
  const enough = (q: number): boolean => bestSuccess(m, counts, q).add(failureRate).ge(1n);
  const guess = roughBound(m, counts, failureRate.toNumber());
  return enough(guess) && (guess === 0 || !enough(guess - 1)) ? guess : leastPassing(m, enough);
}
