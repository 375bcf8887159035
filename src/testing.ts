// "sumduel/testing": fast-check arbitraries for sorted lists. What is exported here is kept for good.

import fc, { type Arbitrary } from "fast-check";
import { entryOf, type Run } from "./core/runs.js";
import type { ExactLike } from "./exact/exact.js";
import { anyList } from "./lab/lists/random-lists.js";
import { inLibraryWords } from "./library/voice.js";
import { refuseUnknownOptions } from "./messages/errors.js";
import type { LibraryOptions } from "./options/options.js";
import { readSettings } from "./options/settings.js";
import { readSize } from "./options/values.js";
import { PROBLEM_OPTIONS } from "./problems/problem.js";

export type { Run };

/** The random numbers that one list is made from. Very long lists can use them up, and then get zeros. */
const NUMBERS_PER_LIST = 160;
const NUMBER_RANGE = 2 ** 31;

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
    const settings = readSettings({ ...promise, n: readSize(maxN, "maxN") });
    // Without noBias, fast-check would favour the smallest and largest numbers, and most lists would be alike.
    const number = fc.noBias(fc.nat(NUMBER_RANGE - 1));
    return fc.tuple(...Array.from({ length: NUMBERS_PER_LIST }, () => number)).map((numbers) => {
      let used = 0;
      return anyList(settings, () => (numbers[used++] ?? 0) / NUMBER_RANGE);
    });
  } catch (error) {
    throw inLibraryWords(error);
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
