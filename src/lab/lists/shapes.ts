// A shape is a list in the form that a search can change easily: flat levels whose values are doubles.

import { append, type Run, type Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";

export interface Level {
  readonly length: bigint;
  readonly value: number;
}

/** From the bottom of the list to its top. */
export type Shape = readonly Level[];

/**
 * The usual least positive value in a shape. It is so large that whole numbers near it are spaced finely
 * enough for the search, so no fractions are needed.
 */
export const UNIT = 1e9;
export const LARGEST = 1e45;

/** Turns a shape into the nearest sorted list that keeps the promise. */
export function listOfShape({ min, max, ratio }: Settings, shape: Shape): Runs {
  const runs: Run[] = [];
  let [floor, ceiling] = [min ?? Exact.ZERO, max];
  for (const { length, value } of shape.filter((level) => level.length > 0n)) {
    const near = Exact.from(
      value >= UNIT / 1000 ? Math.round(Math.min(value, LARGEST)) : Number(value.toPrecision(10)),
    );
    floor = near.max(floor).min(ceiling ?? near.max(floor));
    if (ratio && floor.sign() > 0) ceiling ??= floor.mul(ratio);
    append(runs, length, floor);
  }
  return runs;
}

export const shapeOf = (list: Runs): Shape =>
  list.map(({ length, first }) => ({ length, value: first.toNumber() }));

/** Multiplies the level at index `from` by a factor, and unless `alone` is set, all the levels above it too. */
export const raised = (shape: Shape, from: number, factor: number, alone = false): Shape =>
  shape.map((level, at) =>
    at === from || (at > from && !alone) ? { ...level, value: level.value * factor } : level,
  );
