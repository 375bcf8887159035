// A strategy's record on fresh draws. `verify` reports rates of success, where the shared test counts failures.
import type { FailureRate, FailureRateTest } from "../../failure-rate.js";
import type { Score, Test } from "../results.js";

export function scoreOf(
  strategy: string,
  queries: number,
  { failures, trials, low, high }: FailureRate,
): Score {
  return { strategy, queries, wins: trials - failures, draws: trials, low: 1 - high, high: 1 - low };
}

/** A strategy breaks the bound if, with fewer queries than that, its failure rate is within the allowed one. */
export function resultOf(strategy: string, queries: number, test: FailureRateTest, allowed: number): Test {
  const breaks = test.outcome === "within";
  return { ...scoreOf(strategy, queries, test.rate), breaks, close: !breaks && test.rate.rate <= allowed };
}
