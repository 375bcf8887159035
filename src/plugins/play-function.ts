// One play of a user's JavaScript function, on the hidden list or on an array that stands for it.
import { lengthOf, type Runs, readerOf } from "../core/runs.js";
import { activateList } from "../game/active-adversary.js";
import type { Algorithm } from "../game/algorithm.js";
import { thrownBy } from "../game/breakdown.js";
import { Game } from "../game/game.js";
import { SeededRandom } from "../game/random.js";
import type { Note } from "../messages/notes.js";
import { callOnArray, callOnList } from "./array-view.js";
import { forgiving } from "./forgiving.js";
import { type Job, Turn, type UserFunction } from "./job.js";
import type { Played, PlaySetup } from "./kinds/kind.js";
import { interruptible } from "./play-limited.js";
import { drawingFrom } from "./seeded-random.js";

type Call = (game: Game, random: () => number, notes: Note[]) => Promise<unknown>;

/** `load` may run the top level of the user's module, so its time is charged to the algorithm. */
export async function playFunction(
  load: () => Promise<UserFunction>,
  { array, interrupt }: { readonly array: boolean; readonly interrupt?: boolean },
  { job, adversary, options, generator, monitor }: PlaySetup,
): Promise<Played> {
  const game = new Game(adversary, job.settings, options);
  const notes: Note[] = [];
  const before = monitor.hand(Turn.algorithm);
  try {
    const run = await load();
    const callNow: Call = (on, random, noted) => {
      if (array) return callOnArray(run, on, noted, job.forgiving);
      return callOnList(job.forgiving ? forgiving(run as Algorithm, noted) : (run as Algorithm), on, random);
    };
    const call: Call = interrupt ? (...args) => interruptible(() => callNow(...args), job.limits) : callNow;
    if (job.calledBefore) await callUnjudged(call, job.calledBefore, job);
    return { notes, ...game.finish(await call(game, generator.random, notes)) };
  } catch (error) {
    // Our own refusals have stopped the game already. So whatever is thrown here, of any class, is the
    // user's.
    return { ...game.abandon(thrownBy("algorithm", error)), notes };
  } finally {
    monitor.hand(before);
  }
}

/** Calls the function on an earlier list. That call has its own random numbers, so the play still gets its seed's. */
async function callUnjudged(call: Call, list: Runs, { settings, maxQueries }: Job): Promise<void> {
  const game = new Game(activateList(readerOf(list)), { ...settings, n: lengthOf(list) }, { maxQueries });
  const { random } = new SeededRandom(settings.seed + 1);
  try {
    game.finish(await drawingFrom(random, () => call(game, random, [])));
  } catch {
    // Only the state that this call leaves behind matters, and not how it ends.
  }
}
