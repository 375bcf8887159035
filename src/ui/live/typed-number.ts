import { UsageError } from "../../base/errors.js";
import { quote } from "../../base/text.js";
import { Exact } from "../../exact/exact.js";
import { parseExpression } from "../../exact/expression.js";

/** Arithmetic on n as a user types it: `500`, `1,000`, `n-10`, `n/2`, `2^40`. */
export function readTyped(text: string, n: bigint, what: string): Exact {
  const arithmetic = text.includes("(") ? text : text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  try {
    return parseExpression(arithmetic, ["n"])({ n: Exact.of(n) });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const reason = error.message.replace(/ \(known: .*/, "");
    throw new UsageError(`${quote(text)} is not ${what}: ${reason}. Write it like 500, n-10, n/2 or 2^40.`);
  }
}

/** A fraction is rounded down, so that `n/3` is a position. */
export const readPosition = (text: string, n: bigint): bigint => readTyped(text, n, "a position").floor();
