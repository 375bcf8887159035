// Several checks at once, with the verdicts of one at a time. A check counts its work and not its time, so
// neighbours can sway it only where it goes by the clock. One that comes to that is begun again, alone.

import { availableParallelism, totalmem } from "node:os";
import type { Options } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import { MIB } from "../../plugins/job.js";

/** One for each core, as far as the memory would hold them all at their limit. */
export function defaultJobs({ memory = DEFAULTS.memory }: Options): number {
  const room = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(room / (memory * MIB))));
}

/** Does `work` for each index. In company it may give false, and is then called again once all is quiet. */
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
