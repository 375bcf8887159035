// A strategy for sums of non-negative entries, which needs very few queries and works at any n.
import type { Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { greatest } from "../../exact/integer.js";
import { reach, rulesOf } from "../../problems/rules.js";
import type { Player } from "./plays.js";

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
