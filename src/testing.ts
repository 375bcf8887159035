// "sumduel/testing": fast-check arbitraries for sorted lists.

import fc, { type Arbitrary } from "fast-check";
import { anyList } from "./check/lists/random-lists.js";
import { PROBLEM_OPTIONS } from "./game/problems/problem.js";
import { entryOf, type Stretch } from "./game/stretches.js";
import { inLibraryWords } from "./library/voice.js";
import type { LibraryOptions } from "./options/options.js";
import { readSettings } from "./options/settings.js";
import { readSize } from "./options/values.js";
import type { ExactLike } from "./support/exact/exact.js";
import { refuseUnknownOptions } from "./support/messages/errors.js";

/** The random numbers that one list is made from. Very long lists can use them up, and then get zeros. */
const NUMBERS_PER_LIST = 160;
const NUMBER_RANGE = 2 ** 31;

interface ListConstraints
  extends Pick<LibraryOptions<"duel">, "problem" | "threshold" | "ratio" | "min" | "max"> {
  /** The longest list. 10^15 for stretches, and 1000 for arrays, unless set. */
  readonly maxN?: ExactLike;
}

/** Sorted lists of any length, as stretches. `duel` takes one as its `list`. */
export function sortedRuns({
  maxN = 10n ** 15n,
  ...promise
}: ListConstraints = {}): Arbitrary<readonly Stretch[]> {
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
  return sortedRuns({ ...promise, maxN }).map((stretches) =>
    stretches.flatMap((stretch) =>
      Array.from({ length: Number(stretch.length) }, (_, at) => entryOf(stretch, BigInt(at)).toNumber()),
    ),
  );
}
