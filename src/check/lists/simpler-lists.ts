// Candidates for shrinking: lists like a given one, but shorter or plainer. Some may break the promise.

import type { ListPromise } from "../../game/problems/problem.js";
import {
  append,
  entryOf,
  lastOf,
  lengthOf,
  type Stretch,
  type Stretches,
  toStretches,
} from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact, log2Of, roundDown } from "../../support/exact/exact.js";
import { greatest, least } from "../../support/exact/integer.js";
import { ramp } from "./curves.js";
import { fitValue } from "./fit.js";
import { anyScale, type Random } from "./random-lists.js";
import { listOfShape, nudged, shapeOf } from "./shapes.js";

/** `count` entries, after skipping the first `skip`. */
function slice(list: Stretches, skip: bigint, count: bigint): Stretches {
  const kept: Stretch[] = [];
  let [toSkip, toKeep] = [skip, count];
  for (const stretch of list) {
    const skipped = least(toSkip, stretch.length);
    const length = least(toKeep, stretch.length - skipped);
    append(kept, length, entryOf(stretch, skipped), stretch.step);
    [toSkip, toKeep] = [toSkip - skipped, toKeep - length];
  }
  return kept;
}

/** Three shorter lists of `size` entries: the top of this list, the whole of it scaled down, and its bottom. */
export function shortened(list: Stretches, size: bigint): Stretches[] {
  const n = lengthOf(list);
  let end = 0n;
  const miniature = list.map((stretch) => {
    const before = (end * size) / n;
    end += stretch.length;
    return { ...stretch, length: (end * size) / n - before };
  });
  return [slice(list, n - size, size), toStretches(miniature), slice(list, 0n, size)];
}

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

/**
 * Lengths under n that may share its remainder by the size of a page or a block, in rising order. They have the same
 * last digits in base 2 or 10, or lie just past a power of that base, or come from dividing n − 1, n or n + 1.
 */
export function relatedLengths(n: bigint): bigint[] {
  const lengths = new Set<bigint>();
  for (const base of [2n, 10n])
    for (let power = base; power < n; power *= base) lengths.add(power + (n % power)).add(power + 1n);
  for (const remainder of [-1n, 0n, 1n])
    for (const prime of SMALL_PRIMES)
      if ((n - remainder) % prime === 0n) lengths.add((n - remainder) / prime + remainder);
  return [...lengths].filter((length) => length > 0n && length < n).sort((a, b) => (a < b ? -1 : 1));
}

/** A score that is lower for a simpler list. Fewer stretches count most, then no ramps, then fewer and smaller digits. */
export function complexity(list: Stretches): number {
  const digits = (value: Exact): number =>
    String(value).length + Math.min(0.9, Math.abs(value.toNumber()) / 1e3);
  return list.reduce(
    (sum, { first, step }) => sum + 1000 + digits(first) + (step.sign() === 0 ? 0 : 500 + digits(step)),
    0,
  );
}

/** A list of up to this many stretches is easy to show in full. */
export const FEW_STRETCHES = 8;

