// Covers every list with one step: some low entries, and then k high ones. A run on one such list gets the
// same replies for a whole interval of k, and the referee's verdict holds for every list that agrees with
// those replies. So one run for each interval is enough to cover all n + 1 lists. If the algorithm is
// deterministic, that proves it right on those lists.

import { wholeValue } from "../../game/problems/rules.js";
import { randomBelow } from "../../game/random.js";
import { type Stretches, toStretches } from "../../game/stretches.js";
import type { Transcript } from "../../game/types.js";
import type { Exact } from "../../support/exact/exact.js";
import { greatest, isqrt, least } from "../../support/exact/integer.js";
import type { OneStepProof } from "../findings.js";
import { admit, type Findings, hasFailed, type Known, learn, needsWholeNumbers } from "../known.js";
import { fitValue, HUGE } from "../lists/fit.js";
import { anyScale } from "../lists/random-lists.js";
import type { Examiner, Work } from "../stage.js";

/** The shares for each group of lengths. */
export type OneStepAllowance = Readonly<
  Record<"short" | "longest" | "round" | "middling" | "anyScale", number>
> & {
  /** The runs set aside for each length begun, so that a budget that runs out leaves few lengths half done. */
  readonly runsPerLength: number;
};

type Values = OneStepProof["values"];

/** Counts of high entries, with both ends included. */
type Interval = readonly [from: bigint, to: bigint];

/** The progress at one length. */
interface Coverage {
  readonly n: bigint;
  /** The counts that no run has covered yet. */
  readonly gaps: Interval[];
  runs: number;
  /** A run was lost or left out, so nothing is proved at this length. */
  spoilt: boolean;
}

/** Lengths just beside the limits of 8-bit to 32-bit numbers. */
const NEAR_OVERFLOW = [8n, 10n, 16n, 31n, 32n].flatMap((bits) =>
  [1n, 0n, -1n].map((off) => 2n ** bits + off),
);

export async function coverOneStepLists(
  known: Known,
  examiner: Examiner,
  shares: OneStepAllowance,
): Promise<Findings> {
  const { settings, affordable } = known;
  const { random } = examiner;
  const entry = (whole: bigint): Exact => {
    const value = fitValue(settings, whole);
    return needsWholeNumbers(known) ? wholeValue(settings, value) : value;
  };
  const values = [entry(0n), entry(settings.max ? HUGE : 1n)] as const;
  const covered: OneStepProof["covered"][number][] = [];
  if (values[0].eq(values[1]) || !admit(known, listWith(values, 2n, 1n)))
    return { oneStep: { values, covered } };

  let randomized = false;
  const isOver = (): boolean => hasFailed(learn(examiner.known, { randomized }));
  const seen = new Set<bigint>();
  const cover = async (lengths: bigint[], work: Work, together = 0): Promise<void> => {
    const fresh = [...new Set(lengths)].filter((n) => n >= 1n && n <= affordable && !seen.has(n));
    while (fresh.length > 0 && !work.spent && !isOver()) {
      const group = fresh
        .splice(0, together || Math.ceil(work.runsLeft / shares.runsPerLength))
        .map((n): Coverage => ({ n, gaps: [[0n, n]], runs: 0, spoilt: false }));
      const hasGaps = ({ gaps }: Coverage): boolean => gaps.length > 0;
      while (!isOver() && group.some(hasGaps))
        randomized = (await tryEachGap(work, values, group, random)) || randomized;
      for (const coverage of group) {
        seen.add(coverage.n);
        if (!hasGaps(coverage) && !coverage.spoilt) covered.push({ n: coverage.n, runs: coverage.runs });
      }
    }
  };

  await cover(
    Array.from({ length: 64 }, (_, at) => BigInt(at + 1)),
    examiner.allow(shares.short),
  );
  await cover([await longestWithin(examiner, values, shares.longest)], examiner.allow(shares.longest));
  await cover([100n, 1000n, 10n ** 6n], examiner.allow(shares.round), 1);
  // A stopping rule that is a little too loose is wrong at only a few lengths, and seldom at round ones.
  await cover(
    Array.from({ length: 150 }, () => 65n + randomBelow(1936n, random)),
    examiner.allow(shares.middling),
  );
  const ofAnyScale = Array.from({ length: 60 }, () => anyScale(affordable, random));
  await cover(
    ofAnyScale.flatMap((n, at) => [n, ...NEAR_OVERFLOW.slice(at, at + 1)]),
    examiner.allow(shares.anyScale),
  );
  return { randomized, oneStep: { values, covered: covered.sort((a, b) => (a.n < b.n ? -1 : 1)) } };
}

