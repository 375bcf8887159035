// Where a bound stands beside the best that is known at its setting.
import type { Settings } from "../game/types.js";
import { boundsOf, fewestNeeded, type Model, mostForced } from "./bounds/known.js";
import type { KnownAtSetting, VerifyResult } from "./results.js";

/** Null under --min or --max, where no bound is known. */
export function knownAt(settings: Settings, { distribution }: VerifyResult): KnownAtSetting | null {
  const model = distribution ? "randomized" : "deterministic";
  const forced = mostForced(boundsOf(settings), model);
  if (forced === undefined) return null;
  const needed = fewestNeeded(settings)[model];
  return {
    forced: String(forced.queries),
    adversary: forced.by,
    needed: String(needed.queries),
    algorithm: needed.by,
  };
}

/** The built-in that never needs more queries than the bound, if there is one. The bound is then exact. */
export function algorithmThatMeets(settings: Settings, bound: bigint, model: Model): string | null {
  const { queries, by } = fewestNeeded(settings)[model];
  return queries <= bound ? by : null;
}
