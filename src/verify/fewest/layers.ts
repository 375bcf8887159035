// Solves a course exactly: the cheapest way to reach each stop in 1 step, then in 2, and so on until a path wins. The
// Monge property lets each layer take m·log m steps for m stops, and not m².

import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, firstWhere, gcd } from "../../support/exact/integer.js";
import { type Course, inWholeNumbers, readsOn, slownessOf, stepCost } from "./course.js";
import type { Allowance } from "./search.js";

/** The stops from `from` on that can be reached in one number of steps, each at its least cost. */
interface Layer {
  readonly from: number;
  readonly costs: readonly bigint[];
  readonly before: readonly number[];
}

type Cost = (a: number, b: number) => bigint;

const START: Layer = { from: 0, costs: [0n], before: [] };

function nextLayer(
  layer: Layer,
  earliest: readonly number[],
  cost: Cost,
  spend: (steps: number) => void,
): Layer {
  const [from, last] = [layer.from + 1, layer.from + layer.costs.length - 1];
  const count = firstWhere(earliest.length, (stop) => earliest[stop]! > last) - from;
  const [costs, before] = [new Array<bigint>(count), new Array<number>(count)];
  const fill = (low: number, high: number, soonest: number, latest: number): void => {
    if (low > high) return;
    const middle = (low + high) >> 1;
    const [start, end] = [Math.max(soonest, earliest[middle]!), Math.min(latest, middle - 1)];
    let [best, cheapest] = [start, layer.costs[start - layer.from]! + cost(start, middle)];
    for (let at = start + 1; at <= end; at++) {
      const through = layer.costs[at - layer.from]! + cost(at, middle);
      if (through < cheapest) [best, cheapest] = [at, through];
    }
    [costs[middle - from], before[middle - from]] = [cheapest, best];
    fill(low, middle - 1, soonest, best);
    fill(middle + 1, high, best, latest);
  };
  spend(count * Math.log2(count + 2));
  fill(from, from + count - 1, layer.from, last);
  return { from, costs, before };
}

const costTo = ({ from, costs }: Layer, stop: number): bigint | undefined => costs[stop - from];

/** Adds the stops that no winning path can skip. For a list that sums to 0 that is all of them, which saves the search. */
function withNeededStops(given: readonly number[], cost: Cost, slack: bigint): number[] {
  const earliest = [...given];
  for (let at = 2; at < earliest.length; at++) {
    const isNeeded = cost(at - 2, at) - cost(at - 2, at - 1) - cost(at - 1, at) > slack;
    earliest[at] = isNeeded ? at - 1 : Math.max(earliest[at]!, earliest[at - 1]!);
  }
  return earliest;
}

export interface Solution {
  /** A winning set of reads, as small as any. */
  readonly reads: bigint[];
  /** The positions that belong to some winning set of that size. */
  usable(): bigint[];
}

/** Null if no set of at most `most` reads wins. */
export function solveInLayers(
  settings: Settings,
  course: Course,
  most: number,
  allowance: Allowance,
): Solution | null {
  const { stops } = course;
  let scale = 1n;
  for (const { value } of stops) {
    if (value.den === 1n || scale % value.den === 0n) continue;
    allowance.spend((bitLength(scale) / 64) ** 2);
    scale *= value.den / gcd(scale, value.den);
  }
  const { points, limit } = inWholeNumbers(settings, course, Exact.of(scale));
  const [end, slowness] = [stops.length - 1, slownessOf(points)];
  const spend = (steps: number): void => allowance.spend(steps * slowness);
  const cost: Cost = (a, b) => stepCost(points[a]!, points[b]!);
  const slack = points.slice(1).reduce((left, _, at) => left - cost(at, at + 1), limit);
  if (slack < 0n) return null;

  const earliest = withNeededStops(course.earliest, cost, slack);
  const layers = [START];
  while ((costTo(layers.at(-1)!, end) ?? limit + 1n) > limit) {
    if (layers.length - 1 > most) return null;
    layers.push(nextLayer(layers.at(-1)!, earliest, cost, spend));
  }
  const path = [end];
  for (const { from, before } of layers.slice(1).reverse()) path.push(before[path.at(-1)! - from]!);

  /** Walks the course from its other end. A stop is usable where the two walks meet cheaply enough. */
  function usable(): bigint[] {
    const mirrored = stops.map(
      (_, at) => end + 1 - firstWhere(end + 1, (stop) => earliest[stop]! > end - at),
    );
    const found = new Set<number>();
    let behind = START;
    for (const ahead of layers.slice(1, -1).reverse()) {
      behind = nextLayer(behind, mirrored, (a, b) => cost(end - b, end - a), spend);
      for (const [at, toStop] of ahead.costs.entries()) {
        const fromStop = costTo(behind, end - ahead.from - at);
        if (fromStop !== undefined && toStop + fromStop <= limit) found.add(ahead.from + at);
      }
    }
    return [...found].map((stop) => stops[stop]!.index);
  }
  return { reads: readsOn(course, path.reverse()), usable };
}
