// Code shared by the stages that build lists from the algorithm's own play. They look for lists on which it stops too
// early. A play that goes on for long has not done that, so it is given up after a few queries. That keeps these
// stages cheap even for code that reads every entry of most lists.

import type { Runs } from "../../../core/runs.js";
import { withWholeSteps } from "../../lists/curves.js";
import type { Attempt } from "../attempt.js";
import { hasFailed, type Known, needsWholeNumbers } from "../known.js";
import type { Examiner, Work } from "../stage.js";

export interface Probe {
  readonly list: Runs;
  /** The play is given up after this many queries. */
  readonly cap: number;
}

/** Lists are built this many at a time, so that few are built in vain when the budget runs out. */
const AT_ONCE = 48;
/** Curves are worked out in doubles, so they are no longer than this. */
export const LONGEST_PROBE = 10n ** 15n;

/** Plays the lists, and gives their attempts. A list that was not played gets null. */
export const playProbes = (known: Known, work: Work, probes: readonly Probe[]): Promise<(Attempt | null)[]> =>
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
    await playProbes(examiner.known, work, waiting);
    waiting = [];
  }
  await playProbes(examiner.known, work, waiting);
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * The term at index `at` of a sequence that fills the range evenly on a log scale, however soon it is cut short.
 * `shift` is a random number that makes each seed's sequence different.
 */
export const spreadBetween = (from: number, to: number, at: number, shift: number): number =>
  from * (to / from) ** ((shift + at * GOLDEN_RATIO) % 1);