const listWith = ([low, high]: Values, n: bigint, count: bigint): Stretches =>
  toStretches([
    { length: n - count, first: low },
    { length: count, first: high },
  ]);

/**
 * Finds the longest length, of `affordable` and some powers of ten, that so many shares can cover. It assumes
 * that an algorithm that makes q queries needs about q + 1 runs, as a coreset does.
 */
async function longestWithin(examiner: Examiner, values: Values, shares: number): Promise<bigint> {
  const { affordable, effort } = examiner.known;
  const shorter = [12n, 9n, 6n, 4n].map((power) => 10n ** power).filter((size) => size < affordable);
  for (const n of [affordable, ...shorter]) {
    const [queries] = await examiner
      .allow(shares)
      .tryLists([listWith(values, n, n)], ({ run }) => run.queries.length);
    if (queries === null || queries === undefined) continue;
    if ((queries + 1) * (effort.perRun + queries * effort.perQuery) <= shares * effort.perShare) return n;
  }
  return least(affordable, 1000n);
}

/**
 * Plays one number of high entries from each gap, and keeps as gaps the numbers that are still not covered.
 * Gives true if two different runs agree with the same list, which shows that the algorithm is randomised.
 */
async function tryEachGap(
  work: Work,
  values: Values,
  group: readonly Coverage[],
  random: () => number,
): Promise<boolean> {
  const tries = group.flatMap((coverage) => coverage.gaps.splice(0).map((gap) => ({ coverage, gap })));
  const results = await work.tryLists(
    tries.map(({ coverage: { n }, gap }) => listWith(values, n, countWithin(gap, n, random))),
    ({ outcome, run, match }) => ({
      outcome: run.drewInCall ? null : outcome,
      counts: run.answer && agreeing(run.queries, match.settings.n, values[1]),
    }),
  );
  let overlaps = false;
  for (const [at, { coverage, gap }] of tries.entries()) {
    const result = results[at];
    coverage.runs++;
    coverage.spoilt ||= result?.outcome !== "fine";
    if (!result?.counts) continue;
    const [from, to] = result.counts;
    overlaps ||= from < gap[0] || to > gap[1];
    if (from > gap[0]) coverage.gaps.push([gap[0], from - 1n]);
    if (to < gap[1]) coverage.gaps.push([to + 1n, gap[1]]);
  }
  return overlaps;
}

/**
 * Chooses the count to try in a gap. The ends of the list come first, since most bugs are there. After that it
 * goes by orders of magnitude, so that a search that is cut short has still seen every scale.
 */
function countWithin([from, to]: Interval, n: bigint, random: () => number): bigint {
  if (to === n) return n;
  if (from === 0n) return 0n;
  if (from === 1n) return 1n;
  if (to === n - 1n) return to;
  if (to > 4n * from) return isqrt(from * to);
  const third = (to - from) / 3n;
  return from + third + randomBelow(third + 1n, random);
}

/** The counts of high entries that agree with these replies. */
function agreeing(queries: Transcript, n: bigint, high: Exact): Interval {
  let [from, to] = [0n, n];
  for (const { index, value } of queries) {
    if (value.eq(high)) from = greatest(from, n + 1n - index);
    else to = least(to, n - index);
  }
  return [from, to];
}
