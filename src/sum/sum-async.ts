// The first round reads a ladder of ranks, which shows the list's shape. Each later one cuts the gaps that are
// left, and the last cuts them finely enough to settle the answer whatever comes back.

import { QUERY_LIMIT } from "../game/game.js";
import { refuseUnknownOptions, UsageError } from "../support/messages/errors.js";
import { describeValue } from "../support/plain-text.js";
import { gridBatch, gridWithin, ladderBatch, ladderWithin } from "./batches.js";
import { checkOrder, Entries, type Entry, toEntry } from "./entries.js";
import { Gaps } from "./gaps.js";
import { factorOf, Scaling } from "./scaling.js";
import { checkGoal, type SumRange, type SumRangeOptions } from "./sum.js";

type Values = ArrayLike<number | bigint>;

/** Gives the entries at these positions, in the same order. They run from 1 to n, rise, and never repeat. */
export type GetMany = (positions: number[]) => PromiseLike<Values> | Values;

/** What is used of an AbortSignal, so that these types need neither the DOM's nor Node's. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface SumRangeAsyncOptions extends SumRangeOptions {
  /** The number of entries. */
  readonly n: number;
  /** The most calls of `getMany`. The default is 2. */
  readonly rounds?: number;
  /** Once it aborts, the promise rejects with its reason, and no more calls are made. */
  readonly signal?: Signal;
}

export interface SumRangeAsync extends SumRange {
  /** The calls of `getMany` that were made. */
  readonly rounds: number;
}

/** `rounds` is capped at this, because more rounds would not reduce the number of reads. */
const MOST_ROUNDS = 64;
/** The least factor between the ranks read in the first round, when more rounds may follow. */
const FIRST_FACTOR = 1.5;
/** The largest share of the budget that the first round may use, when more rounds may follow. */
const FIRST_SHARE = 1 / 3;

/** `sumRange` for a list behind a database or an API: it fetches the entries in a few batches. */
export async function sumRangeAsync(getMany: GetMany, options: SumRangeAsyncOptions): Promise<SumRangeAsync> {
  const { n, epsilon, budget, rounds, signal } = checkCall(getMany, options);
  if (signal?.aborted) throw signal.reason;
  if (n === 0) return { estimate: 0, low: 0, high: 0, queries: 0, rounds: 0 };

  let known: Entry[] = [];
  let positions = firstBatch(n, epsilon, budget, rounds);
  for (let round = 1; ; round++) {
    known = [...known, ...(await fetchEntries(getMany, positions, signal))].sort(
      (a, b) => a.position - b.position,
    );
    for (let at = 1; at < known.length; at++) checkOrder(known[at - 1]!, known[at]!);
    const ends = new Entries((position) => known.at(position === n ? -1 : 0)!.value, n);
    const gaps = new Gaps(new Scaling(ends, epsilon, budget), known.slice(1, -1));
    const settled = gaps.isSettled();
    if (rounds === 1 && !settled && gaps.scaling.strict && budget === Infinity) {
      throw new UsageError({ kind: "one-round-too-coarse" });
    }
    positions = settled || round === rounds ? [] : nextBatch(gaps, budget, rounds - round);
    if (positions.length === 0) return { ...gaps.range(gaps.bounds()), rounds: round };
  }
}

function checkCall(getMany: GetMany, options: SumRangeAsyncOptions) {
  if (typeof getMany !== "function") {
    throw new UsageError({ kind: "get-many-not-a-function", given: describeValue(getMany) });
  }
  refuseUnknownOptions("sumRangeAsync", options ?? {}, ["n", "epsilon", "budget", "rounds", "signal"]);
  const { budget = Infinity, rounds = 2, signal } = options ?? {};
  const epsilon = checkGoal("sumRangeAsync", options ?? {});
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new UsageError({ kind: "bad-argument", name: "rounds", given: describeValue(rounds) });
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new UsageError({ kind: "bad-argument", name: "signal", given: describeValue(signal) });
  }
  return {
    n: new Entries(() => 0, options.n).n,
    epsilon,
    budget,
    rounds: Math.min(rounds, MOST_ROUNDS),
    signal,
  };
}

function firstBatch(n: number, epsilon: number, budget: number, rounds: number): number[] {
  if (n === 1 || budget === 1) return [n];
  const factor = Math.max(factorOf(epsilon) ** 2, rounds === 1 ? 1 : FIRST_FACTOR);
  const share = rounds === 1 ? budget : Math.max(2, Math.floor(budget * FIRST_SHARE));
  const inner =
    budget > QUERY_LIMIT
      ? (ladderBatch(n, [{ leftAt: 1, rightAt: n }], factor, QUERY_LIMIT - 2) ?? refuseSize())
      : ladderWithin(n, factor, share - 2);
  return [1, ...inner, n];
}

function nextBatch(gaps: Gaps, budget: number, roundsLeft: number): number[] {
  const { area, allowance, scaling, open } = gaps;
  const left = Math.min(budget, QUERY_LIMIT) - gaps.reads;
  const most = budget > QUERY_LIMIT ? left : Math.ceil(left / roundsLeft);
  // Each round shrinks the area by the same factor, and by half at least.
  const goal = Math.max(allowance, Math.min(area / 2, area * (allowance / area) ** (1 / roundsLeft)));
  const even = gridBatch(gaps, goal, most);
  // Where the list rises as 1/rank does, even cuts cost more than the rest of the ladder.
  const ladder = ladderBatch(scaling.entries.n, open.data, scaling.spread, even?.length ?? most);
  const batch = ladder ?? even;
  if (batch !== null) return batch;
  if (budget > QUERY_LIMIT) refuseSize();
  return gridWithin(gaps, most);
}

function refuseSize(): never {
  throw new UsageError({ kind: "async-limit", limit: QUERY_LIMIT });
}

async function fetchEntries(getMany: GetMany, batch: number[], signal?: Signal): Promise<Entry[]> {
  const positions = batch.toSorted((a, b) => a - b);
  // Pass a copy, because `getMany` may modify the array, for example by splicing it into pages.
  const values = await unlessAborted(() => getMany([...positions]), signal);
  if (typeof values !== "object" || values?.length !== positions.length) {
    const given = Array.isArray(values) ? values.length : describeValue(values);
    throw new UsageError({ kind: "get-many-wrong-count", given, asked: positions.length });
  }
  return positions.map((position, at) => toEntry(position, values[at]));
}

async function unlessAborted(call: () => ReturnType<GetMany>, signal?: Signal): Promise<Values> {
  if (signal?.aborted) throw signal.reason;
  let abort = (): void => {};
  try {
    return await new Promise<Values>((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      Promise.resolve(call()).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
