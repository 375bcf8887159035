// Lower bounds for a sum under --min and --max. The built-in adversaries' proofs use values of any size, so
// each case needs an argument of its own. They are in docs/mathematics-deterministic.md.

import { reach } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { boundsOf, type Figure, type Model, mostForced } from "./known.js";

/** The range of values that is promised. A least value of 0 promises nothing. */
export type Range = "any" | "floor" | "ceiling" | "both" | "narrow";

export function rangeOf(settings: Settings): Range {
  const { min = Exact.ZERO, max } = settings;
  if (max === undefined) return min.sign() > 0 ? "floor" : "any";
  if (max.le(min.mul(reach(settings)))) return "narrow";
  return min.sign() > 0 ? "both" : "ceiling";
}

export function promisedLowerBound(settings: Settings, model: Model): Figure {
  const unpromised = (): Figure =>
    mostForced(boundsOf({ ...settings, min: undefined, max: undefined }), model)!;
  // With no query, one answer cannot serve both the list of least values and the list of greatest ones. A coin
  // toss between the two answers is wrong half of the time.
  const needsOne = model === "deterministic" || settings.failureRate.lt("1/2");
  const flat: Figure = { queries: needsOne ? 1n : 0n, by: "flat lists" };
  const orFlat = (figure: Figure): Figure => (figure.queries > flat.queries ? figure : flat);

  switch (rangeOf(settings)) {
    case "any":
    case "floor":
      return unpromised();
    case "ceiling": {
      const figure = unpromised();
      return orFlat({ ...figure, queries: figure.queries - 1n });
    }
    case "both":
      return model === "deterministic" ? orFlat({ queries: cappedHarmonic(settings), by: "harmonic" }) : flat;
    case "narrow":
      return { ...flat, queries: 0n };
  }
}

function ln(value: Exact): number {
  return value.lt(2n) ? Math.log1p(value.sub(1n).toNumber()) : log2Of(value) * Math.LN2;
}

/**
 * The bound from the list whose rank r holds min·(n + 1 + θ)/(r + θ), capped at max, where θ = 1/(D − 1). With
 * k queries it leaves no safe answer while (k + 1)·ln D < ln P − n/(n + 1 + θ).
 */
function cappedHarmonic(settings: Settings): bigint {
  const { n, min, max } = settings;
  const D = reach(settings);
  const theta = Exact.ONE.div(D.sub(1n));
  const end = theta.add(n + 1n);
  const P = max!.div(min!).min(end.div(theta));
  // The margin is far more than the error of the logarithms, so rounding never raises the bound.
  const room = ln(P) * (1 - 1e-12) - Exact.of(n).div(end).toNumber() * (1 + 1e-12);
  return BigInt(Math.ceil(room / ln(D)) - 1);
}
