// One run of a user's JavaScript function, on the hidden list or on an array that stands for it.

import { activateList } from "../../game/active-adversary.js";
import type { Algorithm } from "../../game/algorithm.js";
import { thrownBy } from "../../game/breakdown.js";
import { Game } from "../../game/game.js";
import { SeededRandom } from "../../game/random.js";
import { lengthOf, readerOf, type Stretches } from "../../game/stretches.js";
import type { Note } from "../../support/messages/notes.js";
import { forgiving } from "../forgiving.js";
import { type Job, type Limits, Turn, type UserFunction } from "../job.js";
import type { RunResult, RunSetup } from "../kinds/kind.js";
import { drawingFrom } from "../seeded-random.js";
import { callOnArray, callOnList } from "./array-view.js";

/** Makes a call to the user's code, under whatever limits it can enforce. */
export type Guard = <Result>(call: () => Result, limits: Limits) => Result;

type Call = (game: Game, random: () => number, notes: Note[]) => Promise<unknown>;

/** `load` may run the top level of the user's module, so its time is charged to the algorithm. */
export async function runFunction(
  load: () => Promise<UserFunction>,
  array: boolean,
  { job, adversary, options, generator, monitor }: RunSetup,
  guard: Guard = (call) => call(),
): Promise<RunResult> {
  const game = new Game(adversary, job.settings, options);
  const notes: Note[] = [];
  const before = monitor.hand(Turn.algorithm);
  try {
    const code = await load();
    const drawnOnLoad = generator.count;
    const callNow: Call = (on, random, noted) => {
      if (array) return callOnArray(code, on, noted, job.forgiving);
      return callOnList(
        job.forgiving ? forgiving(code as Algorithm, noted) : (code as Algorithm),
        on,
        random,
      );
    };
    const call: Call = (...args) => guard(() => callNow(...args), job.limits);
    if (job.calledBefore) await callUnjudged(call, job.calledBefore, job);
    const run = game.finish(await call(game, generator.random, notes));
    return { notes, drewInCall: generator.count > drawnOnLoad, ...run };
  } catch (error) {
    // Our own refusals have stopped the game already. So whatever is thrown here, of any class, is the
    // user's.
    return { ...game.abandon(thrownBy("algorithm", error)), notes };
  } finally {
    monitor.hand(before);
  }
}

/** Calls the function on an earlier list. That call has its own random numbers, so the run still gets its seed's. */
async function callUnjudged(call: Call, list: Stretches, { settings, maxQueries }: Job): Promise<void> {
  const game = new Game(activateList(readerOf(list)), { ...settings, n: lengthOf(list) }, { maxQueries });
  const { random } = new SeededRandom(settings.seed + 1);
  try {
    game.finish(await drawingFrom(random, () => call(game, random, [])));
  } catch {
    // Only the state that this call leaves behind matters, and not how it ends.
  }
}
