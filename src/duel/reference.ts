// The algorithm alongside: its own duel with a copy of the adversary, and its plays on the lists of the verdict.
import { playersOf } from "../catalog.js";
import { type Runs, readerOf } from "../core/runs.js";
import type { Play, Settings } from "../core/types.js";
import { judge } from "../game/referee.js";
import { adversaryKind } from "../plugins/kinds/adversary-kinds.js";
import { isRight, measure } from "../problems/rules.js";
import { papersAlgorithm, type Reference, wasCutShort } from "./duel.js";
import {
  builtInAlgorithm,
  type LoadedAdversary,
  type LoadedAlgorithm,
  type Match,
  runsAdversary,
} from "./players.js";
import type { Runner } from "./runner.js";

const REFERENCE_LIMIT = 100_000;

const defaultReference = ({ problem }: Settings): LoadedAlgorithm =>
  builtInAlgorithm(playersOf(problem).reference);

/** The budget is the other algorithm's handicap, so it does not apply here. */
const playFreely = (runner: Runner, { algorithm, adversary, settings }: Match): Promise<Play> =>
  runner.play(
    algorithm,
    adversary,
    { ...settings, budget: undefined },
    { maxQueries: Math.min(REFERENCE_LIMIT, adversaryKind(adversary.code).affordableReads()), untimed: true },
  );

const wasStopped = ({ fault }: Play): boolean => fault?.cause === "query-limit";

export async function playReference(
  runner: Runner,
  adversary: LoadedAdversary,
  settings: Settings,
  algorithm = defaultReference(settings),
): Promise<Reference> {
  const play = await playFreely(runner, { algorithm, adversary, settings });
  return {
    algorithm: algorithm.name,
    count: play.queries.length,
    queries: play.queries,
    verdict: wasStopped(play) ? null : judge({ ...settings, budget: undefined }, play).verdict,
    answer: play.answer,
    lists: [],
    apartAt: null,
  };
}

export async function playAlongside(
  runner: Runner,
  { adversary, settings, beside }: Match,
  lists: readonly Runs[],
): Promise<Reference> {
  const reference = await playReference(runner, adversary, settings, beside);
  const algorithm = beside ?? builtInAlgorithm(papersAlgorithm(settings));
  const plays: Play[] = [];
  for (const list of lists) {
    const play = await playFreely(runner, { algorithm, adversary: runsAdversary(list), settings });
    if (wasStopped(play) || wasCutShort(play)) return reference;
    plays.push(play);
  }
  const readOther = lists[1] && readerOf(lists[1]);
  return {
    ...reference,
    lists: plays.map(({ answer, queries }, at) => ({
      answer,
      count: queries.length,
      right: answer !== null && isRight(settings, measure(settings, lists[at]!), answer),
    })),
    ...(plays.length > 0 && algorithm.name !== reference.algorithm && { listsBy: algorithm.name }),
    apartAt:
      (readOther && plays[0]!.queries.find(({ index, value }) => !readOther(index).eq(value))?.index) ?? null,
  };
}