/** Simpler lists of the same length. Those that differ most from the given list come first. */
export function* plainer(promise: ListPromise, list: Stretches): Generator<Stretches> {
  const flat = (change: (stretch: Stretch, at: number) => Exact): Stretches =>
    toStretches(list.map((stretch, at) => ({ length: stretch.length, first: change(stretch, at) })));
  const [low, high] = [fitValue(promise, 0n), fitValue(promise, 1n)];

  // A failure that needs many different values is easiest to show as a slope.
  const isStaircase = list.length > FEW_STRETCHES;
  if (isStaircase) yield* withPlainerRamps(list);
  // Flatten several stretches onto its first or last value: halves of the list, then quarters, and so on.
  for (let width = list.length; width >= 1; width = width > 2 ? Math.ceil(width / 2) : width - 1) {
    for (let from = 0; from < list.length; from += Math.max(1, width - 1)) {
      const part = list.slice(from, from + width);
      for (const first of [part[0]!.first, lastOf(part.at(-1)!)]) {
        yield toStretches([
          ...list.slice(0, from),
          { length: lengthOf(part), first },
          ...list.slice(from + width),
        ]);
      }
    }
  }
  if (!isStaircase && list.some(({ step }) => step.sign() !== 0)) yield* withPlainerRamps(list);
  yield flat((_, at) => fitValue(promise, BigInt(at)));
  yield flat((_, at) => fitValue(promise, BigInt(at + 1)));
  const unit = list.find(({ first }) => first.sign() > 0)?.first ?? Exact.ONE;
  // A narrow failure depends on the ratios of the values, so keep those, to more digits each time.
  for (let size = 1n; unit.gt(size) || size === 1n; size *= 10n) {
    yield flat(({ first }) => Exact.of(first.mul(size).div(unit).floor()));
    yield flat(({ first }) => Exact.of(first.mul(size).div(unit).ceil()));
  }
  // A failure at the edge of a binary bucket needs the same leading bits, so it may last through a division by 2^k.
  for (const bits of [4, 7, 10]) {
    const shift = Math.floor(log2Of(unit)) - bits;
    if (shift > 0) yield flat(({ first }) => Exact.of(first.div(1n << BigInt(shift)).floor()));
  }
  if (!unit.isWhole()) {
    for (const times of [10n ** 6n, 1000n, 10n]) yield flat(({ first }) => first.mul(times));
    for (const digits of [1, 3, 7]) yield flat(({ first }) => roundDown(first, digits));
  }

  for (const [at, stretch] of list.entries()) {
    const [previous, whole] = [list[at - 1], Exact.of(stretch.first.floor())];
    const root = roundDown(Exact.from(Math.floor(Math.sqrt(Math.min(Math.abs(whole.toNumber()), 1e300)))), 1);
    const nearer = [2n, 1n].map((part) => roundDown(whole.mul(part === 2n ? "0.5" : "0.9"), 2));
    const values = [
      low,
      high,
      previous ? lastOf(previous).add(1n) : low,
      root,
      roundDown(whole, 1),
      ...nearer,
      whole.sub(whole.sign()),
    ];
    for (const value of values)
      yield toStretches(
        list.with(at, {
          ...stretch,
          first: value.isWhole() || value === low ? value : Exact.of(value.floor()),
        }),
      );
  }
}

/** Some failures need a slope. These lists keep it, with fewer stretches or fewer digits. */
function* withPlainerRamps(list: Stretches): Generator<Stretches> {
  function* asOneRamp(from: number, width: number): Generator<Stretches> {
    const part = list.slice(from, from + width);
    const top = list[from + width]?.first ?? lastOf(part.at(-1)!);
    for (const digits of [1, 3])
      yield list.toSpliced(from, width, ramp(lengthOf(part), part[0]!.first, top, digits));
  }
  // The bottom stretch is often a long plateau that the failure needs.
  if (list.length > 2) yield* asOneRamp(1, list.length - 1);
  for (let width = list.length; width >= 2; width = Math.ceil(width / 2))
    for (let from = list.length - width; from >= 0; from -= width - 1) yield* asOneRamp(from, width);
  for (const digits of [2, 3, 5]) {
    const short = (value: Exact): Exact => (value.sign() > 0 ? roundDown(value, digits) : value);
    yield list.map(({ length, first, step }) => ({ length, first: short(first), step: short(step) }));
  }
}

// Lists that are like a given one, with one thing changed. Some may break the promise.

/** The same list with more copies of its first entry in front, so that it has n entries. */
export function padded(list: Stretches, n: bigint): Stretches {
  const { first } = list[0]!;
  return toStretches([{ length: greatest(0n, n - lengthOf(list)), first }, ...list]);
}

/** One random change: the list is cut shorter, padded longer, or has a value or the end of a level moved. */
export function nearbyList(settings: Settings, list: Stretches, longest: bigint, random: Random): Stretches {
  const n = lengthOf(list);
  const move = random();
  if (move < 0.15) return shortened(list, n + 1n - anyScale(n, random))[Math.floor(random() * 3)]!;
  if (move < 0.3) return padded(list, least(longest, n + anyScale(4n * n, random)));
  const changed = listOfShape(settings, nudged(shapeOf(list), greatest(n, longest), random));
  return changed.length > 0 ? changed : list;
}
