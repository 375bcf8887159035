// An adversary that sees the coin flips refutes one seed. To refute a randomised algorithm takes one fixed
// list on which fresh seeds fail too often. Lists are screened first; only the finalists are put to a
// test, on seeds that had no part in choosing them, so the risk need be shared among those tests alone.

import { lengthOf, type Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { greatest, least } from "../../exact/integer.js";
import { maxWeight } from "../../problems/rules.js";
import { type FailureRate, failureRate, RISK } from "../failure-rate.js";
import { HUGE, heavyTail, step } from "../lists/fit.js";
import { type Attempt, failsOn } from "./attempt.js";
import type { Examiner } from "./examiner.js";

/**
 * Each round of screening keeps so many lists, adds the neighbours of the `varied` hardest, and gives each so
 * many more seeds. A round with `varied` is only for lists on which a run has failed in the rounds before.
 */
const ROUNDS: readonly { keep: number; seeds: number; varied?: number }[] = [
  { keep: Number.POSITIVE_INFINITY, seeds: 2 },
  { keep: 48, seeds: 8 },
  { keep: 12, seeds: 40, varied: 3 },
  { keep: 10, seeds: 80, varied: 1 },
  { keep: 8, seeds: 200, varied: 0 },
];
const FINALISTS = 3;
/** A finalist's rate is tested after this many trials, and again while the answer is open. */
const LOOKS = [30, 120, 480, 1920];

export interface Trials {
  readonly lists: number;
  /** The finalist that failed most surely. */
  readonly hardest: { readonly list: Runs; readonly rate: FailureRate; readonly failure: Attempt | null };
  readonly refuted: boolean;
}

interface Tally {
  readonly list: Runs;
  failures: number;
  trials: number;
  failure: Attempt | null;
}

/** Spikes hidden at each scale of rank, and heavy tails. */
function hiddenSpikes(settings: Settings, reached: bigint): Runs[] {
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

/** The list at the greatest length, as it is and with a shorter or longer last run. Its first run gives way. */
function neighbours(list: Runs, longest: bigint): Runs[] {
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
    .filter((runs) => runs.every(({ length }) => length > 0n));
}

/** Takes from each group in turn, so that no group is left out when the work runs short. */
function interleaved(groups: readonly (readonly Runs[])[]): Runs[] {
  const longest = Math.max(...groups.map((group) => group.length));
  return Array.from({ length: longest }, (_, at) =>
    groups.flatMap((group) => group.slice(at, at + 1)),
  ).flat();
}

/** Screens the lists that a run has failed on; with `hard`, those and some hidden spikes too. */
export async function runTrials(examiner: Examiner, hard: readonly Runs[] | null): Promise<Trials> {
  const allowed = examiner.failureRate;
  const blank = (list: Runs): Tally => ({ list, failures: 0, trials: 0, failure: null });
  const admitted = (lists: readonly Runs[]): Tally[] =>
    lists
      .map((list) => examiner.admit(list))
      .filter((list) => list !== null)
      .map(blank);
  const trial = async (tally: Tally, seeds: number): Promise<void> => {
    for await (const attempt of examiner.underSeeds(tally.list, seeds)) {
      tally.trials++;
      // A breakdown is a fault under any seed, however rare.
      if (attempt.finding === "broke") examiner.note(attempt);
      if (!failsOn(attempt, tally.list)) continue;
      tally.failures++;
      tally.failure ??= attempt;
    }
  };
  const hardestFirst = (a: Tally, b: Tally): number =>
    b.failures * a.trials - a.failures * b.trials ||
    Number(lengthOf(a.list) - lengthOf(b.list)) ||
    a.list.length - b.list.length;

  const spikes = hard ? hiddenSpikes(examiner.settings, examiner.affordable) : [];
  let tallies = admitted(
    interleaved([
      ...examiner.evidence.suspects.values(),
      hard ?? [],
      spikes.slice(0, spikes.length >> 1),
      spikes.slice(spikes.length >> 1).reverse(),
    ]),
  );
  let lists = 0;
  for (const { keep, seeds, varied } of ROUNDS) {
    const kept = tallies.slice(0, keep).filter(({ failures }) => varied === undefined || failures > 0);
    if (kept.length === 0) break;
    const near = kept.slice(0, varied ?? 0).flatMap(({ list }) => neighbours(list, examiner.affordable));
    const round = [...kept, ...admitted(near)];
    examiner.begin("screening lists with fresh seeds", hard ? 1.25 : 0.2);
    // In turns, so that the lists have had like chances if the work runs out.
    const [played, atOnce] = [new Set<Tally>(), Math.ceil(seeds / 10) + 1];
    for (let done = 0; done < seeds; done += atOnce) {
      for (const tally of round) {
        if (examiner.budget.spent) break;
        if (tally.trials === 0) lists++;
        await trial(tally, atOnce);
        played.add(tally);
      }
    }
    tallies = [...played].sort(hardestFirst);
  }

  const results: Trials["hardest"][] = [];
  const finalists = tallies.slice(0, FINALISTS).filter(({ failures }, at) => at === 0 || failures > 0);
  for (const tally of finalists.map(({ list }) => blank(list))) {
    examiner.begin("measuring the failure rate", 2);
    let rate = failureRate(0, 0);
    for (const [at, look] of LOOKS.entries()) {
      await trial(tally, look - tally.trials);
      rate = failureRate(tally.failures, tally.trials, RISK / (FINALISTS * LOOKS.length));
      if (rate.low > allowed || rate.high <= allowed) break;
      // One that seems to be under the limit gets the next round only if all of it can be paid for.
      const needed = rate.rate > allowed ? 1 : (LOOKS[at + 1] ?? 0) - look;
      if (examiner.budget.runsLeft < needed) break;
    }
    results.push({ list: tally.list, rate, failure: tally.failure });
    if (rate.low > allowed) return { lists, hardest: results.at(-1)!, refuted: true };
  }
  return { lists, hardest: results.reduce((a, b) => (b.rate.rate > a.rate.rate ? b : a)), refuted: false };
}
