// "sumduel/testing": fast-check arbitraries for sorted lists. What is exported here is kept for good.

import type { Arbitrary } from "fast-check";
import { refuseUnknownOptions } from "./base/known-options.js";
import type { ExactLike } from "./exact/exact.js";
import { entryOf, type Run } from "./game/runs.js";
import { readSettings, readSize, type SettingsOptions } from "./game/settings.js";
import { listsFor } from "./lab/lists/arbitraries.js";
import { PROMISE } from "./library/option-names.js";

export type { Run };

export interface ListConstraints
  extends Pick<SettingsOptions, "problem" | "threshold" | "ratio" | "min" | "max"> {
  /** The longest list. 10^15 for runs, and 1000 for arrays, unless set. */
  readonly maxN?: ExactLike;
}

/** Sorted lists of any length, as runs. `duel` takes one as its `list`. */
export function sortedRuns({
  maxN = 10n ** 15n,
  ...promise
}: ListConstraints = {}): Arbitrary<readonly Run[]> {
  refuseUnknownOptions("a list's arbitrary", promise, { ...PROMISE, maxN: true });
  return listsFor(readSettings({ ...promise, n: readSize("maxN", maxN) }));
}

/** The same lists written out, as sorted arrays of at least one number. */
export function sortedArrays({ maxN = 1000, ...promise }: ListConstraints = {}): Arbitrary<number[]> {
  return sortedRuns({ ...promise, maxN }).map((runs) =>
    runs.flatMap((run) =>
      Array.from({ length: Number(run.length) }, (_, at) => entryOf(run, BigInt(at)).toNumber()),
    ),
  );
}
