// Two strategies that are hard to beat, at any n: one for every sum, and one for every adaptive adversary.
import type { Query, Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { greatest, least } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { Breakdown } from "../../game/breakdown.js";
import { isForced } from "../../game/referee.js";
import { envelopeOf, reach, rulesOf, widestGap } from "../../problems/rules.js";
import type { Player } from "./plays.js";
import { geometric, linear } from "./strategies.js";

/** `coreset` from the top down, but each jump is as long as the slack D·L − U banked so far can pay for. */
export function spendingSlack(settings: Settings): Player | null {
  const { measures, signed } = rulesOf(settings);
  if (measures === "count" || signed) return null;
  const [{ n }, D] = [settings, reach(settings)];
  return (game) => {
    let [rank, value, slack] = [1n, game.ask(n), Exact.ZERO];
    while (value.sign() > 0) {
      // Even if the list falls to 0 in this gap, it takes no more than the slack.
      const next = greatest(rank, slack.div(value).add(D.mul(rank)).floor()) + 1n;
      if (next > n) break;
      const lower = game.ask(n + 1n - next);
      slack = slack.sub(value.sub(lower).mul(Exact.of(next - 1n).sub(D.mul(rank))));
      [rank, value] = [next, lower];
    }
    return undefined;
  };
}

/** Each step costs a pass over the queries so far for every position tried. */
const LONGEST_LOOKAHEAD = 300;
const TRIED = 16;

/** An adversary is pure, so its reply can be seen before asking. This asks what leaves the least doubt. */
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
        return { index, after, next: reply[1], doubt: doubtOf(settings, after) };
      })
      .sort((a, b) => a.doubt - b.doubt);
    if (best === undefined) break;
    asked.push(best.index);
    [sorted, state] = [best.after, best.next];
  }
  return asked;
}

/** The other tests report an adversary that breaks down, with the positions that show it. */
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

/** The log of U/L, with large stand-ins where an end is open or 0. */
function doubtOf(settings: Settings, sorted: readonly Query[]): number {
  const { low, high } = envelopeOf(settings, sorted);
  if (!isForced(settings, { low, high })) return -1;
  if (low === null || high === null) return low === high ? 3e6 : 2e6;
  if (low.sign() === high.sign()) return Math.abs(log2Of(high) - log2Of(low));
  const width = log2Of(high.sub(low).abs());
  return rulesOf(settings).measures === "count" ? width + 1 : 1e6 + width;
}
