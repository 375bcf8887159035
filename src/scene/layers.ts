// One or two lists lined up by position, so that any stretch can be looked up without expanding their runs.

import { entryOf, overlay, type Run, type Runs, runFinder } from "../core/runs.js";
import { Exact } from "../exact/exact.js";
import { greatest, least } from "../exact/integer.js";
import type { Timeline } from "./timeline.js";

export interface Interval {
  readonly from: bigint;
  readonly to: bigint;
}

/** Positions over which each list is a single run; null for a list that is unbounded there. */
export interface Slice extends Interval {
  readonly runs: readonly (Run | null)[];
}

export interface Layers {
  readonly titles: readonly string[];
  sliceAt(position: bigint): Slice;
  /** Where two witness lists differ, in order. */
  readonly differences: readonly Interval[];
}

export const valuesAt = ({ from, runs }: Slice, position: bigint): (Exact | null)[] =>
  runs.map((run) => run && entryOf(run, position - from));

export function differs({ runs }: Slice): boolean {
  const [one, other] = runs;
  return runs.length > 1 && !(one && other && one.first.eq(other.first) && one.step.eq(other.step));
}

export function witnessLayers(lists: readonly Runs[], differences = differencesOf(lists)): Layers {
  const finders = lists.map(runFinder);
  return {
    titles: lists.length > 1 ? ["L1", "L2"] : ["value"],
    differences,
    sliceAt(position) {
      const found = finders.map((find) => find(position));
      const from = found.map((place) => place.from).reduce(greatest);
      const to = found.map((place) => place.to).reduce(least);
      const runs = found.map(({ run, from: start }) => ({
        length: to - from + 1n,
        first: entryOf(run, from - start),
        step: from === to ? Exact.ZERO : run.step,
      }));
      return { from, to, runs };
    },
  };
}

/** The least and greatest that each entry may be after the first k queries. */
export function envelopeLayers(timeline: Timeline, k: number, titles: readonly string[]): Layers {
  return {
    titles,
    differences: [],
    sliceAt(position) {
      const [left, right] = timeline.neighbours(position, k);
      const [from, to] =
        left?.index === position
          ? [position, position]
          : [(left?.index ?? 0n) + 1n, (right?.index ?? timeline.settings.n + 1n) - 1n];
      const runs = timeline
        .limitsAt(position, k)
        .map((first) => first && { length: to - from + 1n, first, step: Exact.ZERO });
      return { from, to, runs };
    },
  };
}

export function differencesOf([one, other]: readonly Runs[]): readonly Interval[] {
  if (!one || !other) return [];
  const intervals: { from: bigint; to: bigint }[] = [];
  for (const { from, to, same } of overlay(one, other)) {
    if (same) continue;
    const last = intervals.at(-1);
    if (last?.to === from - 1n) last.to = to;
    else intervals.push({ from, to });
  }
  return intervals;
}
