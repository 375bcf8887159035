// A list is never stored entry by entry. It is a sequence of stretches (arithmetic progressions), so time and
// memory depend on the number of stretches and not on n.
import { Exact, type ExactLike } from "../support/exact/exact.js";
import { firstWhere, least } from "../support/exact/integer.js";

/** `length` entries from `first`, rising by `step`. */
export interface Stretch {
  readonly length: bigint;
  readonly first: Exact;
  readonly step: Exact;
}

export type Stretches = readonly Stretch[];

/** A stretch as a user or a certificate writes it. */
export interface StretchLike {
  readonly length: ExactLike;
  readonly first: ExactLike;
  readonly step?: ExactLike;
}

export const entryOf = (stretch: Stretch, offset: bigint): Exact =>
  stretch.step.sign() === 0 ? stretch.first : stretch.first.add(stretch.step.mul(offset));

export const lastOf = (stretch: Stretch): Exact => entryOf(stretch, stretch.length - 1n);

/** Adds a stretch to the end. An empty stretch is dropped, and two constant stretches of the same value are merged. */
export function append(stretches: Stretch[], length: bigint, first: Exact, step = Exact.ZERO): void {
  if (length === 0n) return;
  const stretch = { length, first, step: length === 1n ? Exact.ZERO : step };
  const previous = stretches.at(-1);
  if (previous?.step.sign() === 0 && stretch.step.sign() === 0 && previous.first.eq(first)) {
    stretches[stretches.length - 1] = { ...previous, length: previous.length + length };
  } else {
    stretches.push(stretch);
  }
}

/** Throws a RangeError or TypeError for what is not a row of stretches. */
export function toStretches(given: Iterable<StretchLike>): Stretches {
  const stretches: Stretch[] = [];
  for (const { length, first, step = 0n } of given) {
    const count = Exact.from(length);
    if (!count.isWhole() || count.sign() < 0) throw new RangeError(`${count} is not the length of a stretch`);
    append(stretches, count.floor(), Exact.from(first), Exact.from(step));
  }
  return stretches;
}

export const lengthOf = (stretches: Stretches): bigint =>
  stretches.reduce((length, stretch) => length + stretch.length, 0n);

export function sumOf(stretches: Stretches): Exact {
  let sum = Exact.ZERO;
  for (const { length, first, step } of stretches) {
    sum = sum.add(first.mul(length));
    if (step.sign() !== 0) sum = sum.add(step.mul((length * (length - 1n)) / 2n));
  }
  return sum;
}

/** How many entries of a sorted list are at least the threshold. */
export function countAtLeast(stretches: Stretches, threshold: Exact): bigint {
  let count = 0n;
  for (const { length, first, step } of stretches) {
    if (first.ge(threshold)) count += length;
    else if (step.sign() > 0) count += length - least(length, threshold.sub(first).div(step).ceil());
  }
  return count;
}

/** Finds the stretch that holds a position, and the positions that it covers. */
export function stretchFinder(
  stretches: Stretches,
): (position: bigint) => { stretch: Stretch; from: bigint; to: bigint } {
  let end = 0n;
  const ends = stretches.map((stretch) => {
    end += stretch.length;
    return end;
  });
  return (position) => {
    const at = firstWhere(ends.length, (index) => ends[index]! >= position);
    return { stretch: stretches[at]!, from: (ends[at - 1] ?? 0n) + 1n, to: ends[at]! };
  };
}

/** Reads a list by position, from 1. */
export function readerOf(stretches: Stretches): (position: bigint) => Exact {
  const find = stretchFinder(stretches);
  return (position) => {
    const { stretch, from } = find(position);
    return entryOf(stretch, position - from);
  };
}

/** Positions `from` to `to`, over which each of two lists is a single stretch. */
export interface Overlap {
  readonly from: bigint;
  readonly to: bigint;
  readonly stretches: readonly [Stretch, Stretch];
  readonly same: boolean;
}

/** Walks two lists of equal length together, yielding each stretch in which both stay within a single stretch. */
export function* overlay(one: Stretches, other: Stretches): Generator<Overlap> {
  const cursors = [one, other].map((stretches) => ({ stretches, at: 0, used: 0n }));
  for (let from = 1n; cursors.every(({ stretches, at }) => at < stretches.length); ) {
    const length = cursors.map(({ stretches, at, used }) => stretches[at]!.length - used).reduce(least);
    const [a, b] = cursors.map((cursor) => {
      const stretch = cursor.stretches[cursor.at]!;
      const part = {
        length,
        first: entryOf(stretch, cursor.used),
        step: length === 1n ? Exact.ZERO : stretch.step,
      };
      cursor.used = (cursor.used + length) % stretch.length;
      if (cursor.used === 0n) cursor.at++;
      return part;
    }) as [Stretch, Stretch];
    yield { from, to: from + length - 1n, stretches: [a, b], same: a.first.eq(b.first) && a.step.eq(b.step) };
    from += length;
  }
}
