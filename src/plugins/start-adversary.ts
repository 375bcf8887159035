import { UsageError } from "../base/errors.js";
import { adversaryEntry } from "../catalog.js";
import type { Settings } from "../core/types.js";
import { type ActiveAdversary, activate, activateBuiltIn, activateList } from "../game/active-adversary.js";
import type { Adversary } from "../game/adversary.js";
import { thrownBy } from "../game/breakdown.js";
import { adversaryCoins } from "../game/distribution.js";
import { openList } from "../lists/list-data.js";
import type { AdversaryCode } from "./job.js";
import { type Monitor, Turn } from "./job.js";
import { drawingFrom, withMathRandom } from "./seeded-random.js";

/** Sets up a fresh copy of an adversary, whose time is kept apart from the algorithm's. */
export async function startAdversary(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
): Promise<ActiveAdversary> {
  // Its draws follow the seed too, and do not make the algorithm look randomised.
  const random = adversaryCoins(settings.seed);
  const adversary = await create(code, settings, monitor, random);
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

async function create(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
  random: () => number,
): Promise<ActiveAdversary> {
  if (code.kind === "list") return activateList(openList(code.list).read);
  if (code.kind === "built-in") return activateBuiltIn(adversaryEntry(code.name).default, settings);
  const { evaluate } = await import("./module/evaluate.js");
  const before = monitor.hand(Turn.adversary);
  try {
    return await withMathRandom(random, async () => {
      const adversary =
        code.kind === "function" ? code.create : ((await evaluate(code.bundle)).main as Adversary);
      return activate(adversary, settings);
    });
  } catch (error) {
    throw error instanceof UsageError ? error : thrownBy("adversary", error);
  } finally {
    monitor.hand(before);
  }
}
