// What to tell the author of a refuted algorithm: how bad it gets, and what does better.

import { OutOfReach } from "../../base/errors.js";
import { playersOf } from "../../catalog.js";
import { factorBetween } from "../../core/envelope.js";
import type { Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { builtInAlgorithm, runsAdversary } from "../../duel/players.js";
import type { Exact } from "../../exact/exact.js";
import { firstWhere } from "../../exact/integer.js";
import { powerOfTen } from "../../exact/round.js";
import { judge } from "../../game/referee.js";
import type { Need } from "../../problems/problem.js";
import { claimOf, measure, rulesOf } from "../../problems/rules.js";
import { type Attempt, twinsOf } from "./attempt.js";
import type { Examiner } from "./examiner.js";

/** Round values of ε, from 9 down to 0.0001. */
const EPSILONS = Array.from({ length: 45 }, (_, at) => powerOfTen(-Math.floor(at / 9)).mul(9 - (at % 9)));

export interface WorstCase {
  readonly settings: Settings;
  readonly list: Runs;
  readonly answer: Exact;
  readonly queries: number;
  /** Null where no factor covers the miss. */
  readonly factor: Exact | null;
  /** The least ε that a built-in guarantees on every list this long, with no more queries. */
  readonly better: (Need & { readonly epsilon: Exact }) | null;
}

export function worstCase(attempt: Attempt): WorstCase {
  const { settings } = attempt.match;
  const { answer, worstFactor, queries } = attempt.judgement;
  const missOn = (list: Runs): Exact | null =>
    factorBetween(measure(settings, list), claimOf(settings, answer!));
  const [light, heavy] = twinsOf(attempt) as [Runs, Runs];
  const [below, above] = [missOn(light), missOn(heavy)];
  const needAt = (epsilon: Exact): Need =>
    rulesOf(settings).bestNeed({ ...settings, epsilon, d: epsilon.add(1n) });
  const epsilon =
    EPSILONS[firstWhere(EPSILONS.length, (at) => needAt(EPSILONS[at]!).queries > queries.length) - 1];
  const improves = epsilon && (worstFactor === null || epsilon.add(1n).lt(worstFactor));
  return {
    settings,
    list: below === null || (above !== null && below.gt(above)) ? light : heavy,
    answer: answer!,
    queries: queries.length,
    factor: worstFactor,
    better: improves ? { ...needAt(epsilon), epsilon } : null,
  };
}

/** A built-in that is seen to be right on this list, and the queries it took; null if it was stopped. */
export async function builtInThatWorks(
  { runner, effort }: Examiner,
  settings: Settings,
  list: Runs,
): Promise<Need | null> {
  const algorithm = playersOf(settings.problem).practical;
  const unlimited = { ...settings, budget: undefined };
  try {
    const run = await runner.run(builtInAlgorithm(algorithm), runsAdversary(list), unlimited, {
      maxQueries: effort.queryCap,
      untimed: true,
    });
    return judge(unlimited, run).verdict === "survived" ? { algorithm, queries: run.queries.length } : null;
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
