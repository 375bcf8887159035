// --max-queries: how many queries a run may make.

import { UsageError } from "../../base/errors.js";
import { quote } from "../../base/text.js";
import type { Settings } from "../../core/types.js";
import { showNumber, showSize } from "../../exact/show.js";
import type { QueryAllowance } from "../../options/values.js";
import { rulesOf } from "../../problems/rules.js";
import { claimAt } from "../claim.js";

const FLAG = "--max-queries";

export function allowedQueries(allowance: QueryAllowance, settings: Settings): number {
  if ("count" in allowance) return allowance.count;
  if ("times" in allowance) {
    const { queries } = rulesOf(settings).bestNeed(settings);
    return Number.isFinite(queries) ? Number(allowance.times.mul(queries).floor()) : queries;
  }
  // log(1) is 0, and a list of one entry must still be read. It has no second entry to read.
  return settings.n === 1n ? 1 : Number(claimAt(allowance.formula, settings, FLAG).floor());
}

/** Refuses a formula that has no value, or that nobody could meet, before it is held against anyone. */
export function checkAllowance(allowance: { readonly formula: string }, settings: Settings): void {
  for (const n of [2n, 3n, 10n, 1000n, 10n ** 6n, settings.n].filter((size) => size <= settings.n)) {
    if (allowedQueries(allowance, { ...settings, n }) >= 1) continue;
    throw new UsageError(
      `${FLAG} ${quote(allowance.formula)} allows no query at n = ${showSize(n)}, eps = ${showNumber(settings.epsilon)}, so nothing could pass. Add a constant, as in '4*log(n+1)/eps+4'.`,
    );
  }
}
