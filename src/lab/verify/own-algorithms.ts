// The user's algorithms, from --with, against one adversary at one setting.

import type { LoadedAlgorithm } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { Breakdown } from "../../game/breakdown.js";
import { isForced, judge } from "../../game/referee.js";
import { OutOfReach } from "../../messages/errors.js";
import { faultWords } from "../../messages/faults.js";
import { takeSameAnswers } from "../../problems/rules.js";
import type { Case } from "./grid.js";
import type { Escape } from "./hold.js";
import type { OwnPlay } from "./results.js";

export const canPlay = ({ solves }: LoadedAlgorithm, { settings }: Case): boolean =>
  takeSameAnswers(solves[0]!, settings.problem);

/**
 * Runs each algorithm once with no budget, and once with a budget below the bound, because an algorithm may
 * adapt its queries to the budget that it is given.
 */
export async function playOwn(
  runner: Runner,
  algorithms: readonly LoadedAlgorithm[],
  { adversary, settings }: Case,
  budget: number | undefined,
): Promise<{ plays: OwnPlay[]; escapes: Escape[] }> {
  const [plays, escapes] = [[] as OwnPlay[], [] as Escape[]];
  for (const algorithm of algorithms) {
    for (const limit of new Set([undefined, budget])) {
      const row = { algorithm: algorithm.name, queries: 0, verdict: "fault", message: null } as const;
      try {
        const judgement = judge(
          settings,
          await runner.play(algorithm, adversary, { ...settings, budget: limit }),
        );
        const { queries, verdict, fault } = judgement;
        if (fault?.cause === "adversary") throw new Breakdown(fault, "");
        // Its queries break the bound if they leave a right answer, whatever answer it gave.
        if (!isForced(settings, judgement)) escapes.push({ by: algorithm.name, queries });
        if (limit === undefined)
          plays.push({ ...row, queries: queries.length, verdict, message: fault && faultWords(fault) });
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
        if (limit === undefined) plays.push({ ...row, message: error.message });
      }
    }
  }
  return { plays, escapes };
}
