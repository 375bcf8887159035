// Where a bound stands beside the best that is known at its setting.

import { adversaryEntry } from "../catalog.js";
import type { Settings } from "../game/types.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import { boundsOf, fewestNeeded, type Model, mostForced, solvedFigures } from "./bounds/known.js";
import type { KnownAtSetting, VerifyResult } from "./results.js";
import type { Tested } from "./settings.js";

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
export function algorithmThatMeets(
  { adversary, settings }: Tested,
  bound: bigint,
  model: Model,
): string | null {
  const { builtIn } = adversaryKind(adversary.code);
  const known = { forced: { queries: bound, by: adversary.name }, needed: fewestNeeded(settings)[model] };
  const { queries, by } = (
    builtIn && adversaryEntry(builtIn).searches ? solvedFigures(settings, known) : known
  ).needed;
  return queries <= bound ? by : null;
}
