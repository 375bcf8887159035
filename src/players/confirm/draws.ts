// Code counts as randomised only once other random numbers have changed one of its runs. A library's own draws, or
// those of a demonstration at the end of a file, never do.
import type { AlgorithmCode, Job, Redraw, TimedRun } from "../job.js";
import { contradict, hasLost, type Play, replay, wasStopped } from "./replays.js";

/** What the runs of one algorithm have shown so far. */
interface Seen {
  varies: boolean;
  runs: number;
  losses: number;
}

const seenOf = new WeakMap<object, Seen>();

/** The least and the greatest draws. They keep clear of 0 and 1, at which a logarithm would fail. */
const EXTREMES = [2 ** -40, 1 - 2 ** -40].map((value) => ({ value, count: 200 }));
/** Code that is wrong one time in three repeats a loss under all these seeds once in 60,000 times. */
const SEEDS = 10;
/** A search makes thousands of runs, so only this many of its first runs and first losses are tested. */
const FIRST = 20;
/** After those, each loss gets one redraw, and so does one run in this many. */
const EVERY = 16;
/** The redraws of a run that did not lose stop after about this many queries in all. */
const MOST_QUERIES = 100_000;

/** Whether the draws that this run made can change what the code does. */
export async function drawsMatter(job: Job, run: TimedRun, play: Play): Promise<boolean> {
  const key = identityOf(job.algorithm);
  const seen = seenOf.get(key) ?? { varies: false, runs: 0, losses: 0 };
  seenOf.set(key, seen);
  if (seen.varies || job.trace) return seen.varies;
  for (const redraw of redrawsFor(job, run, seen)) {
    const again = await replay(play, { ...job, redraw });
    // This run was not refused, so one that is refused has read something else.
    if (again !== null && !contradict(run, again) && !endsOtherwise(run, again)) continue;
    seen.varies = true;
    break;
  }
  return seen.varies;
}

/** A function is wrapped in new code for each batch of a check. */
const identityOf = (code: AlgorithmCode): object => ("run" in code ? code.run : code);

/** A redraw has the same limit on queries, so it is a change if only one of the two runs reaches that. */
const endsOtherwise = (one: TimedRun, other: TimedRun): boolean =>
  one.queries.length === other.queries.length && isOverLimit(one) !== isOverLimit(other);

const isOverLimit = ({ fault }: TimedRun): boolean =>
  fault?.kind === "over-query-limit" || fault?.kind === "over-budget";

function redrawsFor({ settings, careful }: Job, run: TimedRun, seen: Seen): Redraw[] {
  // Waiting for the same time limit again would show nothing.
  if (wasStopped(run) && !isOverLimit(run)) return [];
  const seedAfter = (steps: number): number => (settings.seed % 2 ** 52) + steps;
  const seeded = Array.from({ length: SEEDS }, (_, at): Redraw => ({ seed: seedAfter(1 + at) }));
  const extreme = EXTREMES.map((extreme): Redraw => ({ seed: seedAfter(1), extreme }));
  const all = [seeded[0]!, ...extreme, ...seeded.slice(1)];

  const isFirst = seen.runs++ === 0;
  if (hasLost(settings, run)) return seen.losses++ < FIRST || careful ? all : all.slice(0, 1);
  if (isFirst || careful) return all.slice(0, Math.max(3, MOST_QUERIES / run.queries.length));
  if (seen.runs <= FIRST) return all.slice(0, 3);
  return settings.seed % EVERY === 0 ? [all[(settings.seed / EVERY) % 3]!] : [];
}
