// What the built-ins prove where their ladder of ranks is too long to walk, from limits on its length.
import { queriesAmong } from "../../algorithms/random-classes.js";
import type { AdversaryName, AlgorithmName } from "../../catalog.js";
import { ladderLength } from "../../core/rank-ladder.js";
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { bitLength, least } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { reach } from "../../problems/rules.js";

/** Far more than the relative error of the logarithms. */
const MARGIN = 1e-9;

/** The logarithm of 1 + x, to the base `factor`. */
function steps(x: Exact, factor: Exact): number {
  const natural = x.lt(1n) ? Math.log1p(x.toNumber()) : log2Of(x.add(1n)) * Math.LN2;
  return natural / Math.log1p(factor.sub(1n).toNumber());
}

/** With θ = 1/(factor − 1), a rung multiplies rank + θ by the factor at most. This is also `harmonic`'s bound. */
function fewestRungs(settings: Settings): bigint {
  const factor = reach(settings);
  return BigInt(Math.ceil(steps(factor.sub(1n).mul(settings.n).div(factor), factor) * (1 - MARGIN)));
}

/** The first ⌊θ⌋ + 1 ranks are all rungs, and each later rung multiplies the rank by more than the factor. */
function mostRungs(settings: Settings): bigint {
  const [{ n }, factor] = [settings, reach(settings)];
  const first = least(n, Exact.ONE.div(factor.sub(1n)).floor() + 1n);
  return least(n, first + BigInt(Math.floor(steps(Exact.of(n - first, first), factor) * (1 + MARGIN))));
}

type Formula<Count> = (settings: Settings) => Count;

const ifTooLong =
  (count: Formula<bigint | number>): Formula<bigint | null> =>
  (settings) =>
    ladderLength(settings.n, reach(settings)) === null ? BigInt(count(settings)) : null;

export const CLOSED_FORMS: {
  forced: { [Name in AdversaryName]?: Formula<bigint> };
  needed: { [Name in AlgorithmName]?: Formula<bigint | null> };
} = {
  forced: {
    harmonic: fewestRungs,
    halving: (settings) => BigInt(bitLength(fewestRungs(settings))),
    classes: (settings) => BigInt(queriesAmong(fewestRungs(settings) + 1n, settings.failureRate)),
  },
  needed: {
    coreset: ifTooLong(mostRungs),
    "ladder-region": ifTooLong((settings) => bitLength(mostRungs(settings))),
    "random-classes": ifTooLong((settings) => queriesAmong(mostRungs(settings) + 1n, settings.failureRate)),
  },
};
