// Code shared by the stages that build lists from the algorithm's own run. They look for lists on which it stops too
// early. A run that goes on for long has not done that, so it is given up after a few queries. That keeps these
// stages cheap even for code that reads every entry of most lists.
import type { Stretches } from "../../game/stretches.js";
import { least } from "../../support/exact/integer.js";
import type { Attempt } from "../attempt.js";
import { type Findings, hasFailed, type Known, needsWholeNumbers } from "../known.js";
import { exponential, powerLaw, withWholeSteps } from "../lists/curves.js";
import type { Examiner, Work } from "../stage.js";

export interface Probe {
  readonly list: Stretches;
  /** The run is given up after this many queries. */
  readonly cap: number;
}

/** Lists are built this many at a time, so that few are built in vain when the budget runs out. */
const AT_ONCE = 48;
/** Curves are worked out in doubles, so they are no longer than this. */
export const LONGEST_PROBE = 10n ** 15n;

/** Plays the lists, and gives their attempts. A list that was not played gets null. */
export const runProbes = (known: Known, work: Work, probes: readonly Probe[]): Promise<(Attempt | null)[]> =>
  work.tryLists(
    probes.map(({ list }) => (needsWholeNumbers(known) ? withWholeSteps(list) : list)),
    (attempt) => attempt,
    { caps: probes.map(({ cap }) => cap) },
  );

/** Plays lists until there are no more, the budget is spent, or the algorithm has failed. */
export async function tryProbes(examiner: Examiner, work: Work, probes: Iterable<Probe>): Promise<void> {
  let waiting: Probe[] = [];
  for (const probe of probes) {
    if (work.spent || hasFailed(examiner.known)) return;
    if (waiting.push(probe) < AT_ONCE) continue;
    await runProbes(examiner.known, work, waiting);
    waiting = [];
  }
  await runProbes(examiner.known, work, waiting);
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * The term at index `at` of a sequence that fills the range evenly on a log scale, however soon it is cut short.
 * `shift` is a random number that makes each seed's sequence different.
 */
export const spreadBetween = (from: number, to: number, at: number, shift: number): number =>
  from * (to / from) ** ((shift + at * GOLDEN_RATIO) % 1);

// Tries smooth curves, from very shallow to steep. On a shallow one, neighbouring reads look equal while distant ones
// are far apart. That catches code that compares each read only with the one before.

const AT_EACH_LENGTH = 24;
/** Every length is tried, even after a failure: a short list is the easiest to read, and a long one misses by most. */
const LENGTHS = [3000n, 10n ** 6n, LONGEST_PROBE];

export async function tryShallowSlopes(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { settings, affordable, effort } = known;
  // No one run may take more than a quarter of the allowance.
  const cap = Math.ceil((shares * effort.perShare) / effort.perQuery / 4);
  function* curves(n: bigint, shift: number): Generator<Probe> {
    for (let at = 0; at < AT_EACH_LENGTH; at++) {
      yield { list: powerLaw(settings, n, spreadBetween(0.003, 3, at, shift)), cap };
      if (at % 4 === 3)
        yield { list: exponential(settings, n, 1 + spreadBetween(0.1, 1000, at, shift)), cap };
    }
  }
  for (const n of LENGTHS.map((length) => least(affordable, length)))
    await runProbes(known, examiner.allow(shares / LENGTHS.length), [...curves(n, examiner.random())]);
  return {};
}
