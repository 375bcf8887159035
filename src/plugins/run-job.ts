// Carries out one run in this process, which is the caller's own or the host's.
import { algorithmEntry } from "../catalog.js";
import type { Play, Settings } from "../core/types.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import type { Algorithm } from "../game/algorithm.js";
import { Breakdown, thrownBy } from "../game/breakdown.js";
import { Game } from "../game/game.js";
import { SeededRandom } from "../game/random.js";
import { wholeValue } from "../problems/rules.js";
import { callOnArray, callOnList } from "./array-view.js";
import { forgiving } from "./forgiving.js";
import type { AlgorithmCode, PlayRecord, RunJob } from "./job.js";
import { type Monitor, Turn } from "./job.js";
import { interruptible, now, playLimited } from "./play-limited.js";
import { withMathRandom } from "./seeded-random.js";
import { startAdversary } from "./start-adversary.js";

export const NOTHING_MORE = { bound: null, drewRandom: false, output: "", notes: [], ms: 0 } as const;

/** The ways in which `check` varies a run. */
export interface Experiment {
  /** Round the adversary's replies to whole numbers. */
  readonly whole?: boolean;
  /** Give a parameter that does not exist the value of the one that was probably meant, with a note. */
  readonly forgiving?: boolean;
  /** Hold a function in the caller's own process to the time limit too, until it first awaits. */
  readonly interrupt?: boolean;
}

export type Job = RunJob & Experiment;

export interface TimedPlay extends PlayRecord {
  /** By the clock, so it may steer a search but never decides a verdict alone. */
  readonly ms: number;
}

const BATCH_MS = 250;
const BATCH_QUERIES = 20_000;

/** Says when a batch has gone on long enough that its sender should look at the results so far. */
export function batchPace(): (queries: number) => boolean {
  const started = now();
  return (queries) => queries > BATCH_QUERIES || now() - started > BATCH_MS;
}

export async function runJob(job: Job, monitor: Monitor): Promise<TimedPlay> {
  let adversary: ActiveAdversary;
  try {
    adversary = await startAdversary(job.adversary, job.settings, monitor);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { ...NOTHING_MORE, queries: [], answer: null, fault: error.fault };
  }
  const started = now();
  if (job.whole) adversary = withWholeReplies(adversary, job.settings);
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
    if (algorithm.kind !== "program") return playFunction(algorithm, job, game, monitor, generator, notes);
    const { playProgram } = await import("./program/play-program.js");
    return playProgram(algorithm.program, game, job, monitor);
  };
  const usesMathRandom = adversary.untrusted || algorithm.kind === "function" || algorithm.kind === "module";
  const played = await (usesMathRandom ? withMathRandom(generator.random, play) : play());
  return { output: "", notes, ...played, bound, drewRandom: generator.drawn, ms: now() - started };
}

function withWholeReplies(adversary: ActiveAdversary, settings: Settings): ActiveAdversary {
  const reply: ActiveAdversary["reply"] = (state, position) => {
    const [value, next] = adversary.reply(state, position);
    return [wholeValue(settings, value), next];
  };
  return { ...adversary, reply };
}

let evaluator: typeof import("./module/evaluate.js") | undefined;

async function playFunction(
  code: Extract<AlgorithmCode, { array: boolean }>,
  job: Job,
  game: Game,
  monitor: Monitor,
  generator: SeededRandom,
  notes: string[],
): Promise<Play> {
  evaluator ??= await import("./module/evaluate.js");
  const before = monitor.hand(Turn.algorithm);
  try {
    const run = code.kind === "function" ? code.run : (await evaluator.evaluate(code.bundle)).main;
    const call = (): Promise<unknown> =>
      code.array
        ? callOnArray(run, game, notes, job.forgiving)
        : callOnList(
            job.forgiving ? forgiving(run as Algorithm, notes) : (run as Algorithm),
            game,
            generator.random,
          );
    return game.finish(
      await (job.interrupt && code.kind === "function" ? interruptible(call, job.limits) : call()),
    );
  } catch (error) {
    // Our own refusals have stopped the game already. Whatever else is thrown, of any class, is the code's.
    return game.abandon(thrownBy("algorithm", error));
  } finally {
    monitor.hand(before);
  }
}
