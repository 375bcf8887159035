// What a stage of `check` is, and what it is given to work with. A stage assigns no shared state. It asks the
// examiner for runs, and returns what it found.
import type { Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import type { LoadedAdversary } from "../players/players.js";
import type { Runner, RunOrder } from "../players/runner.js";
import type { Attempt, Outcome } from "./attempt.js";
import type { Findings, Known } from "./known.js";

/** `known` is what was known when the stage began, and `allowance` comes from the stage's row in stages.ts. */
export type StageFunction<Allowance> = (
  known: Known,
  examiner: Examiner,
  allowance: Allowance,
) => Promise<Findings>;

export interface Examiner {
  /** What is known now, including what the runs of the current stage have shown. */
  readonly known: Known;
  /** For work on the side, such as playing the paper's algorithm. The algorithm under test plays through `Work`. */
  readonly runner: Runner;
  /** Random numbers for choosing lists. They follow --seed. */
  readonly random: () => number;
  /** Gives a seed that no run of this check has had. */
  freshSeed(): number;
  /**
   * Opens a budget of so many shares (see effort.ts). Lists on which a run is lost are kept in one group for
   * each stage; naming a `part` gives this budget a group of its own.
   */
  allow(shares: number, part?: string): Work;
  /** Reports that a measured time is about to change the course of the check. */
  decidedByClock(): void;
}

export interface RunExtras
  extends Partial<Pick<RunOrder, "maxQueries" | "timeout" | "forgiving" | "calledBefore" | "coverage">> {
  /** Says whether the attempt is evidence for or against the algorithm. Without it, the run is only an experiment. */
  readonly counts?: (attempt: Attempt) => boolean;
}

/** How `tryLists` plays its lists. */
export interface ListExtras {
  /** Says whether an attempt is evidence for or against the algorithm. By default every attempt is. */
  readonly counts?: (attempt: Attempt) => boolean;
  /** For each list, the queries after which its run is given up. A run that is given up is never evidence. */
  readonly caps?: readonly number[];
  readonly coverage?: boolean;
}

/** Runs of the algorithm under test, all charged to one budget. */
export interface Work {
  readonly spent: boolean;
  /** About how many more runs the budget pays for. */
  readonly runsLeft: number;
  /** One judged run. A time-out is tested for an endless loop, unless `extras` sets a time limit of its own. */
  against(adversary: LoadedAdversary, settings: Settings, extras?: RunExtras): Promise<Attempt>;
  onList(list: Stretches, seed?: number, extras?: RunExtras): Promise<Attempt>;
  /** Plays one list under so many fresh seeds. Only a breakdown is evidence, since it is a fault under any seed. */
  underSeeds(list: Stretches, count: number): AsyncGenerator<Attempt>;
  /**
   * Tries lists in order until the budget is spent. Gives what `keep` takes from each attempt, which by default is
   * its outcome, and null for a list that was not tried.
   */
  tryLists<Kept = Outcome>(
    lists: readonly Stretches[],
    keep?: (attempt: Attempt) => Kept,
    extras?: ListExtras,
  ): Promise<(Kept | null)[]>;
  /** Repeats an attempt under up to so many other seeds, and says whether the algorithm is randomised. */
  variesWithSeed(attempt: Attempt, times: number): Promise<boolean>;
}
