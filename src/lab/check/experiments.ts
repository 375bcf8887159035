// Reruns of a failure with one thing changed. They count neither for nor against the algorithm.

import { UsageError } from "../../base/errors.js";
import type { Runs } from "../../core/runs.js";
import { type Attempt, failsOn, listOf } from "./attempt.js";
import type { Examiner } from "./examiner.js";

/** A randomised algorithm must come right under this many seeds running. */
const SEEDS = 8;

export interface Experiments {
  readonly examiner: Examiner;
  readonly failure: Attempt;
  readonly list: Runs;
  /** Under the failure's own seed. Null if the list breaks the promise, or the algorithm cannot be given it. */
  rerun(list: Runs, extras?: { forgiving: true }): Promise<Attempt | null>;
  isRightOn(list: Runs): Promise<boolean>;
}

export function experimentsOn(examiner: Examiner, failure: Attempt): Experiments {
  const timeout = (2 * examiner.shortLimit + 4 * (failure.run.answer ? failure.run.ms : 0)) / 1000;
  const run = async (list: Runs, seed: number, extras = {}): Promise<Attempt | null> => {
    // A list that had to be rounded would differ in more than the one thing.
    if (examiner.admit(list) !== list) return null;
    return examiner.onList(list, seed, { ...extras, timeout }).catch((error) => {
      if (error instanceof UsageError) return null;
      throw error;
    });
  };
  const rerun: Experiments["rerun"] = (list, extras) => run(list, failure.match.settings.seed, extras);
  return {
    examiner,
    failure,
    list: listOf(failure),
    rerun,
    async isRightOn(list) {
      if (!examiner.randomized) return (await rerun(list))?.finding === "fine";
      for (let done = 0; done < SEEDS; done++) {
        const attempt = await run(list, examiner.freshSeed());
        if (!attempt?.run.answer || failsOn(attempt, list)) return false;
      }
      return true;
    },
  };
}
