// Random shapes for the searches for a worst case, and random changes to them.

import type { Settings } from "../../core/types.js";
import { greatest, least } from "../../exact/integer.js";
import { randomBelow } from "../../game/random.js";
import { anyScale, type Random } from "./random-lists.js";
import type { Shape } from "./shapes.js";
import { LARGEST, raised, UNIT } from "./shapes.js";

/** A number from `from` to `to`, uniform on a log scale. */
const between = (from: number, to: number, random: Random): number => from * (to / from) ** random();

/**
 * Scales a shape whose least positive value is 1, so that it starts at --min (or `UNIT`) or ends at --max.
 */
function scaledToPromise({ min, max }: Settings, shape: Shape, random: Random): Shape {
  const fromTop = max && max.toNumber() / shape.at(-1)!.value;
  const fromBottom = min?.sign() ? min.toNumber() : UNIT;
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

const MOST_LEVELS = 24;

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
  const room = longest - shape.reduce((sum, level) => sum + level.length, 0n);
  return move < 0.88 ? shorter : shape.with(at, { length: length + least(room, part), value });
}
