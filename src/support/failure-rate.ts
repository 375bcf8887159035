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

/** An algorithm that keeps to the allowed rate fails this many trials in a row with no more than this risk. */
export const failuresInARow = (allowed: number, risk = RISK): number =>
  Math.min(100, Math.max(2, Math.ceil(Math.log(risk) / Math.log(allowed))));

export interface RateTestPlan {
  /** The failure rate that is allowed. */
  readonly allowed: number;
  /** The numbers of trials after which the evidence is weighed, in rising order. */
  readonly checkpoints: readonly number[];
  /** The accepted chance of a wrong conclusion. It is split evenly among the checkpoints. */
  readonly risk: number;
}

/**
 * Tests whether a failure rate is above the allowed one. `check`, `sweep` and `verify` all use this test.
 * The caller adds trials until `trialsWanted` is 0, or until it can afford no more.
 */
export class FailureRateTest {
  /** The rate and its confidence interval at the last checkpoint that was reached. */
  rate: FailureRate = failureRate(0, 0);
  private failures = 0;
  private trials = 0;

  constructor(private readonly plan: RateTestPlan) {}

  /** The outcome is `open` as long as the confidence interval holds rates on both sides of the allowed one. */
  get outcome(): "above" | "within" | "open" {
    if (this.rate.low > this.plan.allowed) return "above";
    return this.rate.high <= this.plan.allowed ? "within" : "open";
  }

  /** How many more trials it takes to reach the next checkpoint. It is 0 once the test is over. */
  get trialsWanted(): number {
    const next = this.plan.checkpoints.find((checkpoint) => checkpoint > this.trials);
    return next === undefined || this.outcome !== "open" ? 0 : next - this.trials;
  }

  add(trials: number, failures: number): void {
    this.trials += trials;
    this.failures += failures;
    const { checkpoints, risk } = this.plan;
    if (checkpoints.includes(this.trials))
      this.rate = failureRate(this.failures, this.trials, risk / checkpoints.length);
  }
}
