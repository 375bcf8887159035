// Why a typed formula has no value. The words are a clause, which a refusal puts into a sentence.

import type { FormulaFlaw } from "../exact/expression.js";
import { quote } from "../plain-text.js";

export function formulaFlawWords(flaw: FormulaFlaw, { listKnown = true } = {}): string {
  switch (flaw.kind) {
    case "not-finite":
      return "the result is not a finite number";
    case "division-by-zero":
      return "it divides by zero";
    case "log-of-non-positive":
      return "log needs a positive number";
    case "root-of-negative":
      return "sqrt needs a number of at least 0";
    case "power-too-large":
      return `a power in it passes 2^${flaw.bits}`;
    case "number-too-large":
      return `a number in it passes 2^${flaw.bits}`;
    case "too-long":
      return `it is longer than ${flaw.limit} characters`;
    case "too-much-work":
      return "it has too many steps on numbers this long";
    case "too-deep":
      return "it is nested too deeply";
    case "ends-early":
      return "it ends early";
    case "out-of-place":
      return `${quote(flaw.token)} is out of place`;
    case "out-of-range":
      return `${quote(flaw.token)} is out of range`;
    case "unknown-name":
      return `${quote(flaw.token)} is unknown${listKnown && flaw.known.length > 0 ? ` (known: ${flaw.known.join(", ")})` : ""}`;
  }
}
