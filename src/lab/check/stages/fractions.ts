// Tries short lists with fractions. A wrong answer on them counts. But code that breaks down even on fractions of an
// ordinary size, as `int(input())` does, is taken to be written for whole numbers, and gets only those from then on.

import { type Runs, toRuns } from "../../../core/runs.js";
import type { Settings } from "../../../core/types.js";
import { wasCutShort } from "../../../duel/duel.js";
import { Exact } from "../../../exact/exact.js";
import { least } from "../../../exact/integer.js";
import { sortedLists } from "../../lists/sorted-lists.js";
import type { Attempt } from "../attempt.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";

export async function tryFractions(
  { settings }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const { threshold, min, max, n } = settings;
  const valuesAt = (multiples: string[]): Exact[] =>
    multiples.map((times) => threshold.mul(times).add(min ?? 0n));
  const listsOf = (values: Exact[], lengths: number[]): Runs[] =>
    lengths.flatMap((length) => (length > n ? [] : sortedLists(values, length)));
  const rejects = ({ outcome, play }: Attempt): boolean => outcome === "broke" && !wasCutShort(play);

  const work = examiner.allow(shares);
  const ordinary = valuesAt(["1.5", "2.75"]).filter((value) => !max?.lt(value));
  const small = valuesAt(["0.25", "0.75", "1.5"]);
  for (const list of listsOf(ordinary.length > 0 ? ordinary : small, [1, 2])) {
    const [attempt] = await work.tryLists([list], (one) => one, { counts: (one) => !rejects(one) });
    if (attempt && rejects(attempt)) return { wholeOnly: attempt.play.fault };
  }
  await work.tryLists([...aroundOne(settings), ...listsOf(small, [1, 2, 3])]);
  return {};
}

/** Lists of two levels, just under and just over 1. A logarithm changes sign there, so its rounding may turn round. */
function aroundOne({ n, epsilon }: Settings): Runs[] {
  const length = least(n, 100n);
  const offsets = ["0.6", "1.2"].map((times) => epsilon.mul(times)).filter((offset) => offset.lt(1n));
  return (length < 2n ? [] : offsets).flatMap((offset) =>
    [1n, length - 1n].map((highs) =>
      toRuns([
        { length: length - highs, first: Exact.ONE.sub(offset) },
        { length: highs, first: Exact.ONE.add(offset) },
      ]),
    ),
  );
}
