// A shape is a list in the form that a search can change easily: flat levels whose values are doubles.

import { randomBelow } from "../../game/random.js";
import { append, type Stretch, type Stretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { greatest, least } from "../../support/exact/integer.js";
import { anyScale, type Random } from "./random-lists.js";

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
const UNIT = 1e9;
const LARGEST = 1e45;

/** Turns a shape into the nearest sorted list that keeps the promise. */
export function listOfShape({ min, max, ratio }: Settings, shape: Shape): Stretches {
  const stretches: Stretch[] = [];
  let [floor, ceiling] = [min ?? Exact.ZERO, max];
  for (const { length, value } of shape.filter((level) => level.length > 0n)) {
    const near = Exact.from(
      value >= UNIT / 1000 ? Math.round(Math.min(value, LARGEST)) : Number(value.toPrecision(10)),
    );
    floor = near.max(floor).min(ceiling ?? near.max(floor));
    if (ratio && floor.sign() > 0) ceiling ??= floor.mul(ratio);
    append(stretches, length, floor);
  }
  return stretches;
}

export const shapeOf = (list: Stretches): Shape =>
  list.map(({ length, first }) => ({ length, value: first.toNumber() }));

export const sizeOf = (shape: Shape): bigint => shape.reduce((sum, { length }) => sum + length, 0n);

export const weightOf = (shape: Shape): number =>
  shape.reduce((sum, { length, value }) => sum + Number(length) * value, 0);

/** Multiplies the level at index `from` by a factor, and unless `alone` is set, all the levels above it too. */
export const raised = (shape: Shape, from: number, factor: number, alone = false): Shape =>
  shape.map((level, at) =>
    at === from || (at > from && !alone) ? { ...level, value: level.value * factor } : level,
  );

// Random shapes for the searches for a worst case, and random changes to them.

/** A number from `from` to `to`, uniform on a log scale. */
export const between = (from: number, to: number, random: Random): number => from * (to / from) ** random();

/** A value near `UNIT`. It is mostly one at which buckets begin, in base 2 or 10. */
export const anyUnit = (random: Random): number =>
  [2 ** 30, 2 ** 30, UNIT, between(UNIT, 10 * UNIT, random)][Math.floor(random() * 4)]!;

/**
 * Scales a shape whose least positive value is 1, so that it starts at --min (or near `UNIT`) or ends at --max.
 */
export function scaledToPromise({ min, max }: Settings, shape: Shape, random: Random): Shape {
  const fromTop = max && max.toNumber() / shape.at(-1)!.value;
  const fromBottom = min?.sign() ? min.toNumber() : anyUnit(random);
  const unit = fromTop === undefined ? fromBottom : min?.sign() && random() < 0.5 ? fromBottom : fromTop;
  return shape.map(({ length, value }) => ({ length, value: value && value * unit }));
}

/** Picks a length. It is mostly short, since a short list is cheap to play, and rounding errors matter most on it. */
function anyLength(longest: bigint, random: Random): bigint {
  const most = [8n, 40n, 2000n, 2000n, 10n ** 6n, longest][Math.floor(random() * 6)]!;
  return least(longest, greatest(2n + randomBelow(3n, random), anyScale(most, random)));
}

/** Two levels, sometimes after some zeros. The step may be at any distance from the top, and of any height that could matter. */
export function twoLevels(settings: Settings, longest: bigint, random: Random): Shape {
  const epsilon = Math.min(settings.epsilon.toNumber(), 1e6);
  const n = anyLength(longest, random);
  const zeros = random() < 0.15 ? randomBelow(n - 1n || 1n, random) : 0n;
  const room = greatest(1n, n - zeros - 1n);
  const top = [1n, anyScale(room, random), anyScale(room, random), 1n + randomBelow(room, random)][
    Math.floor(random() * 4)
  ]!;
  const rest = n - zeros - top;
  // Either the two values are close, or the two levels add comparable amounts to the sum.
  const rise =
    random() < 0.35
      ? epsilon * between(1 / 16, 16, random)
      : Math.min(LARGEST, Number(rest / top + 1n)) *
        between(Math.min(epsilon, 1) / 4, 30 / Math.min(epsilon, 1), random);
  const levels = [
    { length: zeros, value: 0 },
    { length: rest, value: 1 },
    { length: top, value: 1 + rise },
  ];
  return scaledToPromise(settings, levels, random);
}

export const MOST_LEVELS = 24;

/** Levels whose values rise by a constant factor, while their distances from the top shrink by another. */
export function staircase(settings: Settings, longest: bigint, random: Random): Shape {
  const epsilon = Math.min(settings.epsilon.toNumber(), 1e6);
  const growth = 1 + between(Math.min(epsilon, 1) / 2, 8, random);
  const rise = random() < 0.5 ? 1 + epsilon * between(1 / 4, 4, random) : growth ** between(1 / 2, 2, random);
  const lengths: bigint[] = [];
  let rank = 0n;
  for (
    let next = anyScale(least(longest, 100n), random), count = 3 + random() * (MOST_LEVELS - 3);
    lengths.length < count && rank < longest;
  ) {
    lengths.unshift(next - rank);
    rank = next;
    next = least(longest, greatest(rank + 1n, BigInt(Math.floor(Number(rank) * growth))));
  }
  return scaledToPromise(
    settings,
    lengths.map((length, at) => ({ length, value: rise ** at })),
    random,
  );
}

/** One random change, of any size: to a value, to where a level ends, to the length, or to the number of levels. */
export function nudged(shape: Shape, longest: bigint, random: Random): Shape {
  const at = Math.floor(random() * shape.length);
  const { length, value } = shape[at]!;
  const factor = Math.exp((random() < 0.5 ? -1 : 1) * between(random() < 0.3 ? 1e-6 : 1e-2, 2, random));
  const part = anyScale(length, random);
  const move = random();
  if (move < 0.45) return raised(shape, at, factor, move < 0.2);
  if (move < 0.6 && shape.length < MOST_LEVELS) {
    const split = {
      length: part,
      value: value * factor || (shape[at + 1]?.value ?? UNIT) / between(1, 1e6, random),
    };
    const rest = { length: length - part, value };
    return shape.toSpliced(at, 1, ...(split.value < value ? [split, rest] : [rest, split]));
  }
  const shorter = shape.with(at, { length: length - part, value });
  const other = random() < 0.5 ? at - 1 : at + 1;
  if (move < 0.8 && shape[other])
    return shorter.with(other, { ...shape[other], length: shape[other].length + part });
  const room = longest - sizeOf(shape);
  return move < 0.88 ? shorter : shape.with(at, { length: length + least(room, part), value });
}
