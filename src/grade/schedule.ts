// Runs several checks at once, with the same verdicts as if they ran one at a time. A check mostly counts
// work and not time, so other checks can affect it only when it depends on the clock. A check that reaches
// such a point is started again later, with no other check running.

import { availableParallelism, totalmem } from "node:os";
import type { Options } from "../options/options.js";
import { DEFAULTS } from "../options/settings.js";
import { MIB } from "../players/job.js";

/** One job for each core, but no more than would fit in memory if each used its full limit. */
export function defaultJobs({ memory = DEFAULTS.memory }: Options): number {
  const room = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(room / (memory * MIB))));
}

/**
 * Calls `work` for each index, `jobs` at a time. A call that ran alongside others may give false; it is then
 * repeated alone after the rest have finished.
 */
export async function schedule(
  count: number,
  jobs: number,
  work: (at: number, alone: boolean) => Promise<boolean>,
): Promise<void> {
  const lanes = Math.min(jobs, count);
  const putOff: number[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < count) {
      const at = next++;
      if (!(await work(at, lanes === 1))) putOff.push(at);
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  for (const at of putOff.sort((a, b) => a - b)) await work(at, true);
}
