// Short lists whose values sit where an algorithm is likely to draw a line. Such lines are simple formulas in ε and n,
// or round numbers, and the error is largest just beside them.

import type { Settings } from "../../game/types.js";
import { least } from "../../support/exact/integer.js";
import { anyScale, type Random } from "./random-lists.js";
import {
  anyUnit,
  between,
  type Level,
  MOST_LEVELS,
  raised,
  type Shape,
  scaledToPromise,
  sizeOf,
  weightOf,
} from "./shapes.js";

const pick = <Value>(values: readonly Value[], random: Random): Value =>
  values[Math.floor(random() * values.length)]!;

/** A share of ε that code might spend on one loss, less a little so as to stay on the near side of its line. */
const anyShare = (epsilon: number, random: Random): number =>
  epsilon *
  (random() < 0.6 ? 0.998 * pick([1, 1, 1 / 2, 1 / 2, 1 / 3, 1 / 4, 2], random) : between(0.1, 3, random));

/** Most lists have large values, which are whole. The others have the ordinary values at which rounding matters. */
function anyAnchor(random: Random): number {
  if (random() < 0.65) return anyUnit(random);
  const power = (base: number, most: number): number => base ** Math.floor(random() * most);
  return pick(
    [power(2, 11), power(10, 4), Math.round(between(1, 200, random)), between(0.01, 100, random)],
    random,
  );
}

/** A few close or distant levels, often above a long bottom that weighs about as much as an algorithm may leave out. */
export function besideEdges(settings: Settings, longest: bigint, random: Random): Shape {
  const epsilon = Math.min(settings.epsilon.toNumber(), 1e6);
  const widest = pick([3n, 12n, 12n, 60n, 400n], random);
  const levels: Level[] = [];
  for (let [count, value] = [pick([1, 2, 2, 2, 3, 3, 4, 6], random), 1]; count > 0; count--) {
    levels.push({ length: anyScale(widest, random), value });
    value *= random() < 0.75 ? 1 + anyShare(epsilon, random) : between(1.2, 30, random);
  }
  const anchor = Math.floor(random() ** 2 * levels.length);
  const unit = (anyAnchor(random) * pick([1, 1, 1, 0.9999], random)) / levels[anchor]!.value;

  const below = random();
  if (below < 0.12) levels.unshift(...anyTail(levels, random)(epsilon * between(1 / 50, 1, random)));
  else if (below < 0.55) {
    const length = sizeOf(levels) * anyScale(300n, random);
    // Code leaves out entries that are small beside the top one, or a rest that is small beside the total so far.
    const [count, whole] =
      random() < 0.5 ? [length + sizeOf(levels), levels.at(-1)!.value] : [length, weightOf(levels)];
    levels.unshift({ length, value: Math.min(1, (anyShare(epsilon, random) * whole) / Number(count)) });
  }
  const shape = within(longest, levels);
  const isBounded = settings.max !== undefined || settings.min?.sign();
  return isBounded
    ? scaledToPromise(settings, raised(shape, 0, 1 / shape[0]!.value), random)
    : raised(shape, 0, unit);
}

/** Picks ever longer levels to go under a shape, and gives a function that makes each weigh a share of the shape. */
export function anyTail(shape: Shape, random: Random): (share: number) => Shape {
  const growth = pick([2, 2, between(1.3, 8, random)], random);
  const count = Math.round(between(4, MOST_LEVELS - 6, random));
  const shortest = Number(sizeOf(shape) * anyScale(16n, random));
  const lengths = Array.from({ length: count }, (_, at) => Math.ceil(shortest * growth ** (count - 1 - at)));
  return (share) =>
    lengths.map((length) => ({
      length: BigInt(length),
      value: Math.min(shape[0]!.value, (share * weightOf(shape)) / length),
    }));
}

/** The top of a shape, with at most so many entries. */
export function within(longest: bigint, shape: Shape): Shape {
  const kept: Level[] = [];
  let room = longest;
  for (const { length, value } of shape.toReversed()) {
    const taken = least(room, length);
    if (taken > 0n) kept.unshift({ length: taken, value });
    room -= taken;
  }
  return kept;
}
