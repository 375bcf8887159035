// Carries out one play in this process, which is either the caller's own or the host.

import type { Settings } from "../core/types.js";
import type { ActiveAdversary } from "../game/active-adversary.js";
import { Breakdown } from "../game/breakdown.js";
import { SeededRandom } from "../game/random.js";
import { wholeValue } from "../problems/rules.js";
import { EMPTY_RECORD, type Job, type Monitor, type TimedPlay } from "./job.js";
import { algorithmKind } from "./kinds/algorithm-kinds.js";
import { now } from "./play-limited.js";
import { withMathRandom } from "./seeded-random.js";
import { startAdversary } from "./start-adversary.js";

const BATCH_MS = 250;
const BATCH_QUERIES = 20_000;

/** Says when a batch has gone on long enough that its sender should look at the results so far. */
export function batchPace(): (queries: number) => boolean {
  const started = now();
  return (queries) => queries > BATCH_QUERIES || now() - started > BATCH_MS;
}

export async function playJob(job: Job, monitor: Monitor): Promise<TimedPlay> {
  let adversary: ActiveAdversary;
  try {
    adversary = await startAdversary(job.adversary, job.settings, monitor);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { ...EMPTY_RECORD, queries: [], answer: null, fault: error.fault };
  }
  const started = now();
  if (job.whole) adversary = withWholeReplies(adversary, job.settings);
  const { bound } = adversary;
  monitor.onBound?.(bound);

  const options = { maxQueries: job.maxQueries, onQuery: monitor.onQuery, onStop: monitor.onStop };
  const generator = new SeededRandom(job.settings.seed);

  const kind = algorithmKind(job.algorithm);
  const start = job.trace ? (await import("./trace/play-traced.js")).playTraced : kind.play;
  const play = () => start({ job, adversary, options, generator, monitor });
  const usesMathRandom = adversary.untrusted || kind.usesMathRandom;
  const played = await (usesMathRandom ? withMathRandom(generator.random, play) : play());
  return {
    output: "",
    notes: [],
    ...played,
    bound,
    drewRandom: generator.drawn || Boolean(played.drewRandom),

    ms: now() - started,
  };
}

function withWholeReplies(adversary: ActiveAdversary, settings: Settings): ActiveAdversary {
  const reply: ActiveAdversary["reply"] = (state, position) => {
    const [value, next] = adversary.reply(state, position);
    return [wholeValue(settings, value), next];
  };
  return { ...adversary, reply };
}
