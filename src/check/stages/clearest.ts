// The smallest failing list often fails by a hair, which looks like rounding. This stage looks for a list that the
// algorithm misses by far more, and then makes that list as plain as it can.

import { factorBetween } from "../../game/envelope.js";
import { estimateOf, totalOf } from "../../game/problems/rules.js";
import { lengthOf, type Stretches } from "../../game/stretches.js";
import { least } from "../../support/exact/integer.js";
import { type Attempt, extremesOf, failsOn, listOf } from "../attempt.js";
import type { Clearest } from "../findings.js";
import { admit, type Findings, failingAttempt, type Known } from "../known.js";
import { complexity, nearbyList, padded, plainer, shortened } from "../lists/simpler-lists.js";
import type { Examiner, Work } from "../stage.js";

/** A miss is worth showing beside the smallest list if it is this many times as large. */
const FAR_LARGER = 1.5;
/** A miss by this many times d is plain to see, so the search for a larger one ends there. */
const PLAIN_TO_SEE = 4;
/** A plainer list is taken if it keeps this much of the miss. */
const KEPT = 0.95;
const AT_ONCE = 24;
const MOST_ROUNDS = 20;

/** `size` is the factor as a double, to steer the search. */
type Miss = Clearest & { readonly size: number };

export async function findClearestMiss(
  known: Known,
  examiner: Examiner,
  shares: { readonly climb: number; readonly simplify: number },
): Promise<Findings> {
  const { settings, affordable, evidence } = known;
  const smallest = failingAttempt(known)!.attempt;
  const start = missOn(smallest, listOf(smallest));
  if (!start?.factor) return {};
  let best = largest([
    start,
    ...missesOf(smallest),
    ...(evidence.worstLoss ? missesOf(evidence.worstLoss) : []),
  ]);

  const work = examiner.allow(shares.climb);
  const isDone = (): boolean => work.spent || best.size >= PLAIN_TO_SEE * settings.d.toNumber();
  for (let round = 0; round < MOST_ROUNDS && !isDone(); round++) {
    // What an algorithm leaves out is often the long bottom of the list, so a longer bottom is tried first.
    const lists =
      round === 0
        ? [start, best].flatMap(({ list }) =>
            [2n, 10n, 1000n].map((times) => padded(list, least(affordable, times * lengthOf(list)))),
          )
        : Array.from({ length: AT_ONCE }, () => nearbyList(settings, best.list, affordable, examiner.random));
    const found = await work.tryLists(lists, missesOf, { counts: () => false });
    best = largest([best, ...found.flatMap((misses) => misses ?? [])]);
  }
  if (best.size < FAR_LARGER * start.size) return {};
  const wanted = Math.max(KEPT * best.size, FAR_LARGER * start.size);
  return { clearest: await simplified(known, examiner.allow(shares.simplify), best, wanted) };
}

const largest = (misses: readonly Miss[]): Miss => misses.reduce((a, b) => (b.size > a.size ? b : a));

/** Gives null unless the run's answer is wrong for this list. */
function missOn(attempt: Attempt, list: Stretches): Miss | null {
  const { settings } = attempt.match;
  const { answer } = attempt.run;
  if (answer === null || !failsOn(attempt, list)) return null;
  const factor = factorBetween(totalOf(settings, list), estimateOf(settings, answer));
  return { list, answer, factor, size: factor?.toNumber() ?? Number.POSITIVE_INFINITY };
}

/** The lightest and the heaviest list with the same replies get the same answer, so they need no run of their own. */
function missesOf(attempt: Attempt): Miss[] {
  if (attempt.outcome !== "lost") return [];
  return [listOf(attempt), ...extremesOf(attempt)].flatMap((list) => missOn(attempt, list) ?? []);
}

/** Gives the plainest list found whose miss is at least `wanted`. Null if the miss does not bear being played. */
async function simplified(known: Known, work: Work, start: Miss, wanted: number): Promise<Miss | null> {
  const confirmed = async (list: Stretches): Promise<Miss | null> => {
    const miss = admit(known, list) === list ? missOn(await work.onList(list), list) : null;
    return miss && miss.size >= wanted ? miss : null;
  };
  function* candidates(list: Stretches): Generator<Stretches> {
    for (const other of plainer(known.settings, list)) if (complexity(other) < complexity(list)) yield other;
    for (let size = 1n; size < lengthOf(list); size *= 10n) yield* shortened(list, size);
  }
  const improve = async ({ list }: Miss): Promise<Miss | null> => {
    for (const other of candidates(list)) {
      if (work.spent) break;
      const miss = await confirmed(other);
      if (miss) return miss;
    }
    return null;
  };
  let best = await confirmed(start.list);
  for (let better = best; better; better = await improve(better)) best = better;
  return best;
}
