// One or two lists lined up by position, so that any position can be looked up without expanding their stretches.

import { entryOf, overlay, type Stretch, type Stretches, stretchFinder } from "../game/stretches.js";
import { Exact } from "../support/exact/exact.js";
import { greatest, least } from "../support/exact/integer.js";
import type { Timeline } from "./timeline.js";

export interface Interval {
  readonly from: bigint;
  readonly to: bigint;
}

/** Positions over which each list is a single stretch; null for a list that is unbounded there. */
export interface Slice extends Interval {
  readonly stretches: readonly (Stretch | null)[];
}

export interface Layers {
  readonly titles: readonly string[];
  sliceAt(position: bigint): Slice;
  /** Where two witness lists differ, in order. */
  readonly differences: readonly Interval[];
}

export const valuesAt = ({ from, stretches }: Slice, position: bigint): (Exact | null)[] =>
  stretches.map((stretch) => stretch && entryOf(stretch, position - from));

export function differs({ stretches }: Slice): boolean {
  const [one, other] = stretches;
  return stretches.length > 1 && !(one && other && one.first.eq(other.first) && one.step.eq(other.step));
}

export function witnessLayers(lists: readonly Stretches[], differences = differencesOf(lists)): Layers {
  const finders = lists.map(stretchFinder);
  return {
    titles: lists.length > 1 ? ["L1", "L2"] : ["value"],
    differences,
    sliceAt(position) {
      const found = finders.map((find) => find(position));
      const from = found.map((place) => place.from).reduce(greatest);
      const to = found.map((place) => place.to).reduce(least);
      const stretches = found.map(({ stretch, from: start }) => ({
        length: to - from + 1n,
        first: entryOf(stretch, from - start),
        step: from === to ? Exact.ZERO : stretch.step,
      }));
      return { from, to, stretches };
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
      const stretches = timeline
        .limitsAt(position, k)
        .map((first) => first && { length: to - from + 1n, first, step: Exact.ZERO });
      return { from, to, stretches };
    },
  };
}

export function differencesOf([one, other]: readonly Stretches[]): readonly Interval[] {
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
