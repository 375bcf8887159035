// Tests a claim that the queries are O(formula), from the quotient of the two at several values of a setting.
//
// The rule looks at the last two legs of the range, measured on a log log scale. There a quotient that grows even
// as slowly as log log n rises at a steady pace, while one that climbs towards a limit slows down. So the quotient
// drifts if its highest value so far rises on the last leg at more than 4/5 of its pace on the leg before. A rise
// that stairs can explain does not count.

import { Exact, log2Of, roundDown } from "../../support/exact/exact.js";

export interface GrowthPoint {
  /** The setting that grows: n, the ratio, or 1/ε. */
  readonly value: Exact;
  readonly queries: number;
  /** The formula's value at this setting. */
  readonly formula: Exact;
}

export interface Growth {
  /** The highest quotient, rounded up to three digits. Null if no point has a quotient. */
  readonly constant: number | null;
  /** Whether the quotient keeps rising. Null if the points are too few or too close together to tell. */
  readonly drifts: boolean | null;
}

export const FEWEST_POINTS = 4;
const STEADY_PACE = 0.8;

/** The formula inside `O(…)`, or null for a plain claim. */
export function growthFormula(claim: string): string | null {
  return /^\s*O\s*\((.*)\)\s*$/s.exec(claim)?.[1]?.trim() ?? null;
}

/** Null where the formula is not positive, as log(ratio) is at 1. A claim of growth says nothing about such a start. */
export const quotientOf = ({ queries, formula }: GrowthPoint): Exact | null =>
  formula.sign() > 0 ? Exact.from(queries).div(formula) : null;

const highest = (values: readonly Exact[]): Exact => values.reduce((a, b) => a.max(b));
const square = (value: Exact): Exact => value.mul(value);

/** The place on a log log scale. Squaring the value adds 1. */
const squarings = ({ value }: GrowthPoint): number => Math.log2(log2Of(value));

const usable = <Point extends Omit<GrowthPoint, "queries">>(points: readonly Point[]): Point[] =>
  points
    .filter(({ value, formula }) => value.ge(2n) && formula.sign() > 0)
    .sort((a, b) => a.value.compare(b.value));

/** It takes four points, of which the last is at least the square of the first. */
export function canTell(points: readonly Omit<GrowthPoint, "queries">[]): boolean {
  const values = usable(points).map(({ value }) => value);
  return values.length >= FEWEST_POINTS && values.at(-1)!.ge(square(values[0]!));
}

/** The points may be in any order. */
export function growthOf(points: readonly GrowthPoint[]): Growth {
  const quotients = points.flatMap((point) => quotientOf(point) ?? []);
  return {
    constant: quotients.length === 0 ? null : roundedUp(highest(quotients)),
    drifts: canTell(points) ? keepsRising(usable(points)) : null,
  };
}

function roundedUp(value: Exact): number {
  return value.sign() === 0 ? 0 : Math.max(roundDown(value.neg(), 3).neg().toNumber(), Number.MIN_VALUE);
}

/** The indices of the points at which the last two legs start. */
function legsOf(places: readonly number[]): [first: number, second: number] {
  const end = places.at(-1)!;
  // A leg is a whole number of squarings where there is room, so that both hold as many stairs of log log n.
  const leg = Math.min(Math.max(1, Math.floor(end / 4)), (end - places[0]!) / 2);
  const nearest = (place: number, from: number, before: number): number => {
    const distances = places.slice(from, before).map((other) => Math.abs(other - place));
    return from + distances.indexOf(Math.min(...distances));
  };
  const second = nearest(end - leg, 1, places.length - 1);
  return [nearest(2 * places[second]! - end, 0, second), second];
}

function keepsRising(points: readonly GrowthPoint[]): boolean {
  const places = points.map(squarings);
  const [first, second] = legsOf(places);
  const legs = points.slice(first);
  const quotients = legs.map((point) => quotientOf(point)!);
  const steps = quotients.slice(1).map((quotient, at) => quotient.sub(quotients[at]!));
  const [start, middle, end] = [
    quotients[0]!,
    highest(quotients.slice(0, second - first + 1)),
    highest(quotients),
  ];
  const rise = end.sub(start);

  // One query more is only rounding.
  if (rise.mul(legs[0]!.formula).le(1n)) return false;
  // One short step that makes most of the rise is a stair and no trend, unless the quotient doubles.
  const isStair = (step: Exact, at: number): boolean =>
    step.mul(4n).ge(rise.mul(3n)) && legs[at + 1]!.value.le(square(legs[at]!.value));
  if (rise.lt(start) && steps.some(isStair)) return false;

  // A quotient that moves in stairs also falls between them, so as much as its largest fall may be chance.
  const chance = highest([Exact.ZERO, ...steps.map((step) => step.neg())]);
  const [early, late] = [places[second]! - places[first]!, places.at(-1)! - places[second]!];
  const earlyPace = middle.sub(start).div(rise).toNumber() / early;
  const latePace = end.sub(middle).sub(chance).div(rise).toNumber() / late;
  // Legs of less than one squaring leave less room to slow down, so less slowing is asked of them.
  return latePace > earlyPace * STEADY_PACE ** Math.min(1, (early + late) / 2);
}
