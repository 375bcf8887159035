// Foresees that a sum would pass the limit on queries, so that it is refused at once and not after the work.

import { type AlgorithmName, algorithmEntry } from "../catalog.js";
import { activateList } from "../game/active-adversary.js";
import { byPosition } from "../game/envelope.js";
import { Game, QUERY_LIMIT } from "../game/game.js";
import { envelopeOf } from "../game/problems/rules.js";
import { SeededRandom } from "../game/random.js";
import { estimatedRungs } from "../game/rank-ladder.js";
import { runBuiltIn } from "../game/run-in-place.js";
import { bitsOf, MOST_BITS } from "../game/size.js";
import type { Settings, Transcript } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";

type Read = (position: bigint) => Exact;

/** The queries of a short run of `bracket`, which finds the parts of the list that matter to its sum. */
const SURVEY = 1000;

/** The most queries that fit in the limits, if each holds this many bits. */
const limitFor = (bits: number): number => Math.min(QUERY_LIMIT, Math.floor(MOST_BITS / bits));

/** The limit on queries, if the method is bound to pass it. Null where it may finish. */
export function limitOutOfReach(method: AlgorithmName, settings: Settings, read: Read): number | null {
  const { n, d, budget = Infinity } = settings;
  if (method === "scan") return n > QUERY_LIMIT ? QUERY_LIMIT : null;
  // The ladder of `coreset` settles any list, so a sum is not hopeless while that is within the limit.
  const rungs = estimatedRungs(n, d.mul(d));
  if (Math.min(rungs, budget) <= limitFor(bitsOf({ index: n, value: read(n) }))) return null;

  const game = new Game(activateList(read), { ...settings, budget: SURVEY });
  const survey = byPosition(runBuiltIn(algorithmEntry("bracket").run, game).queries);
  const limit = limitFor(Math.min(...survey.map(bitsOf)));
  // Whatever the list holds, `coreset` reads the whole ladder, and `two-pass` reads over half as much.
  if (rungs > limit * (method === "coreset" ? 1.1 : method === "two-pass" ? 2 : Infinity)) return limit;
  return survey.length === SURVEY && budget > limit && leavesTooMuchOpen(settings, survey, read, limit)
    ? limit
    : null;
}

/**
 * Whether any `limit` queries must leave the range of the sum too wide. Cut the gaps of the survey into
 * 2·limit cells in all. Half of the cells then hold no query, and each of those widens the range by its length
 * times the rise across it. One random cell of each gap stands for the rest. A list of a few large steps is
 * flat across nearly every cell, so it is not refused.
 */
function leavesTooMuchOpen(settings: Settings, survey: Transcript, read: Read, limit: number): boolean {
  const cells = BigInt(Math.ceil((2 * limit) / (survey.length - 1)));
  const { random } = new SeededRandom(0);
  const widenings = survey.slice(1).map(({ index: end }, at) => {
    const start = survey[at]!.index;
    const cell = BigInt(Math.floor(random() * Number(cells)));
    const edge = (count: bigint): bigint => start + ((end - start) * count) / cells;
    const [from, to] = [edge(cell), edge(cell + 1n)];
    return to - from > 1n
      ? read(to)
          .sub(read(from))
          .mul(to - from - 1n)
      : Exact.ZERO;
  });
  const smallerHalf = widenings.sort((a, b) => a.compare(b)).slice(0, widenings.length >> 1);
  const width = smallerHalf.reduce((sum, widening) => sum.add(widening)).mul(cells);
  const { d } = settings;
  return width.gt(envelopeOf(settings, survey).high!.mul(d.mul(d).sub(1n)));
}
