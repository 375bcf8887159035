// --max-queries: how many queries one run may make.

import { bestNeed } from "../algorithms/best-need.js";
import type { Settings } from "../game/types.js";
import { claimAt } from "../options/claim.js";
import type { QueryAllowance } from "../options/values.js";
import { UsageError } from "../support/messages/errors.js";

export function allowedQueries(allowance: QueryAllowance, settings: Settings): number {
  if ("count" in allowance) return allowance.count;
  if ("times" in allowance) {
    const { queries } = bestNeed(settings);
    return Number.isFinite(queries) ? Number(allowance.times.mul(queries).floor()) : queries;
  }
  // A formula such as log(n) gives 0 at n = 1, but a list of one entry must still be read once.
  return settings.n === 1n ? 1 : Number(claimAt(allowance.formula, settings, "maxQueries").floor());
}

/** Refuses a formula that has no value, or that nobody could meet, before it is held against anyone. */
export function checkAllowance(allowance: { readonly formula: string }, settings: Settings): void {
  for (const n of [2n, 3n, 10n, 1000n, 10n ** 6n, settings.n].filter((size) => size <= settings.n)) {
    if (allowedQueries(allowance, { ...settings, n }) >= 1) continue;
    throw new UsageError({
      kind: "allows-no-query",
      formula: allowance.formula,
      n: String(n),
      epsilon: String(settings.epsilon),
    });
  }
}
