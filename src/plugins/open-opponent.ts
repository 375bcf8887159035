import { UsageError } from "../base/errors.js";
import { adversaryEntry } from "../catalog.js";
import type { Adversary } from "../game/adversary.js";
import { thrownBy } from "../game/breakdown.js";
import { builtInOpponent } from "../game/built-in-opponent.js";
import { Dice } from "../game/dice.js";
import { listOpponent, type Opponent, opponentOf } from "../game/opponent.js";
import type { Settings } from "../game/types.js";
import { openList } from "../lists/list-data.js";
import type { AdversaryCode } from "./job.js";
import { type Monitor, Turn } from "./monitor.js";
import { drawingFrom, withMathRandom } from "./seeded-random.js";

/** Sets up a fresh copy of an adversary, whose time is kept apart from the algorithm's. */
export async function openOpponent(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
): Promise<Opponent> {
  // Its draws follow the seed too, and do not make the algorithm look randomised.
  const { random } = new Dice(settings.seed + 2 ** 31);
  const opponent = await create(code, settings, monitor, random);
  const onItsTurn =
    <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
    (...args: Args): Result => {
      const before = monitor.hand(Turn.adversary);
      try {
        return opponent.doubted ? drawingFrom(random, () => method(...args)) : method(...args);
      } finally {
        monitor.hand(before);
      }
    };
  const { reply, pair, explain } = opponent;
  return { ...opponent, reply: onItsTurn(reply), pair: onItsTurn(pair), explain: onItsTurn(explain) };
}

async function create(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
  random: () => number,
): Promise<Opponent> {
  if (code.kind === "list") return listOpponent(openList(code.list).read);
  if (code.kind === "built-in") return builtInOpponent(adversaryEntry(code.name).create, settings);
  const { evaluate } = await import("./module/evaluate.js");
  const before = monitor.hand(Turn.adversary);
  try {
    return await withMathRandom(random, async () => {
      const adversary =
        code.kind === "function" ? code.create : ((await evaluate(code.bundle)).main as Adversary);
      return opponentOf(adversary, settings);
    });
  } catch (error) {
    throw error instanceof UsageError ? error : thrownBy("adversary", error);
  } finally {
    monitor.hand(before);
  }
}
