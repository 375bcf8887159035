// Shrinks a failure to the least n and the simplest values that its allowance can find. It also repeats a loss
// under other seeds, since one lost run refutes only an algorithm that flips no coins.

import { wasCutShort } from "../../duel/duel.js";
import { lengthOf, type Stretches } from "../../game/stretches.js";
import { middleOf } from "../../support/exact/integer.js";
import { failuresInARow } from "../../support/failure-rate.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { causeOf } from "../../support/messages/faults.js";
import { type Attempt, breakingList, failsOn, listOf, listPlayed } from "../attempt.js";
import { admit, type Findings, type Known } from "../known.js";
import { plainLists } from "../lists/fit.js";
import { complexity, FEW_STRETCHES, plainer, relatedLengths, shortened } from "../lists/simpler-lists.js";
import type { Examiner, Work } from "../stage.js";

export interface ShrinkAllowance {
  /** For each of the three passes that simplify the list's values. */
  readonly values: number;
  readonly length: number;
  /** For lengths far below the failing one, which a bisection would pass over. */
  readonly jumps: number;
  /** For repeating the loss under other seeds. */
  readonly repeats: number;
}

export async function shrinkFailure(
  known: Known,
  examiner: Examiner,
  shares: ShrinkAllowance,
): Promise<Findings> {
  const { lost, broke } = known.evidence.shortest;
  if (known.randomized) return {};
  if (!lost) return broke && !wasCutShort(broke.run) ? { shrunk: await shrink(examiner, shares, broke) } : {};

  if (await examiner.allow(shares.repeats).variesWithSeed(lost, 1)) return { randomized: true };
  const shrunk = await withFewStretches(examiner, shares, await shrink(examiner, shares, lost));
  // An algorithm that is secretly randomised, but within the allowed failure rate, is unlikely to fail this
  // many times in a row.
  const repeats = failuresInARow(known.settings.failureRate.toNumber());
  const varies = await examiner.allow(shares.repeats).variesWithSeed(shrunk, repeats);
  // The list was chosen because a run failed on it. If the next run on it was fine, the algorithm has varied.
  return { shrunk, randomized: varies || shrunk.outcome === "fine" };
}

/**
 * The shortest failing list can be a staircase with a step at every read, which nobody could type in. This starts again
 * from the shortest loss and then from the widest miss, and keeps to lists that fail as they are. A longer list of few
 * runs is the better example.
 */
async function withFewStretches(
  examiner: Examiner,
  shares: ShrinkAllowance,
  shrunk: Attempt,
): Promise<Attempt> {
  const { shortest, worstLoss } = examiner.known.evidence;
  let best = shrunk;
  for (const start of new Set([shortest.lost, worstLoss])) {
    if (listOf(best).length <= FEW_STRETCHES || !start) break;
    const other = await shrink(examiner, shares, start, true);
    if (other.outcome === "lost" && listOf(other).length < listOf(best).length) best = other;
  }
  return best;
}

/**
 * Gives an attempt that fails in the same way, on a fixed list for which its answer is really wrong. Unless it is
 * `strict`, the lists along the way need only give the same replies as one on which it fails.
 */
async function shrink(
  examiner: Examiner,
  shares: ShrinkAllowance,
  failure: Attempt,
  strict = false,
): Promise<Attempt> {
  const { known } = examiner;
  const { outcome, run, match } = failure;
  const failsAlike = (attempt: Attempt): boolean =>
    attempt.outcome === outcome && (outcome === "lost" || causeOf(attempt.run.fault) === causeOf(run.fault));
  // Code that stops early on the failing list may read all of the others, and one such run would spend the allowance.
  const maxQueries = Math.min(known.queryCap, 2000 + 10 * run.queries.length);

  /**
   * Finds the first of these lists on which the algorithm fails in the same way. With `onItself` the answer must be
   * wrong for that very list, and not only for another that gives the same replies.
   */
  async function firstFailing(
    work: Work,
    lists: Iterable<Stretches>,
    onItself = strict,
  ): Promise<Attempt | null> {
    for (const list of lists) {
      if (work.spent) break;
      if (admit(known, list) !== list) continue;
      const attempt = await work.onList(list, known.settings.seed, { maxQueries });
      if (failsAlike(attempt) && (!onItself || failsOn(attempt, list))) return attempt;
      // One list of this length ran out of time or memory, so the others would too.
      if (attempt.outcome === "stopped" && wasCutShort(attempt.run)) break;
    }
    return null;
  }

  async function simplifyValues(work: Work, start: Attempt, onItself = strict): Promise<Attempt> {
    for (let best = start; ; ) {
      const list = listPlayed(best) ?? breakingList(best);
      const limit = complexity(list);
      const simpler = function* (): Generator<Stretches> {
        for (const source of [
          plainLists(known.settings, lengthOf(list)),
          [breakingList(best)],
          plainer(known.settings, list),
        ])
          for (const candidate of source) if (complexity(candidate) < limit) yield candidate;
      };
      const found = await firstFailing(work, simpler(), onItself);
      if (found === null) return best;
      best = found;
    }
  }

  /** If an adversary caused the failure, it is played again at each length, since only its own list may work. */
  async function failureAt(work: Work, n: bigint, like: Attempt): Promise<Attempt | null> {
    const found = await firstFailing(work, shortened(listPlayed(like) ?? breakingList(like), n));
    if (found || listPlayed(failure) || work.spent) return found;
    const again = await work.against(match.adversary, { ...match.settings, n }).catch((error) => {
      if (error instanceof OutOfReach) return null;
      throw error;
    });
    return again && failsAlike(again) ? again : null;
  }

  /**
   * Bisects for the shortest failing length. That can miss a still shorter one, so it then tries a few below.
   */
  async function shorten(work: Work, start: Attempt): Promise<Attempt> {
    let best = start;
    const size = (): bigint => best.match.settings.n;
    // An algorithm is often exact while it can read every entry, so try one entry more than it read.
    const firstUnread = BigInt(best.run.queries.length + 1);
    if (firstUnread < size()) best = (await failureAt(work, firstUnread, best)) ?? best;
    for (let passed = 0n; size() - passed > 1n && !work.spent; ) {
      const middle = middleOf(passed, size());
      const found = await failureAt(work, middle, best);
      if (found) best = found;
      else passed = middle;
    }
    for (let back = 2n; back <= 16n && back < size() && !work.spent; back++) {
      const found = await failureAt(work, size() - back, best);
      if (found) [best, back] = [found, 0n];
    }
    return best;
  }

  /** A bug at the edge of a page or a block shows only at some lengths, with long gaps between them. */
  async function jumpDown(work: Work, start: Attempt): Promise<Attempt> {
    const list = listPlayed(start) ?? breakingList(start);
    for (const n of relatedLengths(start.match.settings.n)) {
      const found = await firstFailing(work, shortened(list, n));
      if (found) return jumpDown(work, found);
    }
    return start;
  }

  const simple = await simplifyValues(examiner.allow(shares.values), failure);
  const lengthWork = examiner.allow(shares.length);
  const bisected = await shorten(lengthWork, simple);
  const jumped = await jumpDown(examiner.allow(shares.jumps), bisected);
  const short = jumped === bisected ? bisected : await shorten(lengthWork, jumped);
  const best = await simplifyValues(examiner.allow(shares.values), short);
  const lastPass = examiner.allow(shares.values);
  return simplifyValues(lastPass, await lastPass.onList(breakingList(best)), true);
}
