// Tries every short sorted list of a few values. Most off-by-one errors show here, on a list that is easy to read.

import { wasCutShort } from "../../duel/duel.js";
import { wholeValue } from "../../game/problems/rules.js";
import { samplesOf } from "../../game/problems/samples.js";
import { type Stretches, toStretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { least } from "../../support/exact/integer.js";
import { type Attempt, failsOn, listOf } from "../attempt.js";
import { admit, type Findings, type Known } from "../known.js";
import { step } from "../lists/fit.js";
import type { Examiner } from "../stage.js";

const LONGEST = 6;

export async function tryTinyLists(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, options } = known;
  const values = samplesOf(settings)
    .tiny(settings)
    .map((value) => (options.whole ? wholeValue(settings, value) : value))
    .filter((value, at, all) => at === 0 || !value.eq(all[at - 1]!));
  const work = examiner.allow(shares);
  let length = 0;
  while (length < LONGEST && length < settings.n) {
    const lists = sortedLists(values, length + 1).filter((list) => admit(known, list));
    if ((await work.tryLists(lists)).includes(null)) break;
    length++;
  }
  return { tiny: { values, length } };
}

// Tries short lists with fractions. A wrong answer on them counts. But code that breaks down even on fractions of an
// ordinary size, as `int(input())` does, is taken to be written for whole numbers, and gets only those from then on.

export async function tryFractions(
  { settings }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const { threshold, min, max, n } = settings;
  const valuesAt = (multiples: string[]): Exact[] =>
    multiples.map((times) => threshold.mul(times).add(min ?? 0n));
  const listsOf = (values: Exact[], lengths: number[]): Stretches[] =>
    lengths.flatMap((length) => (length > n ? [] : sortedLists(values, length)));
  const rejects = ({ outcome, run }: Attempt): boolean => outcome === "broke" && !wasCutShort(run);

  const work = examiner.allow(shares);
  const ordinary = valuesAt(["1.5", "2.75"]).filter((value) => !max?.lt(value));
  const small = valuesAt(["0.25", "0.75", "1.5"]);
  for (const list of listsOf(ordinary.length > 0 ? ordinary : small, [1, 2])) {
    const [attempt] = await work.tryLists([list], (one) => one, { counts: (one) => !rejects(one) });
    if (attempt && rejects(attempt)) return { wholeOnly: attempt.run.fault };
  }
  await work.tryLists([...aroundOne(settings), ...listsOf(small, [1, 2, 3])]);
  return {};
}

/** Lists of two levels, just under and just over 1. A logarithm changes sign there, so its rounding may turn round. */
function aroundOne({ n, epsilon }: Settings): Stretches[] {
  const length = least(n, 100n);
  const offsets = ["0.6", "1.2"].map((times) => epsilon.mul(times)).filter((offset) => offset.lt(1n));
  return (length < 2n ? [] : offsets).flatMap((offset) =>
    [1n, length - 1n].map((highs) =>
      toStretches([
        { length: length - highs, first: Exact.ONE.sub(offset) },
        { length: highs, first: Exact.ONE.add(offset) },
      ]),
    ),
  );
}

// The other stages play each list once, so a randomised algorithm that fails half the time on one short list gets past
// them half the time. This stage plays the short lists under more seeds, and hands the worst to "failure-rate".

/** A list that fails 37% of the time gets through this many seeds without a failure once in 250 checks. */
const SEEDS = 12;
const LONGEST_WITH_STEP = 16n;
const MOST_KEPT = 12;

export async function tryShortListsWithSeeds(
  known: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const { flippedOn } = known.evidence;
  const work = examiner.allow(shares);
  // If its draws can be seen, then one run is enough for a list on which it makes none.
  const seesDraws = flippedOn.length > 0;
  let tallies = [...flippedOn, ...shortLists(known)].map((list) => ({ list, failures: 0, varies: true }));
  const all = tallies;
  for (let seeds = 0; seeds < SEEDS && !work.spent; seeds++) {
    const attempts = await work.tryLists(
      tallies.map(({ list }) => list),
      (attempt) => ({ fails: failsOn(attempt, listOf(attempt)), drew: attempt.run.drewRandom }),
    );
    for (const [at, tally] of tallies.entries()) {
      const attempt = attempts[at];
      if (attempt?.fails) tally.failures++;
      tally.varies = Boolean(attempt && (attempt.drew || attempt.fails || !seesDraws));
    }
    tallies = tallies.filter(({ varies }) => varies);
  }
  const failed = all.filter(({ failures }) => failures > 0).sort((a, b) => b.failures - a.failures);
  return { unlucky: failed.slice(0, MOST_KEPT).map(({ list }) => list) };
}

/** The lists of the stage "tiny", and the lists with one step that are a little longer. */
function shortLists({ settings, tiny }: Known): Stretches[] {
  const lists: Stretches[] = [];
  for (let length = 1; length <= tiny.length; length++) lists.push(...sortedLists(tiny.values, length));
  for (let n = BigInt(tiny.length + 1); n <= LONGEST_WITH_STEP && n <= settings.n; n++)
    for (let count = 0n; count <= n; count++) lists.push(step(settings, n, count, 0n, 1n));
  return lists;
}

function* sortedEntries(values: readonly Exact[], length: number): Generator<Exact[]> {
  if (length === 0) yield [];
  else
    for (const [at, last] of values.entries())
      for (const rest of sortedEntries(values.slice(0, at + 1), length - 1)) yield [...rest, last];
}

/** Every sorted list of this length that can be made of these rising values. */
export const sortedLists = (values: readonly Exact[], length: number): Stretches[] =>
  [...sortedEntries(values, length)].map((entries) =>
    toStretches(entries.map((first) => ({ length: 1n, first }))),
  );
