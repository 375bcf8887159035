// A proof about the problem, and not about any one adversary. A list of zeros and ones gives one of two replies to a
// query, so q − 1 queries can tell apart at most 2^(q−1) such lists. If there are more than that, and no two of them
// share a right answer, then every deterministic algorithm needs q queries.

import { commonRange, reach, weightOf } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";

/** More lists than this would take too long to go through. */
const MOST_LISTS = 2 ** 22;

/** The number of lists that prove this bound, or null if there are too few. */
export function listsThatProve(settings: Settings, bound: bigint): number | null {
  const { n, min, max, threshold } = settings;
  const wanted = 2 ** (Number(bound) - 1) + 1;
  const one = max ? threshold.min(max) : threshold;
  if (bound < 1n || wanted > MOST_LISTS || (min && min.sign() > 0) || one.sign() === 0) return null;
  const [weight, factor] = [weightOf(settings, one), reach(settings)];
  // The right answers rise with the number of ones, so it is enough to keep each list clear of the one before.
  for (let [lists, ones] = [1, 0n]; lists < wanted; lists++) {
    const more = factor.mul(ones).floor() + 1n;
    if (more > n || commonRange(settings, weight.mul(ones), weight.mul(more)) !== null) return null;
    ones = more;
  }
  return wanted;
}
