// Draws from a distribution, and the strategies that are tried on them.

import { totalOf } from "../../game/problems/rules.js";
import { readerOf, type Stretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { keyOf } from "../../support/exact/integer.js";
import type { FailureRate, FailureRateTest } from "../../support/failure-rate.js";
import type { Score, Test } from "../results.js";

export interface Drawn {
  readonly list: Stretches;
  readonly truth: Exact;
  read(position: bigint): Exact;
}

export const drawnOf = (settings: Settings, list: Stretches): Drawn => ({
  list,
  truth: totalOf(settings, list),
  // Fitting reads millions of entries, and a list with a stretch for each entry needs no search.
  read: BigInt(list.length) === settings.n ? (position) => list[Number(position) - 1]!.first : readerOf(list),
});

export interface Strategy {
  readonly name: string;
  /** For each budget, whether it is right on this draw with no more queries than that. */
  wins(drawn: Drawn, budgets: readonly number[]): boolean[];
}

const STRETCHES_LOOKED_AT = 20_000;

/** Up to `most` positions at which a stretch of some draw starts or ends, in rising order. */
export function edgesOf(draws: readonly Drawn[], most: number, ends: "starts" | "both"): bigint[] {
  const edges = new Map<number | string, bigint>();
  let looked = 0;
  for (const { list } of draws) {
    let start = 1n;
    for (const { length } of list) {
      edges.set(keyOf(start), start);
      start += length;
      if (ends === "both") edges.set(keyOf(start - 1n), start - 1n);
    }
    looked += list.length;
    if (looked > STRETCHES_LOOKED_AT) break;
  }
  const sorted = [...edges.values()].sort((a, b) => (a < b ? -1 : 1));
  if (sorted.length <= most) return sorted;
  return Array.from(
    { length: most },
    (_, at) => sorted[Math.round((at * (sorted.length - 1)) / (most - 1))]!,
  );
}

// A strategy's record on fresh draws. `verify` reports rates of success, where the shared test counts failures.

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
