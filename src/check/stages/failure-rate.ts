// Beating a randomised algorithm in one run shows only that one seed fails. To refute it takes a fixed list
// on which fresh seeds fail too often. So many lists are screened with a few seeds, and the hardest (the
// finalists) get a statistical test. That test uses new seeds, so the risk of a false refutation is divided
// among the finalists only.

import { maxWeight } from "../../game/problems/rules.js";
import { lengthOf, type Stretches } from "../../game/stretches.js";
import type { Settings } from "../../game/types.js";
import { greatest, least } from "../../support/exact/integer.js";
import { FailureRateTest, RISK } from "../../support/failure-rate.js";
import { type Attempt, failsOn, listOf } from "../attempt.js";
import { nextTick, SECOND_MS, tickOf } from "../clock-seed.js";
import type { RateSearch } from "../findings.js";
import { admit, type Findings, type Known } from "../known.js";
import { HUGE, heavyTail, step } from "../lists/fit.js";
import type { Examiner, Work } from "../stage.js";

/**
 * Each round of screening keeps the `keep` hardest lists so far, and gives each about `seeds` more seeds. A round
 * with `varied` drops the lists that have never failed, and adds variants of the `varied` hardest.
 */
const ROUNDS: readonly { keep: number; seeds: number; varied?: number }[] = [
  { keep: Number.POSITIVE_INFINITY, seeds: 2 },
  { keep: 48, seeds: 8 },
  { keep: 12, seeds: 40, varied: 3 },
  { keep: 10, seeds: 80, varied: 1 },
  { keep: 8, seeds: 200, varied: 0 },
];
const FINALISTS = 3;
/** A finalist's failure rate is tested after each of these numbers of runs, until the test is decided. */
const CHECKPOINTS = [30, 120, 480, 1920];
/** Where each run must wait for a new second, there are these checkpoints instead, and only one finalist. */
const CHECKPOINTS_BY_SECOND = [6, 15, 30, 60];

interface Tally {
  readonly list: Stretches;
  failures: number;
  trials: number;
  /** The first attempt that failed on the list. */
  failure: Attempt | null;
}

const suspectsOf = ({ evidence, shrunk }: Known): (readonly Stretches[])[] => [
  ...Object.values(evidence.suspects),
  shrunk ? [listOf(shrunk)] : [],
];

export const hasSuspects = (known: Known): boolean => suspectsOf(known).some(({ length }) => length > 0);

export async function measureFailureRate(
  known: Known,
  examiner: Examiner,
  shares: { readonly perRound: number; readonly perFinalist: number },
): Promise<Findings> {
  const allowed = known.settings.failureRate.toNumber();
  const { tallies, lists } = await screen(examiner, shares.perRound);
  const tickMs =
    known.mayReadClock && tallies[0] ? await tickOf(examiner.allow(shares.perFinalist), tallies[0].list) : 0;
  const isBySecond = tickMs === SECOND_MS;
  if (isBySecond && known.isGlance) return {};
  const [most, checkpoints] = isBySecond ? [1, CHECKPOINTS_BY_SECOND] : [FINALISTS, CHECKPOINTS];
  const finalists = tallies.slice(0, most).filter(({ failures }, at) => at === 0 || failures > 0);
  let hardest: RateSearch["hardest"] | null = null;
  for (const tally of finalists.map(({ list }) => emptyTally(list))) {
    const work = examiner.allow(shares.perFinalist);
    const test = new FailureRateTest({ allowed, checkpoints, risk: RISK / most });
    // While the rate seems to be within the limit, more trials are made only if all of them can be paid for at once.
    const canGoOn = (): boolean =>
      test.rate.rate > allowed ? !work.spent : !isBySecond && work.runsLeft >= test.trialsWanted;
    do test.add(test.trialsWanted, await addSpacedTrials(work, tally, test.trialsWanted, tickMs));
    while (test.trialsWanted > 0 && canGoOn());
    const result = { list: tally.list, rate: test.rate, failure: tally.failure };
    if (test.outcome === "above")
      return { rateSearch: { lists, hardest: result, refuted: true, isBySecond } };
    if (hardest === null || result.rate.rate > hardest.rate.rate) hardest = result;
  }
  return { rateSearch: hardest && { lists, hardest, refuted: false, isBySecond } };
}

const emptyTally = (list: Stretches): Tally => ({ list, failures: 0, trials: 0, failure: null });

/** Plays the tally's list under more seeds, and gives the number of those that failed. */
async function addTrials(work: Work, tally: Tally, seeds: number): Promise<number> {
  const before = tally.failures;
  for await (const attempt of work.underSeeds(tally.list, seeds)) {
    tally.trials++;
    if (!failsOn(attempt, tally.list)) continue;
    tally.failures++;
    tally.failure ??= attempt;
  }
  return tally.failures - before;
}

