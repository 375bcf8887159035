// "sumduel/testing": fast-check arbitraries for sorted lists. What is exported here is kept for good.

import type { Arbitrary } from "fast-check";
import { refuseUnknownOptions, UsageError } from "./base/errors.js";
import { entryOf, type Run } from "./core/runs.js";
import type { ExactLike } from "./exact/exact.js";
import { listsFor } from "./lab/lists/arbitraries.js";
import { type LibraryOptions, withOptionNames } from "./options/options.js";
import { readSettings } from "./options/settings.js";
import { readSize } from "./options/values.js";
import { PROBLEM_OPTIONS } from "./problems/problem.js";

export type { Run };

export interface ListConstraints
  extends Pick<LibraryOptions<"duel">, "problem" | "threshold" | "ratio" | "min" | "max"> {
  /** The longest list. 10^15 for runs, and 1000 for arrays, unless set. */
  readonly maxN?: ExactLike;
}

/** Sorted lists of any length, as runs. `duel` takes one as its `list`. */
export function sortedRuns({
  maxN = 10n ** 15n,
  ...promise
}: ListConstraints = {}): Arbitrary<readonly Run[]> {
  refuseUnknownOptions("a list's arbitrary", promise, ["problem", ...PROBLEM_OPTIONS, "maxN"]);
  try {
    return listsFor(readSettings({ ...promise, n: readSize(maxN, "maxN") }));
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(withOptionNames(error.message)) : error;
  }
}

/** The same lists written out, as sorted arrays of at least one number. */
export function sortedArrays({ maxN = 1000, ...promise }: ListConstraints = {}): Arbitrary<number[]> {
  return sortedRuns({ ...promise, maxN }).map((runs) =>
    runs.flatMap((run) =>
      Array.from({ length: Number(run.length) }, (_, at) => entryOf(run, BigInt(at)).toNumber()),
    ),
  );
}
