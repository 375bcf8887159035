// A bound on the queries, as a formula in the settings: `--claim`, and `check --max-queries`.

import type { Settings } from "../game/types.js";
import { Exact, roundDown } from "../support/exact/exact.js";
import { FormulaError, parseExpression } from "../support/exact/expression.js";
import { greatest } from "../support/exact/integer.js";
import { UsageError } from "../support/messages/errors.js";

/** Logarithms are rounded, and log(8)/log(2) must still come to three queries. */
const ROUNDING = Exact.from("1e-13");

/** The most queries that an upper bound allows at these settings. Throws a UsageError where it has no value. */
export function claimAt(formula: string, settings: Settings, option = "claim"): Exact {
  const value = valueAt(formula, settings, option);
  return value.isWhole() ? value : roundDown(value.add(value.abs().mul(ROUNDING)), 13);
}

/** The whole number of queries that a lower bound asks for at these settings. */
export function lowerClaimAt(formula: string, settings: Settings): bigint {
  const value = valueAt(formula, settings, "claim");
  return greatest(0n, (value.isWhole() ? value : value.sub(value.abs().mul(ROUNDING).min("1e-6"))).ceil());
}

function valueAt(formula: string, { n, epsilon, d, ratio }: Settings, option: string): Exact {
  if (ratio === undefined && /\bratio\b/.test(formula))
    throw new UsageError({ kind: "formula-needs-ratio", option, formula });
  let at: { n: string; epsilon: string; ratio?: string } | null = null;
  try {
    const expression = parseExpression(formula, ["n", "eps", "epsilon", "d", "ratio"]);
    at = { n: String(n), epsilon: String(epsilon), ratio: ratio?.toString() };
    return expression({ n: Exact.of(n), eps: epsilon, epsilon, d, ratio: ratio ?? Exact.ONE });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new UsageError({ kind: "claim-has-no-value", option, formula, at, flaw: error.flaw });
  }
}