/** As `addTrials`, with a tick of the clock before each trial unless `tickMs` is 0. */
async function addSpacedTrials(work: Work, tally: Tally, seeds: number, tickMs: number): Promise<number> {
  if (tickMs === 0) return addTrials(work, tally, seeds);
  let failures = 0;
  for (let done = 0; done < seeds; done++) {
    await nextTick(tickMs);
    failures += await addTrials(work, tally, 1);
  }
  return failures;
}

const hardestFirst = (a: Tally, b: Tally): number =>
  b.failures * a.trials - a.failures * b.trials ||
  Number(lengthOf(a.list) - lengthOf(b.list)) ||
  a.list.length - b.list.length;

/** Gives the lists that are left after every round, hardest first, and the number of lists that were tried. */
async function screen(examiner: Examiner, shares: number): Promise<{ tallies: Tally[]; lists: number }> {
  const { known } = examiner;
  const admitted = (lists: readonly Stretches[]): Tally[] =>
    lists
      .map((list) => admit(known, list))
      .filter((list) => list !== null)
      .map(emptyTally);
  // A glance looks only at the lists on which a run has failed already.
  const spikes = known.isGlance ? [] : hiddenSpikes(known.settings, known.affordable);
  const half = spikes.length >> 1;
  let tallies = admitted(
    interleaved([...suspectsOf(known), known.drawn, spikes.slice(0, half), spikes.slice(half).reverse()]),
  );
  // These have failed often already, so they skip the first round, where two lucky seeds could drop them.
  const seeded = admitted(known.unlucky);
  let lists = 0;
  for (const { keep, seeds, varied } of ROUNDS) {
    const kept = tallies.slice(0, keep).filter(({ failures }) => varied === undefined || failures > 0);
    if (kept.length === 0) break;
    const round = [
      ...kept,
      ...admitted(kept.slice(0, varied ?? 0).flatMap(({ list }) => variantsOf(list, known.affordable))),
    ];
    const work = examiner.allow(shares);
    // The lists take turns, so that they have had about the same number of seeds if the budget runs out.
    const [played, atOnce] = [new Set<Tally>(), Math.ceil(seeds / 10) + 1];
    for (let done = 0; done < seeds; done += atOnce) {
      for (const tally of round) {
        if (work.spent) break;
        if (tally.trials === 0) lists++;
        await addTrials(work, tally, atOnce);
        played.add(tally);
      }
    }
    tallies = [...seeded.splice(0), ...[...played].sort(hardestFirst)];
  }
  return { tallies, lists };
}

/** Lists in which a few large entries hold much of the sum, which sampling is likely to miss. */
function hiddenSpikes(settings: Settings, reached: bigint): Stretches[] {
  const sizes = new Set([100n, 10n ** 4n, 10n ** 6n, reached].map((n) => least(n, reached)));
  return [...sizes].flatMap((n) => {
    const lists = [heavyTail(settings, n, 2n, 2n)];
    const stride = 10n ** BigInt(Math.ceil(String(n).length / 8));
    for (let rank = 1n; rank < n; rank *= stride) {
      lists.push(step(settings, n, rank, 0n, settings.max ? HUGE : 1n));
      if (maxWeight(settings) === null)
        lists.push(step(settings, n, rank, 1n, greatest(2n, least(HUGE, n / rank))));
    }
    return lists;
  });
}

/**
 * Makes variants with `longest` entries, by trying several lengths for the last stretch and padding the first.
 */
function variantsOf(list: Stretches, longest: bigint): Stretches[] {
  const [first, last] = [list[0]!, list.at(-1)!];
  if (list.length < 2 || first.step.sign() !== 0) return [];
  const middle = list.slice(1, -1);
  const lengths = [1n, 3n, 10n, 100n].flatMap((times) => [last.length / times, last.length * times]);
  return [...new Set(lengths)]
    .map((length) => [
      { ...first, length: longest - lengthOf(middle) - length },
      ...middle,
      { ...last, length },
    ])
    .filter((stretches) => stretches.every(({ length }) => length > 0n));
}

/** Takes from each group in turn, so that no group is left out when the work runs short. */
function interleaved(groups: readonly (readonly Stretches[])[]): Stretches[] {
  const longest = Math.max(...groups.map((group) => group.length));
  return Array.from({ length: longest }, (_, at) =>
    groups.flatMap((group) => group.slice(at, at + 1)),
  ).flat();
}
