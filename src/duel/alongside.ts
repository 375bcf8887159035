// The algorithm alongside: its own duel with a copy of the adversary, and its runs on the lists of the verdict.
import { playersOf } from "../catalog.js";
import { isRight, totalOf } from "../game/problems/rules.js";
import { judge } from "../game/referee.js";
import { readerOf, type Stretches } from "../game/stretches.js";
import type { Run, Settings } from "../game/types.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import { withoutClock } from "../players/kinds/algorithm-kinds.js";
import {
  builtInAlgorithm,
  type LoadedAdversary,
  type LoadedAlgorithm,
  type Match,
  stretchesAdversary,
} from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { causeOf } from "../support/messages/faults.js";
import { type Alongside, papersAlgorithm, wasCutShort } from "./duel.js";

const ALONGSIDE_LIMIT = 100_000;

const defaultAlongside = ({ problem }: Settings): LoadedAlgorithm =>
  builtInAlgorithm(playersOf(problem).paper);

/** The budget is the other algorithm's handicap, so it does not apply here. */
const runFreely = (runner: Runner, { algorithm, adversary, settings }: Match): Promise<Run> =>
  runner.run(
    { ...algorithm, code: withoutClock(algorithm.code) },
    adversary,
    { ...settings, budget: undefined },
    { maxQueries: Math.min(ALONGSIDE_LIMIT, adversaryKind(adversary.code).affordableReads()) },
  );

const wasStopped = ({ fault }: Run): boolean => causeOf(fault) === "query-limit";

export async function duelAlongside(
  runner: Runner,
  adversary: LoadedAdversary,
  settings: Settings,
  algorithm = defaultAlongside(settings),
): Promise<Alongside> {
  const run = await runFreely(runner, { algorithm, adversary, settings });
  const judgement = wasStopped(run) ? null : judge({ ...settings, budget: undefined }, run);
  return {
    algorithm: algorithm.name,
    count: run.queries.length,
    queries: run.queries,
    verdict: judgement?.verdict ?? null,
    fault: judgement?.fault ?? undefined,
    answer: run.answer,
    lists: [],
    apartAt: null,
  };
}

export async function alongsideOf(
  runner: Runner,
  { adversary, settings, alongside: chosen }: Match,
  lists: readonly Stretches[],
): Promise<Alongside> {
  const alongside = await duelAlongside(runner, adversary, settings, chosen);
  const algorithm = chosen ?? builtInAlgorithm(papersAlgorithm(settings));
  const runs: Run[] = [];
  for (const list of lists) {
    const run = await runFreely(runner, { algorithm, adversary: stretchesAdversary(list), settings });
    if (wasStopped(run) || wasCutShort(run)) return alongside;
    runs.push(run);
  }
  const readOther = lists[1] && readerOf(lists[1]);
  return {
    ...alongside,
    fault: alongside.fault ?? (chosen && runs.find(({ fault }) => fault)?.fault) ?? undefined,
    lists: runs.map(({ answer, queries }, at) => ({
      answer,
      count: queries.length,
      right: answer !== null && isRight(settings, totalOf(settings, lists[at]!), answer),
    })),
    ...(runs.length > 0 && algorithm.name !== alongside.algorithm && { listsBy: algorithm.name }),
    apartAt:
      (readOther && runs[0]!.queries.find(({ index, value }) => !readOther(index).eq(value))?.index) ?? null,
  };
}
