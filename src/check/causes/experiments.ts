// An experiment repeats a failed run with one thing changed. It counts neither for nor against the algorithm.

import { lengthOf, type Stretches } from "../../game/stretches.js";
import { UsageError } from "../../support/messages/errors.js";
import { type Attempt, failsOn, listOf } from "../attempt.js";
import { admit, type Known, shortLimitMs } from "../known.js";
import { shortened } from "../lists/simpler-lists.js";
import type { Examiner, Work } from "../stage.js";

/** A randomised algorithm counts as right on a list only if it is right under this many seeds in a row. */
const SEEDS = 8;

export interface Experiments {
  readonly known: Known;
  readonly failure: Attempt;
  readonly list: Stretches;
  /** Plays a list under the failure's own seed. Gives null if the list breaks the promise, or the algorithm cannot be given it. */
  rerun(list: Stretches, extras?: { forgiving: true }): Promise<Attempt | null>;
  isRightOn(list: Stretches): Promise<boolean>;
  /** As `rerun`, under a seed that no run has had. */
  underNewSeed(list: Stretches): Promise<Attempt | null>;
}

/** Whether the failing list is longer than `size`, and the algorithm is right on the lists like it of that size. */
export async function isRightWhenCut(
  { known, list, isRightOn }: Experiments,
  size: bigint,
): Promise<boolean> {
  if (size >= lengthOf(list)) return false;
  for (const shorter of shortened(list, size))
    if (admit(known, shorter) === shorter && !(await isRightOn(shorter))) return false;
  return true;
}

export function experimentsOn(examiner: Examiner, work: Work, failure: Attempt): Experiments {
  const { known } = examiner;
  const timeout = (2 * shortLimitMs(known) + 4 * (failure.run.answer ? failure.run.ms : 0)) / 1000;
  const runOn = async (list: Stretches, seed: number, extras = {}): Promise<Attempt | null> => {
    // A list that had to be rounded would differ in more than the one thing.
    if (admit(known, list) !== list) return null;
    return work.onList(list, seed, { ...extras, timeout }).catch((error) => {
      if (error instanceof UsageError) return null;
      throw error;
    });
  };
  const rerun: Experiments["rerun"] = (list, extras) => runOn(list, failure.match.settings.seed, extras);
  return {
    known,
    failure,
    list: listOf(failure),
    rerun,
    underNewSeed: (list) => runOn(list, examiner.freshSeed()),
    async isRightOn(list) {
      if (!known.randomized) return (await rerun(list))?.outcome === "fine";
      // The failure's own seed is tried too. If only fresh seeds were, a change of luck could pass for the cause.
      const seeds = [
        failure.match.settings.seed,
        ...Array.from({ length: SEEDS }, () => examiner.freshSeed()),
      ];
      for (const seed of seeds) {
        const attempt = await runOn(list, seed);
        if (!attempt?.run.answer || failsOn(attempt, list)) return false;
      }
      return true;
    },
  };
}
