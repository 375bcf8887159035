// Holds a built-in algorithm to the limits without a second process: it never runs long between queries.
import type { BuiltInAlgorithm } from "../game/algorithm.js";
import { Breakdown } from "../game/breakdown.js";
import type { Dice } from "../game/dice.js";
import { Game, type GameOptions } from "../game/game.js";
import type { Opponent } from "../game/opponent.js";
import { playBuiltIn } from "../game/play-built-in.js";
import type { Play } from "../game/types.js";
import type { RunJob } from "./job.js";
import { MIB, memoryFault } from "./limit-faults.js";

const CHECK_EVERY = 1024;
/** Reading the clock costs as much as a reply of ours, so only one in so many is timed. */
const TIME_EVERY = 61;

/** Milliseconds. `performance` would cost every start 2 ms to load. */
const now = (): number => process.uptime() * 1000;

export function playLimited(
  algorithm: BuiltInAlgorithm,
  opponent: Opponent,
  job: RunJob,
  options: GameOptions,
  dice: Dice,
): Play {
  const { limits, settings, untimed } = job;
  const period = opponent.doubted ? 1 : TIME_EVERY;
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
  const reply: Opponent["reply"] = (state, position) => {
    if (++replies % CHECK_EVERY === 0) checkLimits();
    if (replies % period !== 0) return opponent.reply(state, position);
    const started = now();
    const result = opponent.reply(state, position);
    deadline += (now() - started) * period;
    return result;
  };
  return playBuiltIn(
    algorithm,
    new Game(untimed ? opponent : { ...opponent, reply }, settings, options),
    dice,
  );
}
