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
