// Draws from a distribution, and the strategies that are tried on them.
import { type Runs, readerOf } from "../../../core/runs.js";
import type { Settings } from "../../../core/types.js";
import type { Exact } from "../../../exact/exact.js";
import { keyOf } from "../../../exact/integer.js";
import { measure } from "../../../problems/rules.js";

export interface Drawn {
  readonly list: Runs;
  readonly truth: Exact;
  read(position: bigint): Exact;
}

export const drawnOf = (settings: Settings, list: Runs): Drawn => ({
  list,
  truth: measure(settings, list),
  read: readerOf(list),
});

export interface Strategy {
  readonly name: string;
  /** For each budget, whether it is right on this draw with no more queries than that. */
  wins(drawn: Drawn, budgets: readonly number[]): boolean[];
}

const RUNS_LOOKED_AT = 20_000;

/** Up to `most` positions at which a run of some draw starts or ends, in rising order. */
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
    if (looked > RUNS_LOOKED_AT) break;
  }
  const sorted = [...edges.values()].sort((a, b) => (a < b ? -1 : 1));
  if (sorted.length <= most) return sorted;
  return Array.from(
    { length: most },
    (_, at) => sorted[Math.round((at * (sorted.length - 1)) / (most - 1))]!,
  );
}
