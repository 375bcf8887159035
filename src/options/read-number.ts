import { Exact, type ExactLike } from "../exact/exact.js";
import { FormulaError, parseExpression } from "../exact/expression.js";
import { UsageError } from "../messages/errors.js";

const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** A setting as a user writes it: `1e6`, `1_000_000`, `1,000,000`, `10^6`, `2**64`, `11/10`, `10%`. */
export function readNumber(option: string, given: ExactLike, example: string): Exact {
  const exact = typeof given === "object" || typeof given === "bigint" ? Exact.tryFrom(given) : null;
  if (exact !== null) return exact.reduced();
  const text = String(given).trim();
  const arithmetic = THOUSANDS.test(text) ? text.replaceAll(",", "") : text.replace(/^(.+)%$/, "($1)/100");
  try {
    return parseExpression(arithmetic)({}).reduced();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new UsageError({ kind: "not-a-number", option, given: text, flaw: error.flaw, example });
  }
}

/** A whole number from `least` to 2^53 − 1. */
export function readCount(option: string, given: ExactLike, least: number): number {
  const value = readNumber(option, given, "20");
  if (!value.isWhole() || value.lt(least) || value.gt(Number.MAX_SAFE_INTEGER)) {
    throw new UsageError({ kind: "not-a-count", option, given: String(given), least });
  }
  return Number(value.floor());
}
