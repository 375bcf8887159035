// Carries out one run in this process, which is the caller's own or the host's.
import { algorithmEntry } from "../catalog.js";
import type { Algorithm } from "../game/algorithm.js";
import { Breakdown } from "../game/breakdown.js";
import { Dice } from "../game/dice.js";
import { Game } from "../game/game.js";
import type { Opponent } from "../game/opponent.js";
import type { Play } from "../game/types.js";
import { callOnArray, callOnList } from "./array-view.js";
import type { AlgorithmCode, RunJob, RunResult } from "./job.js";
import { type Monitor, Turn } from "./monitor.js";
import { openOpponent } from "./open-opponent.js";
import { playLimited } from "./play-limited.js";
import { withMathRandom } from "./seeded-random.js";

export const NOTHING_MORE = { bound: null, drewRandom: false, output: "", notes: [] } as const;

export async function runJob(job: RunJob, monitor: Monitor): Promise<RunResult> {
  let opponent: Opponent;
  try {
    opponent = await openOpponent(job.adversary, job.settings, monitor);
  } catch (error) {
    if (error instanceof Breakdown) return { ...NOTHING_MORE, queries: [], answer: null, fault: error.fault };
    throw error;
  }
  const { algorithm, settings, maxQueries } = job;
  const { bound } = opponent;
  monitor.onBound?.(bound);
  const options = { maxQueries, onQuery: monitor.onQuery, onStop: monitor.onStop };
  const dice = new Dice(settings.seed);
  const notes: string[] = [];

  const play = async (): Promise<Play> => {
    if (algorithm.kind === "built-in")
      return playLimited(algorithmEntry(algorithm.name).run, opponent, job, options, dice);
    const game = new Game(opponent, settings, options);
    if (algorithm.kind !== "program") return playFunction(algorithm, game, monitor, dice, notes);
    const { playProgram } = await import("./program/play-program.js");
    return playProgram(algorithm.program, game, job, monitor);
  };
  const usesMathRandom = opponent.doubted || algorithm.kind === "function" || algorithm.kind === "module";
  const played = await (usesMathRandom ? withMathRandom(dice.random, play) : play());
  return { output: "", notes, ...played, bound, drewRandom: dice.drawn };
}

async function playFunction(
  code: Extract<AlgorithmCode, { array: boolean }>,
  game: Game,
  monitor: Monitor,
  dice: Dice,
  notes: string[],
): Promise<Play> {
  const { evaluate } = await import("./module/evaluate.js");
  const before = monitor.hand(Turn.algorithm);
  try {
    const run = code.kind === "function" ? code.run : (await evaluate(code.bundle)).main;
    const returned = code.array
      ? callOnArray(run, game, notes)
      : callOnList(run as Algorithm, game, dice.random);
    return game.finish(await returned);
  } catch (error) {
    return game.abandon(error);
  } finally {
    monitor.hand(before);
  }
}
