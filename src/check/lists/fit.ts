// Builds lists from plateaus (stretches of equal entries). The values are adjusted to suit the problem and to
// keep its promise, which is what the algorithm may assume of its input, such as --min and --max.

import type { ListPromise } from "../../game/problems/problem.js";
import { wholeValue } from "../../game/problems/rules.js";
import { samplesOf } from "../../game/problems/samples.js";
import { append, type Stretch, type Stretches, toStretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";

/** `length` entries of one whole value. */
export type Plateau = readonly [length: bigint, value: bigint];

/** The largest value that generated lists use. Doubles still hold it exactly. */
export const HUGE = 10n ** 15n;

export const fitValue = (promise: ListPromise, value: bigint): Exact =>
  samplesOf(promise).value(promise, value);

export function fit(promise: ListPromise, plateaus: readonly Plateau[]): Stretches {
  const stretches: Stretch[] = [];
  let ceiling: Exact | undefined;
  for (const [length, given] of plateaus) {
    const value = fitValue(promise, given);
    if (length > 0n && value.sign() > 0 && promise.ratio)
      ceiling ??= Exact.of(value.mul(promise.ratio).floor());
    append(stretches, length, ceiling ? value.min(ceiling) : value);
  }
  return stretches;
}

/** A list of n entries whose last `count` are `high`, and whose others are `low`. */
export const step = (promise: ListPromise, n: bigint, count: bigint, low: bigint, high: bigint): Stretches =>
  fit(promise, [
    [n - count, low],
    [count, high],
  ]);

/**
 * A list whose values are about rank^(−power/2), scaled up. Each plateau starts at `growth` times the last
 * rank.
 */
export function heavyTail(promise: ListPromise, n: bigint, growth: bigint, power: bigint): Stretches {
  const plateaus: Plateau[] = [];
  for (let rank = 1n, level = 0n; rank <= n; rank *= growth, level++) {
    const end = rank * growth > n ? n + 1n : rank * growth;
    plateaus.push([end - rank, HUGE / growth ** ((level * power) / 2n)]);
  }
  return fit(promise, plateaus.reverse());
}

/** The plainest lists of a length, plainest first. */
export function plainLists(promise: ListPromise, n: bigint): Stretches[] {
  const [half, top] = [(n + 1n) / 2n, promise.max ? HUGE : 1n];
  return [
    step(promise, n, 0n, 0n, 0n),
    step(promise, n, 1n, 0n, top),
    step(promise, n, 0n, top, top),
    step(promise, n, n - 1n, 0n, top),
    step(promise, n, half, 0n, top),
  ];
}

/** A list of plateaus with each value changed. */
export const mapped = (list: Stretches, change: (value: Exact) => Exact): Stretches =>
  toStretches(list.map(({ length, first }) => ({ length, first: change(first) })));

/** Rounds a list to whole numbers. If anything needs rounding, every rising run (a ramp) is made flat. */
export function wholeList(settings: Settings, list: Stretches): Stretches {
  if (list.every(({ first, step }) => first.isWhole() && step.isWhole())) return list;
  return mapped(list, (value) => wholeValue(settings, value));
}

export const scaled = (list: Stretches, times: Exact): Stretches =>
  list.map(({ length, first, step }) => ({ length, first: first.mul(times), step: step.mul(times) }));
