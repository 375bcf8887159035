// Carries out one run in this process, which is either the caller's own or the host.

import type { ActiveAdversary } from "../game/active-adversary.js";
import { Breakdown } from "../game/breakdown.js";
import { adversaryCoins } from "../game/distribution.js";
import type { Settings } from "../game/types.js";
import {
  type AdversaryCode,
  EMPTY_RECORD,
  type Job,
  type Monitor,
  type TimedRun,
  Turn,
  UNSUPERVISED,
} from "./job.js";
import { adversaryKind } from "./kinds/adversary-kinds.js";
import { algorithmKind } from "./kinds/algorithm-kinds.js";
import { now } from "./limits.js";
import { ownCpuMs, WAITING_FACTOR } from "./processes/time-limit.js";
import { Draws, drawingFrom, withMathRandom } from "./seeded-random.js";

const BATCH_MS = 250;
const BATCH_QUERIES = 20_000;

/** Says when a batch has gone on long enough that its sender should look at the results so far. */
export function batchPace(): (queries: number) => boolean {
  const started = now();
  return (queries) => queries > BATCH_QUERIES || now() - started > BATCH_MS;
}

export async function runJob(job: Job, monitor: Monitor): Promise<TimedRun> {
  let adversary: ActiveAdversary;
  try {
    adversary = await startAdversary(job.adversary, job.settings, monitor);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return { ...EMPTY_RECORD, queries: [], answer: null, fault: error.fault };
  }
  const started = now();
  const { bound } = adversary;
  monitor.onBound?.(bound);

  const options = { maxQueries: job.maxQueries, onQuery: monitor.onQuery, onStop: monitor.onStop };
  const generator = new Draws(job.redraw ?? { seed: job.settings.seed });

  const kind = algorithmKind(job.algorithm);
  const start = job.trace ? (await import("./trace/run-traced.js")).runTraced : kind.run;
  const begin = () => start({ job, adversary, options, generator, monitor });
  const usesMathRandom = adversary.untrusted || kind.usesMathRandom;
  const result = await (usesMathRandom ? withMathRandom(generator.random, begin) : begin());
  return {
    output: "",
    notes: [],
    ...result,
    bound,
    drewRandom: generator.count > 0 || Boolean(result.drewRandom),
    ms: result.ms ?? now() - started,
  };
}

/**
 * Carries out a run in the caller's process. Only the wall clock can interrupt code there, so a run that was stopped
 * before it had used its CPU time is repeated with room for the rest.
 */
export async function runUnsupervised(job: Job): Promise<TimedRun> {
  const before = ownCpuMs();
  const run = await runJob(job, UNSUPERVISED);
  if (run.fault?.kind !== "still-running") return run;
  const { timeout } = job.limits;
  const share = (ownCpuMs() - before) / (1000 * timeout);
  if (share > 0.9) return run;
  const limits = { ...job.limits, timeout: timeout * Math.min(1 / share, WAITING_FACTOR) };
  const again = await runJob({ ...job, limits }, UNSUPERVISED);
  return again.fault?.kind === "still-running" ? run : again;
}

/** Sets up a fresh copy of an adversary, whose time is kept apart from the algorithm's. */
export async function startAdversary(
  code: AdversaryCode,
  settings: Settings,
  monitor: Monitor,
): Promise<ActiveAdversary> {
  // The adversary has its own generator. Its draws then follow the seed, without making the algorithm look
  // randomised.
  const random = adversaryCoins(settings.seed);
  const adversary = await adversaryKind(code).start(settings, monitor, random);
  const onItsTurn =
    <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
    (...args: Args): Result => {
      const before = monitor.hand(Turn.adversary);
      try {
        return adversary.untrusted ? drawingFrom(random, () => method(...args)) : method(...args);
      } finally {
        monitor.hand(before);
      }
    };
  const { reply, pair, explain, picture, distribution } = adversary;
  return {
    ...adversary,
    distribution: distribution && {
      ...distribution,
      draw: onItsTurn(distribution.draw),
      success: onItsTurn(distribution.success),
    },
    reply: onItsTurn(reply),
    pair: onItsTurn(pair),
    explain: onItsTurn(explain),
    picture: onItsTurn(picture),
  };
}
