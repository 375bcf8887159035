// `sweep --claim` and `check --max-queries`: an upper bound on the queries, as a formula in the settings.

import type { Settings } from "../game/types.js";
import { Exact, roundDown } from "../support/exact/exact.js";
import { FormulaError, parseExpression } from "../support/exact/expression.js";
import { UsageError } from "../support/messages/errors.js";

/** Logarithms are rounded, and log(8)/log(2) must still allow three queries. */
const ROUNDING = Exact.from("1e-13");

/** The most queries that the formula allows at these settings. Throws a UsageError where it has no value. */
export function claimAt(formula: string, { n, epsilon, d, ratio }: Settings, option = "claim"): Exact {
  if (ratio === undefined && /\bratio\b/.test(formula))
    throw new UsageError({ kind: "formula-needs-ratio", option, formula });
  let at: { n: string; epsilon: string; ratio?: string } | null = null;
  try {
    const expression = parseExpression(formula, ["n", "eps", "epsilon", "d", "ratio"]);
    at = { n: String(n), epsilon: String(epsilon), ratio: ratio?.toString() };
    const value = expression({ n: Exact.of(n), eps: epsilon, epsilon, d, ratio: ratio ?? Exact.ONE });
    return value.isWhole() ? value : roundDown(value.add(value.abs().mul(ROUNDING)), 13);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new UsageError({ kind: "claim-has-no-value", option, formula, at, flaw: error.flaw });
  }
}
