// Runs in a warm JVM may differ through something that the JVM keeps between them. So when two of them contradict
// each other, new JVMs decide whether the program is randomised.
import type { Run, Settings } from "../../game/types.js";
import type { Job } from "../job.js";
import type { Program } from "../program/program.js";
import { contradict, type Play, replay, withProgram } from "./replays.js";

/** The latest run at each of the latest settings. It is null once the program is known to vary by itself. */
const latestOf = new WeakMap<Program, Map<string, { job: Job; run: Run }> | null>();
const MOST_KEPT = 32;
const NEW_JVMS = 5;
const WARM_RUNS = 8;

/** Gives the program without its warm JVM if that is to blame for a contradiction, and otherwise null. */
export async function programForNewJvm(
  program: Program,
  job: Job,
  run: Run,
  play: Play,
): Promise<Program | null> {
  if (!latestOf.has(program)) latestOf.set(program, new Map());
  const latest = latestOf.get(program);
  if (!latest) return null;
  const key = apartFromSeed(job.settings);
  const earlier = latest.get(key);
  latest.delete(key);
  latest.set(key, { job, run });
  if (latest.size > MOST_KEPT) latest.delete(latest.keys().next().value!);
  if (!earlier || !contradict(earlier.run, run)) return null;

  latestOf.set(program, null);
  const cold = { ...program, warmJvm: undefined };
  const first = await replay(play, withProgram(earlier.job, cold));
  const differs = (again: Run | null): boolean => !first || !again || contradict(first, again);
  for (let count = 0; count < NEW_JVMS; count++)
    if (differs(await replay(play, withProgram(job, cold)))) return null;
  // The new JVMs agree, but so they would on a coin that seldom matters. The warm one is to blame if it errs again.
  let differences = 0;
  for (let count = 0; count < WARM_RUNS; count++) if (differs(await replay(play, job))) differences++;
  return differences >= 2 ? cold : null;
}

const apartFromSeed = (settings: Settings): string => Object.values({ ...settings, seed: 0 }).join(" ");
