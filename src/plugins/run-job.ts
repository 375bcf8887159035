// Carries out one run in this process, which is the caller's own or the host's.
import { algorithmEntry } from "../catalog.js";
import type { Play } from "../core/types.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import type { Algorithm } from "../game/algorithm.js";
import { Breakdown } from "../game/breakdown.js";
import { Game } from "../game/game.js";
import { SeededRandom } from "../game/random.js";
import { callOnArray, callOnList } from "./array-view.js";
import type { AlgorithmCode, PlayRecord, RunJob } from "./job.js";
import { type Monitor, Turn } from "./job.js";
import { playLimited } from "./play-limited.js";
import { withMathRandom } from "./seeded-random.js";
import { startAdversary } from "./start-adversary.js";

export const NOTHING_MORE = { bound: null, drewRandom: false, output: "", notes: [] } as const;

export async function runJob(job: RunJob, monitor: Monitor): Promise<PlayRecord> {
  let adversary: ActiveAdversary;
  try {
    adversary = await startAdversary(job.adversary, job.settings, monitor);
  } catch (error) {
    if (error instanceof Breakdown) return { ...NOTHING_MORE, queries: [], answer: null, fault: error.fault };
    throw error;
  }
  const { algorithm, settings, maxQueries } = job;
  const { bound } = adversary;
  monitor.onBound?.(bound);
  const options = { maxQueries, onQuery: monitor.onQuery, onStop: monitor.onStop };
  const generator = new SeededRandom(settings.seed);
  const notes: string[] = [];

  const play = async (): Promise<Play> => {
    if (algorithm.kind === "built-in")
      return playLimited(algorithmEntry(algorithm.name).run, adversary, job, options, generator);
    const game = new Game(adversary, settings, options);
    if (algorithm.kind !== "program") return playFunction(algorithm, game, monitor, generator, notes);
    const { playProgram } = await import("./program/play-program.js");
    return playProgram(algorithm.program, game, job, monitor);
  };
  const usesMathRandom = adversary.untrusted || algorithm.kind === "function" || algorithm.kind === "module";
  const played = await (usesMathRandom ? withMathRandom(generator.random, play) : play());
  return { output: "", notes, ...played, bound, drewRandom: generator.drawn };
}

async function playFunction(
  code: Extract<AlgorithmCode, { array: boolean }>,
  game: Game,
  monitor: Monitor,
  generator: SeededRandom,
  notes: string[],
): Promise<Play> {
  const { evaluate } = await import("./module/evaluate.js");
  const before = monitor.hand(Turn.algorithm);
  try {
    const run = code.kind === "function" ? code.run : (await evaluate(code.bundle)).main;
    const returned = code.array
      ? callOnArray(run, game, notes)
      : callOnList(run as Algorithm, game, generator.random);
    return game.finish(await returned);
  } catch (error) {
    return game.abandon(error);
  } finally {
    monitor.hand(before);
  }
}
