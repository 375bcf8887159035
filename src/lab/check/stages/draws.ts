// Tries lists from the adversaries that are distributions. Those lists are hard even for randomised
// algorithms.

import { ADVERSARY_NAMES, isDistribution } from "../../../catalog.js";
import type { Runs } from "../../../core/runs.js";
import { builtInAdversary } from "../../../duel/players.js";
import { least } from "../../../exact/integer.js";
import { OutOfReach } from "../../../messages/errors.js";
import { drawTask } from "../../../plugins/tasks.js";
import { problemAgainst, rulesOf } from "../../../problems/rules.js";
import { SHORT } from "../attempt.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";

const DRAWS_OF_EACH = 2;

export async function tryDrawnLists(
  { settings, affordable }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const adversaries = ADVERSARY_NAMES.filter(isDistribution)
    .map(builtInAdversary)
    .filter(({ plays }) => problemAgainst(settings.problem, plays) === settings.problem);
  // Where every entry matters, a drawn list has as many runs as entries, so it must be short.
  const longest = rulesOf(settings).growth === "linear" ? least(affordable, SHORT) : affordable;
  const drawn: Runs[] = [];
  for (const n of new Set([100n, 10n ** 6n, 10n ** 15n].map((size) => least(size, longest))))
    for (const adversary of adversaries)
      for (let done = 0; done < DRAWS_OF_EACH; done++) {
        try {
          const seeded = { ...settings, n, seed: examiner.freshSeed() };
          drawn.push((await examiner.runner.inspect(drawTask, adversary, seeded, null))!.list);
        } catch (error) {
          if (!(error instanceof OutOfReach)) throw error;
        }
      }
  await examiner.allow(shares).tryLists(drawn);
  return { drawn };
}
