// The lists that every algorithm gets alike: all tiny ones, and many of every shape and size.

import { OutOfReach } from "../../base/errors.js";
import { ADVERSARY_NAMES, isDistribution } from "../../catalog.js";
import { type Runs, toRuns } from "../../core/runs.js";
import { builtInAdversary } from "../../duel/players.js";
import type { Exact } from "../../exact/exact.js";
import { least } from "../../exact/integer.js";
import { drawTask } from "../../plugins/tasks.js";
import { problemAgainst, rulesOf, wholeValue } from "../../problems/rules.js";
import { plainLists } from "../lists/fit.js";
import { SHORT } from "./attempt.js";
import type { Examiner } from "./examiner.js";

const LONGEST_TINY = 6;
const MOST_GENERATED = 1500;
const DRAWS = 2;

export interface TinyHunt {
  /** Every sorted list of these values, up to this length, was tried. */
  readonly values: readonly Exact[];
  readonly length: number;
}

function* sortedEntries(values: readonly Exact[], length: number): Generator<Exact[]> {
  if (length === 0) yield [];
  else
    for (const [at, last] of values.entries())
      for (const rest of sortedEntries(values.slice(0, at + 1), length - 1)) yield [...rest, last];
}

/** Every sorted list of this length that can be made of these rising values. */
export const sortedLists = (values: readonly Exact[], length: number): Runs[] =>
  [...sortedEntries(values, length)].map((entries) =>
    toRuns(entries.map((first) => ({ length: 1n, first }))),
  );

export async function huntTiny(examiner: Examiner, shares: number): Promise<TinyHunt> {
  const { settings } = examiner;
  const values = rulesOf(settings)
    .samples.tiny(settings)
    .map((value) => (examiner.whole ? wholeValue(settings, value) : value))
    .filter((value, at, all) => at === 0 || !value.eq(all[at - 1]!));
  examiner.begin("tiny lists", shares);
  let length = 0;
  while (length < LONGEST_TINY && length < settings.n) {
    const lists = sortedLists(values, length + 1).filter((list) => examiner.admit(list));
    if ((await examiner.hunt(lists)).includes(null)) break;
    length++;
  }
  return { values, length };
}

export async function huntGenerated(examiner: Examiner, shares: number): Promise<void> {
  const [{ sample }, { listsFor }] = await Promise.all([
    import("fast-check"),
    import("../lists/arbitraries.js"),
  ]);
  const { settings, affordable: n } = examiner;
  examiner.begin("generated lists", shares);
  const plain = [...new Set([least(n, 10n ** 6n), n])].flatMap((size) => plainLists(settings, size));
  const numRuns = Math.min(MOST_GENERATED, examiner.budget.runsLeft);
  await examiner.hunt([
    ...plain,
    ...sample(listsFor({ ...settings, n }), { seed: settings.seed, numRuns, unbiased: true }),
  ]);
}

/** Lists from the adversaries that are distributions. They are hard whatever the algorithm's coins. */
export async function drawnLists(examiner: Examiner): Promise<Runs[]> {
  const { settings, runner, affordable } = examiner;
  const adversaries = ADVERSARY_NAMES.filter(isDistribution)
    .map(builtInAdversary)
    .filter(({ plays }) => problemAgainst(settings.problem, plays) === settings.problem);
  // A list on which every entry matters has as many runs as entries.
  const longest = rulesOf(settings).growth === "linear" ? least(affordable, SHORT) : affordable;
  const lists: Runs[] = [];
  for (const n of new Set([100n, 10n ** 6n, 10n ** 15n].map((size) => least(size, longest))))
    for (const adversary of adversaries)
      for (let done = 0; done < DRAWS; done++) {
        try {
          const draw = await runner.inspect(
            drawTask,
            adversary,
            { ...settings, n, seed: examiner.freshSeed() },
            null,
          );
          lists.push(draw!.list);
        } catch (error) {
          if (!(error instanceof OutOfReach)) throw error;
        }
      }
  return lists;
}
