import type { Settings } from "../core/types.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import { adversaryCoins } from "../game/distribution.js";
import type { AdversaryCode } from "./job.js";
import { type Monitor, Turn } from "./job.js";
import { adversaryKind } from "./kinds/adversary-kinds.js";
import { drawingFrom } from "./seeded-random.js";

/** Sets up a fresh copy of an adversary, whose time is kept apart from the algorithm's. */
export async function startAdversary(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
): Promise<ActiveAdversary> {
  // The adversary has its own generator. Its draws then follow the seed, without making the algorithm look
  // randomised.
  const random = adversaryCoins(settings.seed);
  const adversary = await adversaryKind(code).start(settings, monitor, random);
  const onItsTurn =
    <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
    (...args: Args): Result => {
      const before = monitor.hand(Turn.adversary);
      try {
        return adversary.untrusted ? drawingFrom(random, () => method(...args)) : method(...args);
      } finally {
        monitor.hand(before);
      }
    };
  const { reply, pair, explain, picture, distribution } = adversary;
  return {
    ...adversary,
    distribution: distribution && {
      ...distribution,
      draw: onItsTurn(distribution.draw),
      success: onItsTurn(distribution.success),
    },
    reply: onItsTurn(reply),
    pair: onItsTurn(pair),
    explain: onItsTurn(explain),
    picture: onItsTurn(picture),
  };
}
