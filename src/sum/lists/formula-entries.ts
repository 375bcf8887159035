// Works out the entries of a list that is given by a formula.
import { Exact } from "../../support/exact/exact.js";
import { FormulaError, parseExpression } from "../../support/exact/expression.js";
import { UsageError } from "../../support/messages/errors.js";

export interface FormulaList {
  readonly kind: "formula";
  readonly formula: string;
  readonly n: bigint;
}

export function formulaReader({ formula, n }: FormulaList): (position: bigint) => Exact {
  const refusingFlaws = <Result>(position: bigint | null, work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new UsageError({
        kind: "bad-list-formula",
        formula,
        i: position?.toString() ?? null,
        flaw: error.flaw,
      });
    }
  };
  const entry = refusingFlaws(null, () => parseExpression(formula, ["i", "n"]));
  return (position) => refusingFlaws(position, () => entry({ i: Exact.of(position), n: Exact.of(n) }));
}
