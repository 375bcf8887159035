// A dial is one way to change a shape by degrees. The stage "climb" turns each dial for as long as the error grows.

import { greatest } from "../../support/exact/integer.js";
import { anyTail } from "./edges.js";
import { anyScale, type Random } from "./random-lists.js";
import { MOST_LEVELS, raised, type Shape, sizeOf, weightOf } from "./shapes.js";

export interface Dial {
  /** The shape after a turn of this size, in either direction. A turn of 0 leaves the sum as it is. */
  turned(by: number): Shape;
  /** The first turn that is tried, and the largest. */
  readonly first: number;
  readonly most: number;
  /** Whether the error may jump at any fine turn, as it does where a value crosses a line. */
  readonly isFine: boolean;
  readonly directions: readonly (1 | -1)[];
}

/** Makes a dial for a shape, which may have changed since the dials were listed. Null if it no longer applies. */
export type DialMaker = (shape: Shape) => Dial | null;

const BOTH = [1, -1] as const;
/** Of a shape with more levels than this, each round turns the dials of only some. */
const LEVELS_TUNED = 4;

const times = (length: bigint, by: number): bigint =>
  greatest(1n, length + BigInt(Math.sign(by) * Math.ceil(Math.abs(Number(length) * Math.expm1(by)))));

/** The dials for one round of a climb. `epsilon` sets the size of a turn that can matter. */
export function dialsFor({ length: count }: Shape, epsilon: number, random: Random): DialMaker[] {
  const reach = Math.log1p(epsilon);
  const ofValues = (turned: Dial["turned"], directions: Dial["directions"] = BOTH): Dial => ({
    ...{ turned, directions },
    ...{ first: reach / 8, most: 4, isFine: true },
  });
  const ofLengths = (turned: Dial["turned"]): Dial => ({
    ...{ turned, directions: BOTH },
    ...{ first: 0.3, most: 1.3, isFine: false },
  });

  const step =
    (at: number): DialMaker =>
    (shape) =>
      at > 0 && shape[at - 1]?.value && shape[at] ? ofValues((by) => raised(shape, at, Math.exp(by))) : null;
  const value =
    (at: number): DialMaker =>
    (shape) =>
      shape[at]?.value && at < shape.length - 1
        ? ofValues((by) => raised(shape, at, Math.exp(by), true))
        : null;
  const length =
    (at: number): DialMaker =>
    (shape) => {
      const level = shape[at];
      return level ? ofLengths((by) => shape.with(at, { ...level, length: times(level.length, by) })) : null;
    };
  const scale: DialMaker = (shape) => ofValues((by) => raised(shape, 0, Math.exp(by)));
  const allSteps: DialMaker = (shape) =>
    shape.length > 3
      ? ofValues((by) =>
          shape.map((level, at) => ({ ...level, value: level.value * Math.exp((by * at) / 4) })),
        )
      : null;
  const allLengths: DialMaker = (shape) =>
    ofLengths((by) => shape.map((level) => ({ ...level, length: times(level.length, by) })));

  /** A long bottom that starts at 0, to add the loss of a cut-off to the losses above it. */
  const newBottom: DialMaker = (shape) => {
    const rest = shape.filter((level) => level.value > 0);
    if (rest.length === 0 || rest.length >= MOST_LEVELS) return null;
    const length = sizeOf(rest) * (8n + anyScale(200n, random));
    const unit = weightOf(rest) / Number(length);
    return {
      ...ofValues((by) => [{ length, value: Math.min(by * unit, rest[0]!.value) }, ...rest], [1]),
      first: reach / 32,
    };
  };
  /** Many new levels of equal weight, for a loss that is small each time but can happen again and again. */
  const newTail: DialMaker = (shape) => {
    const rest = shape.filter((level) => level.value > 0);
    if (rest.length === 0 || rest.length > MOST_LEVELS / 2) return null;
    const tail = anyTail(rest, random);
    return { ...ofValues((by) => [...tail(by), ...rest], [1]), first: reach / 128 };
  };
  /** A step inside a level, to add the loss of taking unequal entries for equal. */
  const newStep: DialMaker = (shape) => {
    const at = heavyLevel(shape, random);
    const { length, value } = shape[at]!;
    if (length < 2n || shape.length >= MOST_LEVELS) return null;
    const part = random() < 0.5 ? 1n : anyScale(length - 1n, random);
    const below = random() < 0.5 ? part : length - part;
    const split = shape.toSpliced(at, 1, { length: below, value }, { length: length - below, value });
    return random() < 0.5
      ? ofValues((by) => raised(split, at + 1, Math.exp(by), true), [1])
      : ofValues((by) => raised(split, at, Math.exp(by), true), [-1]);
  };

  const levels = Array.from({ length: count }, (_, at) => count - 1 - at).filter(
    () => random() * count < LEVELS_TUNED,
  );
  return [
    allSteps,
    ...levels.flatMap((at) => [step(at), value(at)]),
    scale,
    ...levels.map(length),
    allLengths,
    newStep,
    newBottom,
    newTail,
  ];
}

/** Picks a level with a chance in proportion to its share of the sum. */
function heavyLevel(shape: Shape, random: Random): number {
  let left = random() * weightOf(shape);
  for (const [at, level] of shape.entries()) {
    left -= weightOf([level]);
    if (left < 0) return at;
  }
  return shape.length - 1;
}
