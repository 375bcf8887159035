import { isOutsidePromise } from "../game/problems/rules.js";
import type { Judgement } from "../game/referee.js";
import type { Problem, Verdict } from "../game/types.js";
import type { Match } from "../players/players.js";
import { type Cause, causeOf, type Fault } from "../support/messages/faults.js";

/** One duel in brief, as `sweep` and `check` report it. Exact numbers are strings, as in a certificate. */
export interface DuelRow {
  algorithm: string;
  adversary: string;
  problem: Problem;
  n: string;
  d: string;
  ratio: string | null;
  queries: number;
  verdict: Verdict;
  cause: Cause | null;
  bound: string | null;
  worstFactor: string | null;
  /** The answer lost by no more than the tolerance. */
  rounding: boolean;
  outsidePromise: boolean;
}

/** Whether a limit ended the run, so that more time, memory or queries might have let it finish. */
export const ranIntoLimit = (fault: Fault | null): boolean =>
  fault !== null && !fault.endless && ["timeout", "memory", "query-limit"].includes(causeOf(fault));

export function rowOf(
  { algorithm, adversary, settings }: Match,
  judgement: Judgement,
  bound: bigint | null,
): DuelRow {
  const { queries, verdict, fault, worstFactor, rounding } = judgement;
  return {
    algorithm: algorithm.name,
    adversary: adversary.name,
    problem: settings.problem,
    n: String(settings.n),
    d: settings.d.toFraction(),
    ratio: settings.ratio?.toString() ?? null,
    queries: queries.length,
    verdict,
    cause: verdict === "fault" ? causeOf(fault) : null,
    bound: bound?.toString() ?? null,
    worstFactor: worstFactor?.toFraction() ?? null,
    rounding,
    outsidePromise: isOutsidePromise(algorithm.solves, settings),
  };
}
