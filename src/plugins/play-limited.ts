// Holds a built-in algorithm to the limits without a second process: it never runs long between queries.

import type { Play } from "../core/types.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Breakdown } from "../game/breakdown.js";
import { Game, type GameOptions } from "../game/game.js";
import type { SeededRandom } from "../game/random.js";
import { playBuiltIn } from "../game/views.js";
import type { RunJob } from "./job.js";
import { MIB, memoryFault } from "./job.js";

const CHECK_EVERY = 1024;
/** Reading the clock costs as much as a reply of ours, so only one in so many is timed. */
const TIME_EVERY = 61;

/** Milliseconds. `performance` would cost every start 2 ms to load. */
const now = (): number => process.uptime() * 1000;

export function playLimited(
  algorithm: BuiltInAlgorithm,
  adversary: ActiveAdversary,
  job: RunJob,
  options: GameOptions,
  generator: SeededRandom,
): Play {
  const { limits, settings, untimed } = job;
  const period = adversary.untrusted ? 1 : TIME_EVERY;
  let deadline = now() + limits.timeout * 1000;
  let replies = 0;
  let heapAtStart: number | undefined;

  const checkLimits = (): void => {
    if (now() > deadline) {
      throw new Breakdown(
        "timeout",
        `The algorithm was still running after ${limits.timeout} s. Try a smaller n, or raise --timeout.`,
      );
    }
    const { heapUsed } = process.memoryUsage();
    heapAtStart ??= heapUsed;
    if (heapUsed - heapAtStart > limits.memory * MIB)
      throw new Breakdown("memory", memoryFault(limits).message);
  };
  const reply: ActiveAdversary["reply"] = (state, position) => {
    if (++replies % CHECK_EVERY === 0) checkLimits();
    if (replies % period !== 0) return adversary.reply(state, position);
    const started = now();
    const result = adversary.reply(state, position);
    deadline += (now() - started) * period;
    return result;
  };
  return playBuiltIn(
    algorithm,
    new Game(untimed ? adversary : { ...adversary, reply }, settings, options),
    generator,
  );
}
