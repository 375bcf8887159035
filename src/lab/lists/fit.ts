// Makes any rising row of plateaus an input of a given problem, within its promise.

import { append, type Run, type Runs, toRuns } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import type { ListPromise } from "../../problems/problem.js";
import { wholeValue } from "../../problems/rules.js";
import { samplesOf } from "../../problems/samples.js";

/** `length` entries of one whole value. */
export type Plateau = readonly [length: bigint, value: bigint];

/** The largest value that generated lists use. Doubles still hold it exactly. */
export const HUGE = 10n ** 15n;

export const fitValue = (promise: ListPromise, value: bigint): Exact =>
  samplesOf(promise).value(promise, value);

export function fit(promise: ListPromise, plateaus: readonly Plateau[]): Runs {
  const runs: Run[] = [];
  let ceiling: Exact | undefined;
  for (const [length, given] of plateaus) {
    const value = fitValue(promise, given);
    if (length > 0n && value.sign() > 0 && promise.ratio)
      ceiling ??= Exact.of(value.mul(promise.ratio).floor());
    append(runs, length, ceiling ? value.min(ceiling) : value);
  }
  return runs;
}

/** All `low` but for the top `count` entries. */
export const step = (promise: ListPromise, n: bigint, count: bigint, low: bigint, high: bigint): Runs =>
  fit(promise, [
    [n - count, low],
    [count, high],
  ]);

/** Values like rank^(−power/2), in plateaus whose ranks grow by `growth`. */
export function heavyTail(promise: ListPromise, n: bigint, growth: bigint, power: bigint): Runs {
  const plateaus: Plateau[] = [];
  for (let rank = 1n, level = 0n; rank <= n; rank *= growth, level++) {
    const end = rank * growth > n ? n + 1n : rank * growth;
    plateaus.push([end - rank, HUGE / growth ** ((level * power) / 2n)]);
  }
  return fit(promise, plateaus.reverse());
}

/** The plainest lists of a length, plainest first. */
export function plainLists(promise: ListPromise, n: bigint): Runs[] {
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
export const mapped = (list: Runs, change: (value: Exact) => Exact): Runs =>
  toRuns(list.map(({ length, first }) => ({ length, first: change(first) })));

/** The list rounded to whole numbers. Where it must be rounded, its ramps become plateaus. */
export function wholeList(settings: Settings, list: Runs): Runs {
  if (list.every(({ first, step }) => first.isWhole() && step.isWhole())) return list;
  return mapped(list, (value) => wholeValue(settings, value));
}

export const scaled = (list: Runs, times: Exact): Runs =>
  list.map(({ length, first, step }) => ({ length, first: first.mul(times), step: step.mul(times) }));
