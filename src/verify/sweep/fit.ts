// Applies a claim of growth to the curves of a sweep.

import type { Settings } from "../../game/types.js";
import { claimAt } from "../../options/claim.js";
import { Exact, roundDown } from "../../support/exact/exact.js";
import { type Growth, type GrowthPoint, growthOf, quotientOf } from "./growth.js";
import type { Axis, SweepRow } from "./results.js";

/** Where a point lies, and what the formula is there. A smaller ε is the harder setting. */
export const placeOf = (over: Axis, formula: string, settings: Settings): Omit<GrowthPoint, "queries"> => ({
  value: over === "epsilon" ? Exact.ONE.div(settings.epsilon) : Exact.from(settings[over]!),
  formula: claimAt(formula, settings),
});

export interface Played {
  readonly row: SweepRow;
  readonly settings: Settings;
}

/** Judges one curve, and writes the quotient and the fitted claim into each of its rows. */
export function fitCurve(over: Axis, formula: string, curve: readonly Played[]): Growth {
  const points = curve.map(({ row, settings }) => ({
    ...placeOf(over, formula, settings),
    queries: row.queries,
    row,
  }));
  const finished = points.filter(({ row }) => row.verdict !== "fault");
  const { constant, drifts } = growthOf(finished);
  // A run that met a limit needed at least the queries that it made, so it can count against the claim only.
  const withLimited = growthOf([...finished, ...points.filter(({ row }) => row.limited)]);
  for (const point of finished) point.row.quotient = quotientOf(point)?.toNumber() ?? null;
  if (constant !== null)
    for (const { row, formula: value } of points)
      row.claim = roundDown(value.mul(Exact.from(constant)), 13).toString();
  return { constant, drifts: withLimited.drifts || drifts };
}
