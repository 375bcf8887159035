import { Exact } from "../../exact/exact.js";
import { FormulaError, parseExpression } from "../../exact/expression.js";
import { UsageError } from "../../messages/errors.js";

/** Arithmetic on n as a user types it: `500`, `1,000`, `n-10`, `n/2`, `2^40`. */
export function readTyped(text: string, n: bigint, wanted: "position" | "number"): Exact {
  const arithmetic = text.includes("(") ? text : text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  try {
    return parseExpression(arithmetic, ["n"])({ n: Exact.of(n) });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;

    throw new UsageError({ kind: "typed-not-a-number", given: text, wanted, flaw: error.flaw });
  }
}

/** A fraction is rounded down, so that `n/3` is a position. */
export const readPosition = (text: string, n: bigint): bigint => readTyped(text, n, "position").floor();
