// `sweep --claim` and `check --max-queries`: an upper bound on the queries, as a formula in the settings.
import { UsageError } from "../base/errors.js";
import { quote } from "../base/text.js";
import type { Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { parseExpression } from "../exact/expression.js";
import { roundDown } from "../exact/round.js";
import { showNumber } from "../exact/show.js";

/** Logarithms are rounded, and log(8)/log(2) must still allow three queries. */
const ROUNDING = Exact.from("1e-13");

/** The most queries that the formula allows at these settings. Throws a UsageError where it has no value. */
export function claimAt(formula: string, { n, epsilon, d, ratio }: Settings, flag = "--claim"): Exact {
  if (ratio === undefined && /\bratio\b/.test(formula))
    throw new UsageError(`${flag} ${quote(formula)} uses the ratio, but none is promised. Add --ratio.`);
  let where = "";
  try {
    const expression = parseExpression(formula, ["n", "eps", "epsilon", "d", "ratio"]);
    where = ` at n = ${showNumber(n)}, eps = ${showNumber(epsilon)}${ratio ? `, ratio = ${showNumber(ratio)}` : ""}`;
    const value = expression({ n: Exact.of(n), eps: epsilon, epsilon, d, ratio: ratio ?? Exact.ONE });
    return value.isWhole() ? value : roundDown(value.add(value.abs().mul(ROUNDING)), 13);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(
      `${flag} ${quote(formula)} has no value${where}: ${error.message}. Write a formula in n, eps, d and ratio, such as '3*log(n+1)/eps'.`,
    );
  }
}
