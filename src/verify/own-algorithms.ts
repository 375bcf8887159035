// The algorithms of --with join the first test: any of their runs that wins under the bound breaks it.

import { Breakdown } from "../game/breakdown.js";
import { takeSameAnswers } from "../game/problems/rules.js";
import { isForced, judge } from "../game/referee.js";
import type { LoadedAlgorithm } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { OutOfReach } from "../support/messages/errors.js";
import { causeOf } from "../support/messages/faults.js";
import type { OwnRun } from "./results.js";
import type { Tested } from "./settings.js";
import type { Win } from "./under-bound/under-bound.js";

export const canPlay = ({ solves }: LoadedAlgorithm, { settings }: Tested): boolean =>
  takeSameAnswers(solves[0]!, settings.problem);

/**
 * Runs each algorithm once with no budget, and once with a budget below the bound, because an algorithm may
 * adapt its queries to the budget that it is given.
 */
export async function runOwn(
  runner: Runner,
  algorithms: readonly LoadedAlgorithm[],
  { adversary, settings }: Tested,
  budget: number | undefined,
): Promise<{ runs: OwnRun[]; wins: Win[] }> {
  const [runs, wins] = [[] as OwnRun[], [] as Win[]];
  for (const algorithm of algorithms) {
    for (const limit of new Set([undefined, budget])) {
      const row = { algorithm: algorithm.name, queries: 0, verdict: "fault", failure: null } as const;
      try {
        const judgement = judge(
          settings,
          await runner.run(algorithm, adversary, { ...settings, budget: limit }),
        );
        const { queries, verdict, fault } = judgement;
        if (fault && causeOf(fault) === "adversary") throw new Breakdown(fault, "");
        // Its queries break the bound if they leave a right answer, whatever answer it gave.
        if (!isForced(settings, judgement)) wins.push({ by: algorithm.name, queries });
        if (limit === undefined)
          runs.push({ ...row, queries: queries.length, verdict, failure: fault && { fault } });
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
        if (limit === undefined) runs.push({ ...row, failure: { refusal: error.refusal } });
      }
    }
  }
  return { runs, wins };
}
