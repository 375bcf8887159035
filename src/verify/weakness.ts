// Evidence for a bound is weak if the tests could not have broken it, or if it is higher than anything proved.

import type { VerifyResult, Weakness } from "./results.js";

const FEW_STRATEGIES = 10;
const FEW_DRAWS = 500;

export function weaknessOf(result: VerifyResult): Weakness | null {
  const { holds, basis, bound, ownBound, held, known, distribution } = result;
  if (!holds || basis !== "evidence") return null;
  const figure = BigInt(bound!);
  if (held && BigInt(held.budget) + 1n < figure) return { kind: "runs-too-short", budget: held.budget };
  if (distribution) {
    const { failureRate, test, fitted, depth } = distribution;
    if (failureRate === "0") return { kind: "no-failure-allowed" };
    if (test?.close) return { kind: "close-call", test };
    if (fitted < FEW_DRAWS) return { kind: "few-draws", fitted };
    if (BigInt(depth) + 1n < figure) return { kind: "shallow-tree", depth };
  }
  if (!result.boundProved && known && figure > BigInt(known.forced))
    return { kind: "above-best-known", best: known.forced };
  if (ownBound === null) return { kind: "no-own-bound" };
  if (figure > BigInt(ownBound)) return { kind: "above-own-bound", ownBound };
  if (held && held.strategies < FEW_STRATEGIES)
    return { kind: "few-strategies", strategies: held.strategies };
  return null;
}
