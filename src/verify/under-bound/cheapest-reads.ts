// Chooses the best entries of a known list to read, within a budget. Let U and L be the greatest and least sums that
// fit the reads, and let D be d². The reads win when U − D·L is at most 0, so the best choice makes that least.
//
// U − D·L is a sum with one term for each gap between neighbouring reads. If each read also costs a fixed toll, the
// best choice is a shortest path. A higher toll gives a shorter path, so the toll is bisected until the path fits the
// budget. All this is done in doubles, so the referee must judge the choice.

import { bottomOf, reach } from "../../game/problems/rules.js";
import type { Query, Settings } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { bitLength, firstWhere } from "../../support/exact/integer.js";

/** A promise that limits X[n], so that it need not be read. */
export interface Ceiling {
  readonly value: Exact;
  /** Under --ratio, the position of the positive entry that must be read to learn that limit. */
  readonly anchor?: bigint;
}

export interface Choice {
  /** From X[n] down. */
  readonly reads: readonly Query[];
  /** U − D·L, in units of the largest entry. */
  readonly excess: number;
}

/** `byRank` runs from X[n], which must be positive, down. Gives null if the budget allows no choice. */
export function cheapestReads(
  settings: Settings,
  byRank: readonly Query[],
  budget: number,
  ceiling: Ceiling | null,
): Choice | null {
  const { n } = settings;
  const [D, unit, bottom] = [reach(settings).toNumber(), byRank[0]!.value, bottomOf(settings)!];
  // A ceiling acts as a free read at rank 0, and the least possible value as one at rank n + 1.
  const free = ceiling ? [{ index: n + 1n, value: ceiling.value }] : [];
  const steps = [...free, ...byRank, { index: 0n, value: bottom }];
  const ranks = Float64Array.from(steps, ({ index }) => Number(n + 1n - index));
  const values = Float64Array.from(steps, ({ value }) => value.div(unit).toNumber());
  const gap = (a: number, b: number): number => (values[a]! - values[b]!) * (ranks[b]! - 1 - D * ranks[a]!);

  const last = steps.length - 1;
  const anchor = steps.findIndex(({ index }) => index === ceiling?.anchor);
  const pathAt = (toll: number): number[] =>
    anchor < 0
      ? shortestPath(0, last, gap, toll)
      : [...shortestPath(0, anchor, gap, toll).slice(0, -1), ...shortestPath(anchor, last, gap, toll)];
  const path = pathOfLength(budget + free.length + 1, pathAt, bitLength(n) + 1);
  if (path === null) return null;
  const gaps = path.slice(1).reduce((sum, to, at) => sum + gap(path[at]!, to), 0);
  return {
    reads: path.slice(free.length, -1).map((at) => steps[at]!),
    excess: gaps - (D - 1) * Number(n) * values[last]!,
  };
}

/** Bisects the toll, from 2^−80 to 2^`mostBits`, for the cheapest path of at most `length` indices. */
function pathOfLength(length: number, pathAt: (toll: number) => number[], mostBits: number): number[] | null {
  let short: number[] | null = null;
  let long: number[] | null = null;
  let [low, high] = [-80, mostBits];
  for (let round = 0; round < 40 && short?.length !== length; round++) {
    const middle = (low + high) / 2;
    const path = pathAt(2 ** middle);
    if (path.length > length) [low, long] = [middle, path];
    else [high, short] = [middle, path];
  }
  if (short === null || long === null || short.length === length) return short;
  // Where many gaps cost the same, no toll gives the wanted length. We then follow the long path at first and the short
  // one afterwards. The switch costs nothing at a point where a gap of the long path lies inside one of the short.
  const extra = length - short.length;
  const join = short.findIndex((index, at) => at > 0 && long[at + extra]! <= index);
  return [...long.slice(0, join + extra), ...short.slice(join)];
}

/**
 * The cheapest path from index `first` to `last`, with both ends. Each index is the best one to come from for a single
 * unbroken range of later indices. `leaders` holds those indices, each with the start of its range.
 */
function shortestPath(
  first: number,
  last: number,
  gap: (a: number, b: number) => number,
  toll: number,
): number[] {
  const [costs, before] = [new Float64Array(last + 1), new Int32Array(last + 1)];
  const through = (a: number, b: number): number => costs[a]! + toll + gap(a, b);
  const leaders = [{ place: first, from: first + 1 }];
  for (let [b, current] = [first + 1, 0]; b <= last; b++) {
    while ((leaders[current + 1]?.from ?? last + 1) <= b) current++;
    before[b] = leaders[current]!.place;
    costs[b] = through(before[b]!, b);
    while (b < last) {
      const rival = leaders.at(-1)!;
      const start = Math.max(rival.from, b + 1);
      const beats = (to: number): boolean => through(b, to) <= through(rival.place, to);
      if (leaders.length > current + 1 && beats(start)) {
        leaders.pop();
        continue;
      }
      const from = start + firstWhere(last + 1 - start, (ahead) => beats(start + ahead));
      if (from <= last) leaders.push({ place: b, from });
      break;
    }
  }
  const path = [last];
  while (path.at(-1)! > first) path.push(before[path.at(-1)!]!);
  return path.reverse();
}
