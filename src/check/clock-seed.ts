// Code that takes its seed from the clock may get the same seed for a whole second. Runs in one second then count as a
// single trial, however many they are. So where the code may read a clock, a verdict rests on runs in different seconds.

import type { Stretches } from "../game/stretches.js";
import { failuresInARow, RISK } from "../support/failure-rate.js";
import { type Attempt, failsOn } from "./attempt.js";
import type { Known } from "./known.js";
import type { Work } from "./stage.js";

export const SECOND_MS = 1000;
/** C's `time` can lag this far behind the real time. */
const LAG_MS = 20;
const QUICK_TRIALS = 30;

/** Waits until a clock that ticks this often has ticked. */
export function nextTick(tickMs: number): Promise<void> {
  const wait = tickMs - (Date.now() % tickMs) + (tickMs === SECOND_MS ? LAG_MS : 1);
  return new Promise((resolve) => setTimeout(resolve, wait));
}

/** Repeats a loss once a second, until it goes differently or bad luck can no longer explain it. */
export async function variesWithClock({ settings }: Known, work: Work, lost: Attempt): Promise<boolean> {
  if (await work.variesWithSeed(lost, 1)) return true;
  for (let left = failuresInARow(settings.failureRate.toNumber(), RISK / 5); left > 0; left--) {
    await nextTick(SECOND_MS);
    if (await work.variesWithSeed(lost, 1)) return true;
  }
  return false;
}

/**
 * How long one seed may last. That is a second, unless quick runs on the list change between right and wrong more
 * often than the second changes.
 */
export async function tickOf(work: Work, list: Stretches): Promise<number> {
  const start = Date.now();
  const failed: boolean[] = [];
  for await (const attempt of work.underSeeds(list, QUICK_TRIALS)) failed.push(failsOn(attempt, list));
  const changes = failed.filter((one, at) => at > 0 && one !== failed[at - 1]).length;
  return changes > Math.ceil((Date.now() - start + LAG_MS) / SECOND_MS) ? 1 : SECOND_MS;
}
