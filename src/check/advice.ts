// Advice for the author of a refuted algorithm: how far off its answer can be, and which built-in does better.

import { bestNeed, type Need } from "../algorithms/best-need.js";
import { twoPassPlan } from "../algorithms/two-pass.js";
import { algorithmEntry, playersOf } from "../catalog.js";
import { factorBetween } from "../game/envelope.js";
import { estimateOf, totalOf } from "../game/problems/rules.js";
import { judge } from "../game/referee.js";
import type { Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import { algorithmKind, withoutClock } from "../players/kinds/algorithm-kinds.js";
import { builtInAlgorithm, type LoadedAlgorithm, stretchesAdversary } from "../players/players.js";
import { type Exact, powerOfTen } from "../support/exact/exact.js";
import { firstWhere } from "../support/exact/integer.js";
import { OutOfReach } from "../support/messages/errors.js";
import { type Attempt, extremesOf } from "./attempt.js";
import type { WorstCase } from "./findings.js";
import type { Examiner } from "./stage.js";

/** Round values of ε, from 9 down to 0.0001. */
const EPSILONS = Array.from({ length: 45 }, (_, at) => powerOfTen(-Math.floor(at / 9)).mul(9 - (at % 9)));

/**
 * The built-in that needs the fewest queries on any list. `bestNeed` leaves out `two-pass`, because the meaning of
 * `--max-queries 3x` rests on it.
 */
export function fewestKnown(settings: Settings): Need {
  const need = bestNeed(settings);
  const plan = algorithmEntry("two-pass").solves.includes(settings.problem) ? twoPassPlan(settings) : null;
  return plan && plan.queries < need.queries ? { algorithm: "two-pass", queries: plan.queries } : need;
}

/** Whether the algorithm under test is the built-in of this name, which must then not be recommended to it. */
export const isBuiltInNamed = ({ name, code }: LoadedAlgorithm, builtIn: string): boolean =>
  name === builtIn && algorithmKind(code).isBuiltIn;

export function worstCase(attempt: Attempt): WorstCase {
  const { settings, algorithm } = attempt.match;
  const { answer, worstFactor, queries } = attempt.judgement;
  const missOn = (list: Stretches): Exact | null =>
    factorBetween(totalOf(settings, list), estimateOf(settings, answer!));
  const [light, heavy] = extremesOf(attempt) as [Stretches, Stretches];
  const [below, above] = [missOn(light), missOn(heavy)];
  const best = bestWithin(settings, queries.length);
  const improves = best && (worstFactor === null || best.epsilon.add(1n).lt(worstFactor));
  return {
    settings,
    list: below === null || (above !== null && below.gt(above)) ? light : heavy,
    answer: answer!,
    queries: queries.length,
    factor: worstFactor,
    better: improves && !isBuiltInNamed(algorithm, best.algorithm) ? best : null,
  };
}

/** The least round ε that a built-in guarantees with so many queries. */
function bestWithin(settings: Settings, queries: number): WorstCase["better"] {
  const settingsAt = (at: number): Settings => ({
    ...settings,
    epsilon: EPSILONS[at]!,
    d: EPSILONS[at]!.add(1n),
  });
  let tooFine = firstWhere(EPSILONS.length, (at) => bestNeed(settingsAt(at)).queries > queries);
  // Planning `two-pass` is slow at a small ε, and it saves only a few queries, so it is tried just one step further.
  if (tooFine < EPSILONS.length && fewestKnown(settingsAt(tooFine)).queries <= queries) tooFine++;
  return tooFine === 0 ? null : { ...fewestKnown(settingsAt(tooFine - 1)), epsilon: EPSILONS[tooFine - 1]! };
}

/** A built-in that is seen to be right on this list, and the queries it took; null if it was stopped. */
export async function builtInThatWorks(
  { runner, known }: Examiner,
  settings: Settings,
  list: Stretches,
): Promise<Need | null> {
  const algorithm = playersOf(settings.problem).practical;
  if (isBuiltInNamed(known.algorithm, algorithm)) return null;
  const practical = builtInAlgorithm(algorithm);
  const unlimited = { ...settings, budget: undefined };
  try {
    const run = await runner.run(
      { ...practical, code: withoutClock(practical.code) },
      stretchesAdversary(list),
      unlimited,
      {
        maxQueries: known.effort.queryCap,
      },
    );
    return judge(unlimited, run).verdict === "survived" ? { algorithm, queries: run.queries.length } : null;
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
