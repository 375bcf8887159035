// One play of a user's JavaScript function, on the hidden list or on an array that stands for it.
import type { Algorithm } from "../game/algorithm.js";
import { thrownBy } from "../game/breakdown.js";
import { Game } from "../game/game.js";
import type { Note } from "../messages/notes.js";
import { callOnArray, callOnList } from "./array-view.js";
import { forgiving } from "./forgiving.js";
import { Turn, type UserFunction } from "./job.js";
import type { Played, PlaySetup } from "./kinds/kind.js";
import { interruptible } from "./play-limited.js";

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
    const call = (): Promise<unknown> => {
      if (array) return callOnArray(run, game, notes, job.forgiving);
      const algorithm = job.forgiving ? forgiving(run as Algorithm, notes) : (run as Algorithm);
      return callOnList(algorithm, game, generator.random);
    };
    return { ...game.finish(await (interrupt ? interruptible(call, job.limits) : call())), notes };
  } catch (error) {
    // Our own refusals have stopped the game already. So whatever is thrown here, of any class, is the
    // user's.
    return { ...game.abandon(thrownBy("algorithm", error)), notes };
  } finally {
    monitor.hand(before);
  }
}
