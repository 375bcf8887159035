// Candidates for shrinking: lists like a given one, but shorter or plainer. Some may break the promise.

import { append, entryOf, lastOf, lengthOf, type Run, type Runs, toRuns } from "../../core/runs.js";
import { Exact } from "../../exact/exact.js";
import { least } from "../../exact/integer.js";
import { roundDown } from "../../exact/round.js";
import type { ListPromise } from "../../problems/problem.js";
import { ramp } from "./curves.js";
import { fitValue } from "./fit.js";

/** `count` entries, after skipping the first `skip`. */
function slice(list: Runs, skip: bigint, count: bigint): Runs {
  const kept: Run[] = [];
  let [toSkip, toKeep] = [skip, count];
  for (const run of list) {
    const skipped = least(toSkip, run.length);
    const length = least(toKeep, run.length - skipped);
    append(kept, length, entryOf(run, skipped), run.step);
    [toSkip, toKeep] = [toSkip - skipped, toKeep - length];
  }
  return kept;
}

/** Three shorter lists of `size` entries: the top of this list, the whole of it scaled down, and its bottom. */
export function shortened(list: Runs, size: bigint): Runs[] {
  const n = lengthOf(list);
  let end = 0n;
  const miniature = list.map((run) => {
    const before = (end * size) / n;
    end += run.length;
    return { ...run, length: (end * size) / n - before };
  });
  return [slice(list, n - size, size), toRuns(miniature), slice(list, 0n, size)];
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

/** A score that is lower for a simpler list. Fewer runs count most, then no ramps, then fewer and smaller digits. */
export function complexity(list: Runs): number {
  const digits = (value: Exact): number =>
    String(value).length + Math.min(0.9, Math.abs(value.toNumber()) / 1e3);
  return list.reduce(
    (sum, { first, step }) => sum + 1000 + digits(first) + (step.sign() === 0 ? 0 : 500 + digits(step)),
    0,
  );
}

/** A list of up to this many runs is easy to show in full. */
export const FEW_RUNS = 8;

/** Simpler lists of the same length. Those that differ most from the given list come first. */
export function* plainer(promise: ListPromise, list: Runs): Generator<Runs> {
  const flat = (change: (run: Run, at: number) => Exact): Runs =>
    toRuns(list.map((run, at) => ({ length: run.length, first: change(run, at) })));
  const [low, high] = [fitValue(promise, 0n), fitValue(promise, 1n)];

  // A failure that needs many different values is easiest to show as a slope.
  const isStaircase = list.length > FEW_RUNS;
  if (isStaircase) yield* withPlainerRamps(list);
  // Flatten a stretch of runs onto its first or last value: halves of the list, then quarters, and so on.
  for (let width = list.length; width >= 1; width = width > 2 ? Math.ceil(width / 2) : width - 1) {
    for (let from = 0; from < list.length; from += Math.max(1, width - 1)) {
      const stretch = list.slice(from, from + width);
      for (const first of [stretch[0]!.first, lastOf(stretch.at(-1)!)]) {
        yield toRuns([
          ...list.slice(0, from),
          { length: lengthOf(stretch), first },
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
  if (!unit.isWhole()) {
    for (const times of [10n ** 6n, 1000n, 10n]) yield flat(({ first }) => first.mul(times));
    for (const digits of [1, 3, 7]) yield flat(({ first }) => roundDown(first, digits));
  }

  for (const [at, run] of list.entries()) {
    const [previous, whole] = [list[at - 1], Exact.of(run.first.floor())];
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
      yield toRuns(
        list.with(at, { ...run, first: value.isWhole() || value === low ? value : Exact.of(value.floor()) }),
      );
  }
}

/** Some failures need a slope. These lists keep it, with fewer runs or fewer digits. */
function* withPlainerRamps(list: Runs): Generator<Runs> {
  function* asOneRamp(from: number, width: number): Generator<Runs> {
    const stretch = list.slice(from, from + width);
    const top = list[from + width]?.first ?? lastOf(stretch.at(-1)!);
    for (const digits of [1, 3])
      yield list.toSpliced(from, width, ramp(lengthOf(stretch), stretch[0]!.first, top, digits));
  }
  // The bottom run is often a long plateau that the failure needs.
  if (list.length > 2) yield* asOneRamp(1, list.length - 1);
  for (let width = list.length; width >= 2; width = Math.ceil(width / 2))
    for (let from = list.length - width; from >= 0; from -= width - 1) yield* asOneRamp(from, width);
  for (const digits of [2, 3, 5]) {
    const short = (value: Exact): Exact => (value.sign() > 0 ? roundDown(value, digits) : value);
    yield list.map(({ length, first, step }) => ({ length, first: short(first), step: short(step) }));
  }
}
