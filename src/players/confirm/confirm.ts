// A run may mislead through the way in which we carried it out. Each run passes through here before anyone judges it,
// so that every command gets the same confirmations.
import type { Job, TimedRun } from "../job.js";
import { drawsMatter } from "./draws.js";
import { programForNewJvm } from "./new-jvm.js";
import { programForRealArray } from "./real-array.js";
import type { Play } from "./replays.js";

/** If the program had to be replaced, the runs end with that one, since the later ones used the old program. */
export async function confirmed(
  jobs: readonly Job[],
  runs: readonly TimedRun[],
  play: Play,
): Promise<TimedRun[]> {
  const kept: TimedRun[] = [];
  for (const [at, first] of runs.entries()) {
    const job = jobs[at]!;
    let run = first;
    while (await replacesProgram(job, run, play)) run = await play(job);
    kept.push(run.drewRandom && !(await drawsMatter(job, run, play)) ? { ...run, drewRandom: false } : run);
    if (run !== first) break;
  }
  return kept;
}

async function replacesProgram(job: Job, run: TimedRun, play: Play): Promise<boolean> {
  const { algorithm: code } = job;
  // A trace repeats a run that has been confirmed already.
  if (code.kind !== "program" || job.trace) return false;
  const confirm = code.program.warmJvm ? programForNewJvm : programForRealArray;
  const program = await confirm(code.program, job, run, play);
  if (program) code.program = program;
  return program !== null;
}
