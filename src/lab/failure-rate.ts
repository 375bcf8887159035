// A randomised algorithm is judged by how often fresh seeds fail on one fixed list.
import { UsageError } from "../base/errors.js";
import { Exact, type ExactLike } from "../exact/exact.js";
import { readNumber } from "../exact/read-number.js";

/** The chance, over everything tried, of calling a good algorithm bad. */
export const RISK = 0.01;

export interface FailureRate {
  failures: number;
  trials: number;
  rate: number;
  /** The true rate is below `low`, and likewise above `high`, with no more than the risk asked for. */
  low: number;
  high: number;
}

export function readFailureRate(given: ExactLike = Exact.of(1n, 3n)): number {
  const rate = readNumber("--failure-rate", given, "1/3 or 5%");
  if (rate.sign() < 0 || rate.ge(1n))
    throw new UsageError(`--failure-rate must be at least 0 and below 1, not ${rate}.`);
  return rate.toNumber();
}

/** The chance of at least `count` failures in `trials`, each with chance p. */
function upperTail(count: number, trials: number, p: number): number {
  let [logChoices, sum] = [0, 0];
  for (let k = trials; k >= count; k--) {
    sum += Math.exp(logChoices + k * Math.log(p) + (trials - k) * Math.log1p(-p));
    logChoices += Math.log(k / (trials - k + 1));
  }
  return sum;
}

/** The Clopper–Pearson limit, which holds at any number of trials. The bisection errs low. */
function lowerLimit(count: number, trials: number, risk: number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < 40 && count > 0; step++) {
    const middle = (low + high) / 2;
    if (upperTail(count, trials, middle) < risk) low = middle;
    else high = middle;
  }
  return low;
}

export function failureRate(failures: number, trials: number, risk = RISK): FailureRate {
  const [low, high] = [lowerLimit(failures, trials, risk), 1 - lowerLimit(trials - failures, trials, risk)];
  return { failures, trials, rate: failures / trials, low, high };
}
