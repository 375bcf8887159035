// Advice for the author of a refuted algorithm: how far off its answer can be, and which built-in does better.

import type { Need } from "../../algorithms/best-need.js";
import { bestNeed } from "../../algorithms/best-need.js";
import { playersOf } from "../../catalog.js";
import { factorBetween } from "../../core/envelope.js";
import type { Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { builtInAlgorithm, runsAdversary } from "../../duel/players.js";
import type { Exact } from "../../exact/exact.js";
import { firstWhere } from "../../exact/integer.js";
import { powerOfTen } from "../../exact/round.js";
import { judge } from "../../game/referee.js";
import { OutOfReach } from "../../messages/errors.js";
import { claimOf, measure } from "../../problems/rules.js";
import { type Attempt, extremesOf } from "./attempt.js";
import type { WorstCase } from "./findings.js";
import type { Examiner } from "./stage.js";

/** Round values of ε, from 9 down to 0.0001. */
const EPSILONS = Array.from({ length: 45 }, (_, at) => powerOfTen(-Math.floor(at / 9)).mul(9 - (at % 9)));

export function worstCase(attempt: Attempt): WorstCase {
  const { settings } = attempt.match;
  const { answer, worstFactor, queries } = attempt.judgement;
  const missOn = (list: Runs): Exact | null =>
    factorBetween(measure(settings, list), claimOf(settings, answer!));
  const [light, heavy] = extremesOf(attempt) as [Runs, Runs];
  const [below, above] = [missOn(light), missOn(heavy)];
  const needAt = (epsilon: Exact): Need => bestNeed({ ...settings, epsilon, d: epsilon.add(1n) });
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
  { runner, known }: Examiner,
  settings: Settings,
  list: Runs,
): Promise<Need | null> {
  const algorithm = playersOf(settings.problem).practical;
  const unlimited = { ...settings, budget: undefined };
  try {
    const play = await runner.play(builtInAlgorithm(algorithm), runsAdversary(list), unlimited, {
      maxQueries: known.effort.queryCap,
      untimed: true,
    });
    return judge(unlimited, play).verdict === "survived" ? { algorithm, queries: play.queries.length } : null;
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
