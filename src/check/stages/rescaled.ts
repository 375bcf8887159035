// Tries a few plain lists with other values: very small and very large ones, and ones just beside the threshold.

import { rulesOf } from "../../game/problems/rules.js";
import { samplesOf } from "../../game/problems/samples.js";
import { type Stretches, toStretches } from "../../game/stretches.js";
import { log2Of } from "../../support/exact/exact.js";
import { least } from "../../support/exact/integer.js";
import type { Findings, Known } from "../known.js";
import { fit, heavyTail, mapped, step } from "../lists/fit.js";
import type { Examiner } from "../stage.js";

/** Entries are kept between 2^−300 and 2^300, unless the promise itself puts them further out. */
const MOST_BITS = 300;

export async function tryRescaledLists(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const rescalings = samplesOf(known.settings).rescalings(known.settings);
  // Try every rescaling of one list before the next list, so that even a small budget reaches them all.
  const lists = plainShapes(known).flatMap((list) =>
    rescalings
      .map((rescale) => mapped(list, rescale))
      .filter((one) => widestExponent(one) <= Math.max(MOST_BITS, widestExponent(list) + 1)),
  );
  await examiner.allow(shares).tryLists(lists);
  return {};
}

/** How many powers of two the most extreme entry lies from 1, in either direction. */
const widestExponent = (list: Stretches): number =>
  Math.max(...list.map(({ first }) => (first.sign() === 0 ? 0 : Math.abs(log2Of(first)))));

/** Seven shapes at up to seven lengths, in an order in which neighbours differ in both shape and length. */
function plainShapes({ settings, affordable }: Known): Stretches[] {
  const lengths = new Set([3n, 100n, 12n, 10n ** 6n, 1n, 1000n, affordable].map((n) => least(n, affordable)));
  const shapesOf = (n: bigint): Stretches[] => [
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
  return shapes.flatMap((list) => [
    list,
    toStretches(list.map((stretch) => ({ ...stretch, first: stretch.first.sub(2n) }))),
  ]);
}
