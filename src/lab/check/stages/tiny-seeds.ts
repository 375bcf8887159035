// The other stages play each list once, so a randomised algorithm that fails half the time on one short list gets past
// them half the time. This stage plays the short lists under more seeds, and hands the worst to "failure-rate".

import type { Runs } from "../../../core/runs.js";
import { step } from "../../lists/fit.js";
import { sortedLists } from "../../lists/sorted-lists.js";
import { failsOn, listOf } from "../attempt.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";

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
  // If its draws can be seen, then one play is enough for a list on which it makes none.
  const seesDraws = flippedOn.length > 0;
  let tallies = [...flippedOn, ...shortLists(known)].map((list) => ({ list, failures: 0, varies: true }));
  const all = tallies;
  for (let seeds = 0; seeds < SEEDS && !work.spent; seeds++) {
    const attempts = await work.tryLists(
      tallies.map(({ list }) => list),
      (attempt) => ({ fails: failsOn(attempt, listOf(attempt)), drew: attempt.play.drewRandom }),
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
function shortLists({ settings, tiny }: Known): Runs[] {
  const lists: Runs[] = [];
  for (let length = 1; length <= tiny.length; length++) lists.push(...sortedLists(tiny.values, length));
  for (let n = BigInt(tiny.length + 1); n <= LONGEST_WITH_STEP && n <= settings.n; n++)
    for (let count = 0n; count <= n; count++) lists.push(step(settings, n, count, 0n, 1n));
  return lists;
}
