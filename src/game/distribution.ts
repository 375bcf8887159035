// An adversary that draws a whole list at random, and never sees a query.

import { Exact } from "../support/exact/exact.js";
import { describeValue } from "../support/plain-text.js";
import type { Distribution } from "./adversary.js";
import { breachInList } from "./breach.js";
import { Breakdown } from "./breakdown.js";
import { SeededRandom } from "./random.js";
import { type Stretches, toStretches } from "./stretches.js";
import type { Settings } from "./types.js";

export interface ActiveDistribution {
  /** With fewer queries, any algorithm is wrong on more than the failure rate of the draws. */
  readonly bound: bigint | null;
  /** The draw of the duel's own seed. */
  readonly list: Stretches;
  draw(random: () => number): Stretches;
  /** The best chance of a right answer in so many queries; null where it gives no formula. */
  success(queries: number): Exact | null;
}

/** The adversary's random numbers. They follow the seed, but are a separate stream from the algorithm's. */
export const adversaryCoins = (seed: number): (() => number) => new SeededRandom(seed + 2 ** 31).random;

export function checkedDraw(shape: Distribution, settings: Settings, random: () => number): Stretches {
  const drawn: unknown = drawWith(shape, random);
  let list: Stretches;
  try {
    list = toStretches(drawn as Stretches);
  } catch {
    throw new Breakdown({ kind: "bad-draw", given: describeValue(drawn) }, "");
  }
  const breach = breachInList(settings, list);
  if (breach === null) return list;
  throw new Breakdown({ kind: "draw-breaks-rules", breach }, "");
}

/** Replaces Math.random with `random` during the call, so that a draw that uses it still follows the seed. */
function drawWith(shape: Distribution, random: () => number): unknown {
  const outside = Math.random;
  Math.random = random;
  try {
    return shape.draw(random);
  } finally {
    Math.random = outside;
  }
}

export function checkedSuccess(shape: Distribution, queries: number): Exact | null {
  const given = shape.success?.(queries) ?? null;
  const chance = Exact.tryFrom(given);
  if (given === null || (chance?.ge(0n) && chance.le(1n))) return chance;
  throw new Breakdown({ kind: "bad-success", queries, given: describeValue(given) }, "");
}
