// The driver takes a check through the table of stages, at one value of ε.
import type { Runner } from "../players/runner.js";
import type { Exact } from "../support/exact/exact.js";
import { variesWithClock } from "./clock-seed.js";
import { CheckExaminer } from "./examiner.js";
import { hasFailed, type Known } from "./known.js";
import { STAGES, type Stage, type StageName } from "./stages.js";

export interface CheckProgress {
  readonly epsilon: Exact;
  readonly isGlance: boolean;
  readonly stage: StageName;
  /** The number of runs so far at this ε. */
  readonly runs: number;
}

export interface Observer {
  onProgress?(progress: CheckProgress): void;
  /** A measured time is about to change the course of the check, so a busy machine could change the verdict. */
  onClock?(): void;
}

export interface Examined {
  readonly known: Known;
  /** For each stage that tried some lists, how many. */
  readonly tried: ReadonlyMap<StageName, number>;
}

export async function runStages(
  runner: Runner,
  start: Known,
  { onProgress, onClock }: Observer = {},
  stages: Partial<Record<StageName, Stage>> = STAGES,
): Promise<Examined> {
  const examiner = new CheckExaminer(runner, start, onClock);
  const tried = new Map<StageName, number>();
  const { settings, isGlance } = start;
  let doubtsClock = start.mayReadClock;
  for (const [name, stage] of Object.entries(stages) as [StageName, Stage][]) {
    if (!stage.appliesTo(examiner.known)) continue;
    examiner.beginStage(name, (runs) =>
      onProgress?.({ epsilon: settings.epsilon, isGlance, stage: name, runs }),
    );
    // A loss may be bad luck if the algorithm is randomised, so try another seed before relying on it.
    const { lost } = examiner.known.evidence.shortest;
    if (lost && doubtsClock) {
      doubtsClock = false;
      examiner.learn({ randomized: await variesWithClock(examiner.known, examiner.allow(1), lost) });
    } else if (lost && stage.mindsFailure)
      examiner.learn({ randomized: await examiner.allow(1).variesWithSeed(lost, 1) });
    examiner.learn(await stage.run(examiner.known, examiner, hasFailed(examiner.known)));
    if (examiner.listsTried > 0) tried.set(name, examiner.listsTried);
  }
  return { known: examiner.known, tried };
}
