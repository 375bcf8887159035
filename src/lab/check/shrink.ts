// Shrinks a failure to the least n and the simplest values that its share of the work can find.
import { OutOfReach } from "../../base/errors.js";
import { lengthOf, type Runs } from "../../core/runs.js";
import { isqrt } from "../../exact/integer.js";
import { plainLists } from "../lists/fit.js";
import { type Attempt, breakingList, failsOn, listPlayed } from "./attempt.js";
import type { Examiner } from "./examiner.js";
import { complexity, plainer, shortened } from "./simpler-lists.js";

/** Gives an attempt that fails in the same way, on a fixed list for which its answer is really wrong. */
export async function shrink(examiner: Examiner, failure: Attempt): Promise<Attempt> {
  const { settings } = examiner;
  const { finding, run } = failure;
  const failsAlike = (attempt: Attempt): boolean =>
    attempt.finding === finding && (finding === "lost" || attempt.run.fault?.cause === run.fault?.cause);

  /** The first of these lists on which it fails alike. With `itself`, being forced by a twin is not enough. */
  async function firstFailing(lists: Iterable<Runs>, itself = false): Promise<Attempt | null> {
    for (const given of lists) {
      if (examiner.budget.spent) break;
      const list = examiner.admit(given);
      if (list !== given) continue;
      const attempt = await examiner.onList(list);
      if (failsAlike(attempt) && (!itself || failsOn(attempt, list))) return attempt;
      // One list of this length ran into the limit, so the others would too.
      if (attempt.finding === "stopped") break;
    }
    return null;
  }

  async function simplify(start: Attempt, itself: boolean): Promise<Attempt> {
    for (let best = start; ; ) {
      const list = listPlayed(best) ?? breakingList(best);
      const limit = complexity(list);
      const simpler = function* (): Generator<Runs> {
        for (const source of [plainLists(settings, lengthOf(list)), plainer(settings, list)]) {
          for (const candidate of source) if (complexity(candidate) < limit) yield candidate;
        }
      };
      const found = await firstFailing(simpler(), itself);
      if (found === null) return best;
      best = found;
    }
  }

  // The adversary that won is asked again at each size, since its list may be the only one that works.
  async function failureAt(size: bigint, like: Attempt): Promise<Attempt | null> {
    const found = await firstFailing(shortened(listPlayed(like) ?? breakingList(like), size));
    if (found || listPlayed(failure) || examiner.budget.spent) return found;
    const again = await examiner
      .attempt(failure.match.adversary, { ...failure.match.settings, n: size })
      .catch((error) => {
        if (error instanceof OutOfReach) return null;
        throw error;
      });
    return again && failsAlike(again) ? again : null;
  }

  examiner.begin("shrinking", 0.5);
  let best = await simplify(failure, false);

  // Failure need not be monotone in n, so bisect, and then walk down from where that ends.
  examiner.begin("shrinking", 3);
  const size = (): bigint => best.match.settings.n;
  // An estimator is often exact until the first list that it cannot read whole.
  const firstUnread = BigInt(best.run.queries.length + 1);
  if (firstUnread < size()) best = (await failureAt(firstUnread, best)) ?? best;
  for (let passed = 0n; size() - passed > 1n && !examiner.budget.spent; ) {
    const middle = size() > 4n * (passed + 1n) ? isqrt(size() * (passed + 1n)) : (size() + passed) / 2n;
    const found = await failureAt(middle, best);
    if (found) best = found;
    else passed = middle;
  }
  for (let back = 2n; back <= 16n && back < size() && !examiner.budget.spent; back++) {
    const found = await failureAt(size() - back, best);
    if (found) [best, back] = [found, 0n];
  }

  examiner.begin("shrinking", 0.5);
  best = await simplify(best, false);
  examiner.begin("shrinking", 0.5);
  return simplify(await examiner.onList(breakingList(best)), true);
}
