// The same lists with other values: fractions, very small and very large ones, and ones beside the threshold.

import { type Runs, toRuns } from "../../core/runs.js";
import { wasCutShort } from "../../duel/duel.js";
import type { Exact } from "../../exact/exact.js";
import { least } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { rulesOf } from "../../problems/rules.js";
import { fit, heavyTail, mapped, step } from "../lists/fit.js";
import type { Attempt } from "./attempt.js";
import type { Examiner } from "./examiner.js";
import { sortedLists } from "./hunt.js";

/**
 * A wrong answer on fractions counts. Code that takes only whole numbers, and says so by breaking down even
 * on fractions of an ordinary size, gets a note and whole numbers from then on.
 */
export async function huntFractions(examiner: Examiner, shares: number): Promise<void> {
  const { threshold, min, max, n } = examiner.settings;
  if (examiner.whole) return;
  const valuesAt = (shares: string[]): Exact[] => shares.map((share) => threshold.mul(share).add(min ?? 0n));
  const listsOf = (values: Exact[], lengths: number[]): Runs[] =>
    lengths.flatMap((length) => (length > n ? [] : sortedLists(values, length)));
  const refuses = ({ finding, run }: Attempt): boolean => finding === "broke" && !wasCutShort(run);

  examiner.begin("lists with fractions", shares);
  const ordinary = valuesAt(["1.5", "2.75"]).filter((value) => !max?.lt(value));
  const small = valuesAt(["0.25", "0.75", "1.5"]);
  for (const list of listsOf(ordinary.length > 0 ? ordinary : small, [1, 2])) {
    const [attempt] = await examiner.hunt(
      [list],
      (one) => one,
      (one) => !refuses(one),
    );
    if (!attempt || !refuses(attempt)) continue;
    examiner.wholeOnly = attempt.run.fault;
    return;
  }
  await examiner.hunt(listsOf(small, [1, 2, 3]));
}

function plainShapes({ settings, affordable }: Examiner): Runs[] {
  const lengths = new Set([3n, 100n, 12n, 10n ** 6n, 1n, 1000n, affordable].map((n) => least(n, affordable)));
  const shapesOf = (n: bigint): Runs[] => [
    step(settings, n, (n + 2n) / 3n, 0n, 1n),
    fit(settings, [
      [n / 3n, 1n],
      [n - 2n * (n / 3n), 3n],
      [n / 3n, 8n],
    ]),
    step(settings, n, 1n, 1n, n + 1n),
    step(settings, n, 0n, 0n, 0n),
    step(settings, n, 1n, 0n, 1n),
    step(settings, n, 0n, 1n, 1n),
    mapped(heavyTail(settings, n, 3n, 2n), (value) => value.div(10n ** 15n)),
  ];
  const byLength = [...lengths].map(shapesOf);
  const shapes = byLength[0]!.flatMap((_, at) =>
    byLength.map((_, by) => byLength[by]![(at + by) % byLength[0]!.length]!),
  );
  if (!rulesOf(settings).signed) return shapes;
  return shapes.flatMap((list) => [list, toRuns(list.map((run) => ({ ...run, first: run.first.sub(2n) })))]);
}

/** Every disguise of the first shape, then of the next, so that a program's few runs meet them all. */
export async function huntDisguised(examiner: Examiner, shares: number): Promise<void> {
  const disguises = rulesOf(examiner.settings).samples.disguises(examiner.settings);
  examiner.begin("lists at other scales of value", shares);
  await examiner.hunt(
    plainShapes(examiner).flatMap((list) =>
      disguises
        .map((disguise) => mapped(list, disguise))
        .filter((one) => extremity(one) <= Math.max(MOST_BITS, extremity(list) + 1)),
    ),
  );
}

/** A promise of very large or very small entries must not be scaled out of a double's range. */
const MOST_BITS = 300;

const extremity = (list: Runs): number =>
  Math.max(...list.map(({ first }) => (first.sign() === 0 ? 0 : Math.abs(log2Of(first)))));
