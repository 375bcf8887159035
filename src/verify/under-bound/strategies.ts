// A strategy chooses queries and gives no answer, since only the queries matter to a lower bound. Each of these
// pairs a rule for which unread gap to split with a rule for where to split it. Ranks count from the end of the
// list, so rank 1 is X[n]. Under one seed, strategy k always makes the same choices.
import TinyQueue from "tinyqueue";
import { bottomOf, maxWeight, reach, rulesOf, weightOf } from "../../game/problems/rules.js";
import { SeededRandom } from "../../game/random.js";
import type { Settings } from "../../game/types.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { greatest, isqrt, least, log2 } from "../../support/exact/integer.js";
import type { Reader } from "../runs.js";

/** A rank that has been read, or an end of the list, where the value may be unknown. */
interface Edge {
  readonly rank: bigint;
  readonly value: Exact | null;
}

type Random = () => number;
type Priority = (upper: Edge, lower: Edge, random: Random) => number;
/**
 * Picks a rank at which to split the gap between two ranks, both at least 1. The result may fall outside the
 * gap, so the caller clamps it.
 */
type Cut = (upper: bigint, lower: bigint, random: Random) => bigint;

const UNKNOWN = 1e6;

const logRise = (upper: Edge, lower: Edge): number =>
  upper.value && lower.value ? Math.max(-UNKNOWN, log2Of(upper.value.sub(lower.value))) : UNKNOWN;
const logSpan = (upper: Edge, lower: Edge): number => log2(lower.rank) - log2(upper.rank + 1n);
const logArea = (upper: Edge, lower: Edge): number =>
  logRise(upper, lower) + log2(lower.rank - upper.rank - 1n);

const PRIORITIES: readonly Priority[] = [
  logArea,
  (upper, lower, random) => logArea(upper, lower) + 3 * random(),
  (upper, lower) => (logRise(upper, lower) > -UNKNOWN ? logSpan(upper, lower) : -1),
  // These two also read where nothing is left to learn, which a careless adversary may not expect.
  logSpan,
  (_upper, _lower, random) => random(),
];

export const linear = (upper: bigint, lower: bigint, share: number): bigint =>
  upper + (((lower - upper) * BigInt(Math.floor(share * 2 ** 32))) >> 32n);

export function geometric(upper: bigint, lower: bigint, share: number): bigint {
  if (lower < 2n * upper) return linear(upper, lower, share);
  const bits = log2(upper) + share * (log2(lower) - log2(upper));
  const shift = Math.max(0, Math.floor(bits) - 50);
  return BigInt(Math.round(2 ** (bits - shift))) << BigInt(shift);
}

const CUTS: readonly Cut[] = [
  (upper, lower) => isqrt(upper * lower),
  (upper, lower) => isqrt(upper * lower) + 1n,
  (upper, lower, random) => geometric(upper, lower, 0.35 + 0.3 * random()),
  (upper, lower, random) => geometric(upper, lower, random()),
  (upper, lower) => (upper + lower) / 2n,
  (upper, lower, random) => linear(upper, lower, random()),
  (upper, lower, random) => (random() < 0.5 ? upper : lower),
];

/** Strategy `k`, which reads `count` positions, or all of them if there are fewer. */
export function strategy(k: number, count: number, settings: Settings): Reader {
  const { n, seed } = settings;
  // There are 5 priorities and 7 cuts. These are coprime, so the first 35 strategies cover every pairing.
  const [priority, cut] = [PRIORITIES[k % PRIORITIES.length]!, CUTS[k % CUTS.length]!];
  return (game) => {
    const { random } = new SeededRandom((seed % 2 ** 32) * 1024 + k);
    const gaps = new TinyQueue<{ upper: Edge; lower: Edge; priority: number }>(
      [],
      (a, b) => b.priority - a.priority,
    );
    const open = (upper: Edge, lower: Edge): void => {
      if (lower.rank - upper.rank > 1n) gaps.push({ upper, lower, priority: priority(upper, lower, random) });
    };
    const top = maxWeight(settings);
    open({ rank: 0n, value: top }, { rank: n + 1n, value: bottomOf(settings) });
    // No sum is bounded while an end is unknown, so most strategies go there at once.
    const endsFirst = random() < (top ? 0.3 : 0.8);

    while (game.queries.length < count && gaps.length > 0) {
      const { upper, lower } = gaps.pop()!;
      const end = upper.rank === 0n ? 1n : lower.value === null ? n : null;
      const wanted = endsFirst && end ? end : cut(greatest(upper.rank, 1n), lower.rank, random);
      const rank = least(greatest(wanted, upper.rank + 1n), lower.rank - 1n);
      const value = game.ask(n - rank + 1n);
      const edge = { rank, value: weightOf(settings, value) };
      open(upper, edge);
      open(edge, lower);
    }
    return undefined;
  };
}

// A strategy for sums of non-negative entries, which needs very few queries and works at any n.

/**
 * Reads from X[n] downwards like `coreset`, but skips further when it can. The slack is D·L − U over the gaps
 * passed so far, where L and U are the least and greatest possible sums and D is d². Each jump is the longest
 * that is sure to keep the slack from going negative.
 */
export function spendingSlack(settings: Settings): Reader | null {
  const { total, signed } = rulesOf(settings);
  if (total === "count" || signed) return null;
  const [{ n }, D] = [settings, reach(settings)];
  return (game) => {
    let [rank, value, slack] = [1n, game.ask(n), Exact.ZERO];
    while (value.sign() > 0) {
      // Jump as far as the slack covers in the worst case, where the next value read is 0.
      const next = greatest(rank, slack.div(value).add(D.mul(rank)).floor()) + 1n;
      if (next > n) break;
      const lower = game.ask(n + 1n - next);
      slack = slack.sub(value.sub(lower).mul(Exact.of(next - 1n).sub(D.mul(rank))));
      [rank, value] = [next, lower];
    }
    return undefined;
  };
}
