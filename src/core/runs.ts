// A list is never stored entry by entry. It is a sequence of runs (arithmetic progressions), so time and
// memory depend on the number of runs and not on n.
import { Exact, type ExactLike } from "../exact/exact.js";
import { firstWhere, least } from "../exact/integer.js";

/** `length` entries from `first`, rising by `step`. */
export interface Run {
  readonly length: bigint;
  readonly first: Exact;
  readonly step: Exact;
}

export type Runs = readonly Run[];

/** A run as a user or a certificate writes it. */
export interface RunLike {
  readonly length: ExactLike;
  readonly first: ExactLike;
  readonly step?: ExactLike;
}

export const entryOf = (run: Run, offset: bigint): Exact =>
  run.step.sign() === 0 ? run.first : run.first.add(run.step.mul(offset));

export const lastOf = (run: Run): Exact => entryOf(run, run.length - 1n);

/** Adds a run to the end. An empty run is dropped, and two constant runs of the same value are merged. */
export function append(runs: Run[], length: bigint, first: Exact, step = Exact.ZERO): void {
  if (length === 0n) return;
  const run = { length, first, step: length === 1n ? Exact.ZERO : step };
  const previous = runs.at(-1);
  if (previous?.step.sign() === 0 && run.step.sign() === 0 && previous.first.eq(first)) {
    runs[runs.length - 1] = { ...previous, length: previous.length + length };
  } else {
    runs.push(run);
  }
}

/** Throws a RangeError or TypeError for what is not a row of runs. */
export function toRuns(given: Iterable<RunLike>): Runs {
  const runs: Run[] = [];
  for (const { length, first, step = 0n } of given) {
    const count = Exact.from(length);
    if (!count.isWhole() || count.sign() < 0) throw new RangeError(`${count} is not the length of a run`);
    append(runs, count.floor(), Exact.from(first), Exact.from(step));
  }
  return runs;
}

export const lengthOf = (runs: Runs): bigint => runs.reduce((length, run) => length + run.length, 0n);

export function sumOf(runs: Runs): Exact {
  let sum = Exact.ZERO;
  for (const { length, first, step } of runs) {
    sum = sum.add(first.mul(length));
    if (step.sign() !== 0) sum = sum.add(step.mul((length * (length - 1n)) / 2n));
  }
  return sum;
}

/** How many entries of a sorted list are at least the threshold. */
export function countAtLeast(runs: Runs, threshold: Exact): bigint {
  let count = 0n;
  for (const { length, first, step } of runs) {
    if (first.ge(threshold)) count += length;
    else if (step.sign() > 0) count += length - least(length, threshold.sub(first).div(step).ceil());
  }
  return count;
}

/** Finds the run that holds a position, and the positions that it covers. */
export function runFinder(runs: Runs): (position: bigint) => { run: Run; from: bigint; to: bigint } {
  let end = 0n;
  const ends = runs.map((run) => {
    end += run.length;
    return end;
  });
  return (position) => {
    const at = firstWhere(ends.length, (index) => ends[index]! >= position);
    return { run: runs[at]!, from: (ends[at - 1] ?? 0n) + 1n, to: ends[at]! };
  };
}

/** Reads a list by position, from 1. */
export function readerOf(runs: Runs): (position: bigint) => Exact {
  const find = runFinder(runs);
  return (position) => {
    const { run, from } = find(position);
    return entryOf(run, position - from);
  };
}

/** Positions `from` to `to`, over which each of two lists is a single run. */
export interface Stretch {
  readonly from: bigint;
  readonly to: bigint;
  readonly runs: readonly [Run, Run];
  readonly same: boolean;
}

/** Walks two lists of equal length together, yielding each stretch in which both stay within a single run. */
export function* overlay(one: Runs, other: Runs): Generator<Stretch> {
  const cursors = [one, other].map((runs) => ({ runs, at: 0, used: 0n }));
  for (let from = 1n; cursors.every(({ runs, at }) => at < runs.length); ) {
    const length = cursors.map(({ runs, at, used }) => runs[at]!.length - used).reduce(least);
    const [a, b] = cursors.map((cursor) => {
      const run = cursor.runs[cursor.at]!;
      const part = { length, first: entryOf(run, cursor.used), step: length === 1n ? Exact.ZERO : run.step };
      cursor.used = (cursor.used + length) % run.length;
      if (cursor.used === 0n) cursor.at++;
      return part;
    }) as [Run, Run];
    yield { from, to: from + length - 1n, runs: [a, b], same: a.first.eq(b.first) && a.step.eq(b.step) };
    from += length;
  }
}
