// Tries random lists of every shape and size: steps, plateaus, zeros, spikes, ramps and heavy tails.

import { ADVERSARY_NAMES, isDistribution } from "../../catalog.js";
import { problemAgainst, rulesOf } from "../../game/problems/rules.js";
import { SeededRandom } from "../../game/random.js";
import type { Stretches } from "../../game/stretches.js";
import { builtInAdversary } from "../../players/players.js";
import { drawTask } from "../../players/tasks.js";
import { least } from "../../support/exact/integer.js";
import { OutOfReach } from "../../support/messages/errors.js";
import { SHORT } from "../attempt.js";
import type { Findings, Known } from "../known.js";
import { plainLists } from "../lists/fit.js";
import { anyList } from "../lists/random-lists.js";
import type { Examiner } from "../stage.js";

const MOST_LISTS = 1500;

export async function tryGeneratedLists(
  { settings, affordable }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const work = examiner.allow(shares);
  const plain = [...new Set([least(affordable, 10n ** 6n), affordable])].flatMap((n) =>
    plainLists(settings, n),
  );
  // With a generator of its own, the number of lists drawn here does not change the lists of later stages.
  const { random } = new SeededRandom(settings.seed + 1);
  const count = Math.min(MOST_LISTS, work.runsLeft);
  const generated = Array.from({ length: count }, () => anyList({ ...settings, n: affordable }, random));
  await work.tryLists([...plain, ...generated]);
  return {};
}

// Tries lists from the adversaries that are distributions. Those lists are hard even for randomised
// algorithms.

const DRAWS_OF_EACH = 2;

export async function tryDrawnLists(
  { settings, affordable }: Known,
  examiner: Examiner,
  shares: number,
): Promise<Findings> {
  const adversaries = ADVERSARY_NAMES.filter(isDistribution)
    .map(builtInAdversary)
    .filter(({ plays }) => problemAgainst(settings.problem, plays) === settings.problem);
  // Where every entry matters, a drawn list has as many stretches as entries, so it must be short.
  const longest = rulesOf(settings).growth === "linear" ? least(affordable, SHORT) : affordable;
  const drawn: Stretches[] = [];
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
