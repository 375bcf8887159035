// What to tell the author of a refuted algorithm: how bad it gets, and what does better.
import { OutOfReach } from "../../base/errors.js";
import type { AlgorithmName } from "../../catalog.js";
import { builtInContender, runsRival } from "../../duel/players.js";
import type { Exact } from "../../exact/exact.js";
import { firstWhere } from "../../exact/integer.js";
import { powerOfTen } from "../../exact/round.js";
import { claimOf, factorBetween, measure } from "../../game/problem.js";
import { judge } from "../../game/referee.js";
import type { Runs } from "../../game/runs.js";
import type { Problem, Settings } from "../../game/types.js";
import { type Attempt, twinsOf } from "./attempt.js";
import { bestNeed, type Need } from "./cost.js";
import type { Examiner } from "./examiner.js";

const WORKS: Record<Problem, AlgorithmName> = {
  sum: "bracket",
  region: "ladder-region",
  "signed-sum": "scan",
};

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
  { arena, effort }: Examiner,
  settings: Settings,
  list: Runs,
): Promise<Need | null> {
  const algorithm = WORKS[settings.problem];
  const unlimited = { ...settings, budget: undefined };
  try {
    const run = await arena.run(builtInContender(algorithm), runsRival(list), unlimited, {
      maxQueries: effort.queryCap,
      untimed: true,
    });
    return judge(unlimited, run).verdict === "survived" ? { algorithm, queries: run.queries.length } : null;
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
