// Two strategies that need very few queries and work at any n. `spendingSlack` is for sums of non-negative
// entries, and `lookaheadPositions` is for adaptive adversaries.
import type { Query, Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { greatest, least } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { isForced } from "../../game/referee.js";
import { widestGap } from "../../problems/doubt.js";
import { envelopeOf, reach, rulesOf } from "../../problems/rules.js";
import type { Player } from "./plays.js";
import { geometric, linear } from "./strategies.js";

/**
 * Reads from X[n] downwards like `coreset`, but skips further when it can. The slack is D·L − U over the gaps
 * passed so far, where L and U are the least and greatest possible sums and D is d². Each jump is the longest
 * that is sure to keep the slack from going negative.
 */
export function spendingSlack(settings: Settings): Player | null {
  const { measures, signed } = rulesOf(settings);
  if (measures === "count" || signed) return null;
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

/**
 * The largest budget for which lookahead is used. Each candidate position costs a pass over all the queries
 * so far, so long plays would be too slow.
 */
const LONGEST_LOOKAHEAD = 300;
const TRIED = 16;

/**
 * Chooses positions greedily. An adversary is pure, so its reply to each candidate can be previewed without
 * changing its state. Each step takes the candidate that leaves the narrowest envelope.
 */
export function lookaheadPositions(
  adversary: ActiveAdversary,
  settings: Settings,
  budget: number,
): bigint[] | null {
  if (adversary.fixed || budget === 0 || budget > LONGEST_LOOKAHEAD) return null;
  const asked: bigint[] = [];
  let [sorted, state] = [[] as Query[], adversary.start];
  while (asked.length < budget && isForced(settings, envelopeOf(settings, sorted))) {
    const [best] = candidates(settings, sorted)
      .flatMap((index) => {
        const reply = replyOrNull(adversary, state, index);
        if (reply === null) return [];
        const after = sorted.toSpliced(sorted.findLastIndex((read) => read.index < index) + 1, 0, {
          index,
          value: reply[0],
        });
        return { index, after, next: reply[1], doubt: uncertaintyOf(settings, after) };
      })
      .sort((a, b) => a.doubt - b.doubt);
    if (best === undefined) break;
    asked.push(best.index);
    [sorted, state] = [best.after, best.next];
  }
  return asked;
}

/**
 * Returns null if the adversary breaks down. That is safe to ignore here, because the other tests report such
 * a fault along with the positions that cause it.
 */
function replyOrNull(
  adversary: ActiveAdversary,
  state: unknown,
  index: bigint,
): readonly [Exact, unknown] | null {
  try {
    return adversary.reply(state, index);
  } catch (error) {
    if (error instanceof Breakdown) return null;
    throw error;
  }
}

function candidates(settings: Settings, sorted: readonly Query[]): bigint[] {
  const { n } = settings;
  const { left, right } = widestGap(settings, sorted);
  const [upper, lower] = [greatest(1n, n + 1n - right.index), n + 1n - left.index];
  const shares = Array.from({ length: TRIED - 1 }, (_, at) => (at + 1) / TRIED);
  const ranks = shares.flatMap((share) => [geometric(upper, lower, share), linear(upper, lower, share)]);
  const positions = [n, 1n, ...ranks.map((rank) => n + 1n - least(n, greatest(1n, rank)))];
  return [...new Set(positions)].filter((index) => !sorted.some((read) => read.index === index));
}

/**
 * Scores how wide the envelope is, as the log of its high end over its low end; lower is better. An escape
 * scores −1. Where that ratio is undefined, the log of the width is used, and an unbounded envelope scores
 * worst of all.
 */
function uncertaintyOf(settings: Settings, sorted: readonly Query[]): number {
  const { low, high } = envelopeOf(settings, sorted);
  if (!isForced(settings, { low, high })) return -1;
  if (low === null || high === null) return low === high ? 3e6 : 2e6;
  if (low.sign() === high.sign()) return Math.abs(log2Of(high) - log2Of(low));
  const width = log2Of(high.sub(low).abs());
  return rulesOf(settings).measures === "count" ? width + 1 : 1e6 + width;
}
