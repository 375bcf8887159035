// The best algorithm against a fixed list is one written for that very list. So this strategy reads a sample of
// the list free of charge, and then queries the positions that suit it best. That breaks false claims which no
// general strategy can. It may miss a win, but it cannot invent one, because the referee judges its run.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import { byPosition } from "../../game/envelope.js";
import { rulesOf } from "../../game/problems/rules.js";
import { rankLadder } from "../../game/rank-ladder.js";
import type { Query, Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, keyOf, lastWhere } from "../../support/exact/integer.js";
import { SEARCHED } from "../fewest/fewest.js";
import { fewestAmong } from "../fewest/fixed.js";
import { asking, judgedRun } from "../runs.js";
import { survey } from "../sweep/survey.js";
import { type Ceiling, type Choice, cheapestReads } from "./cheapest-reads.js";

/** The largest budget for which a sum's sample is searched in exact arithmetic. */
const LARGEST_EXACT = 256;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [512, 100_000];
const SAMPLES_PER_QUERY = 16;
/** A thorough search adds about this many ranks to the sample. They are crowded near X[n], where reads matter most. */
const LADDER_RANKS = 30_000;
/** Refining stops after this many reads in all. */
const REFINING_READS = 150_000;
/** Refining moves each read by up to MOVES steps. The step is halved until it is 2^−FINEST of the gap beside it. */
const [MOVES, FINEST] = [2, 24n];

/** Reads the list at these ranks, and gives the entries from X[n] down. */
type RankReader = (ranks: readonly bigint[]) => Query[];

/** At most `budget` positions that are likeliest to win; null if there are none to offer. */
export function knownListPositions(
  adversary: ActiveAdversary,
  settings: Settings,
  budget: number,
  thorough: boolean,
): bigint[] | null {
  if (!adversary.fixed || budget === 0) return null;
  const { n } = settings;
  const { total, signed } = rulesOf(settings);
  const isSmall = budget <= LARGEST_EXACT || total === "count";
  const exactly = isSmall && n > SEARCHED.fixed;
  const fitsDoubles = total !== "count" && !signed && bitLength(n) < 1000 && 2 * budget <= MOST_SAMPLES;
  const inDoubles = fitsDoubles && (thorough || !isSmall);
  if (!exactly && !inDoubles) return null;

  const samples = Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, SAMPLES_PER_QUERY * budget));
  const { queries } = judgedRun(adversary, settings, (game) => {
    survey(game, () => game.queries.length >= samples);
    return undefined;
  });
  const sample = byPosition(queries);
  if (exactly) {
    // Using the ratio needs a search from every position, so that is left to the search in doubles.
    const { sequence } = fewestAmong({ ...settings, ratio: undefined }, sample, budget);
    if (sequence && sequence.length <= budget) return sequence;
  }
  if (!inDoubles || sample.at(-1)!.value.sign() <= 0) return null;
  const choice = thorough
    ? searchThoroughly(readerOf(adversary, settings), settings, sample, budget)
    : cheapestReads(settings, sample.toReversed(), budget, null);
  return choice?.reads.map(({ index }) => index) ?? null;
}

function readerOf(adversary: ActiveAdversary, settings: Settings): RankReader {
  const { n } = settings;
  return (ranks) => {
    const wanted = new Map(
      ranks.filter((rank) => rank >= 1n && rank <= n).map((rank) => [keyOf(rank), rank]),
    );
    const positions = Array.from(wanted.values(), (rank) => n + 1n - rank);
    return byPosition(judgedRun(adversary, settings, asking(positions)).queries).reverse();
  };
}

function searchThoroughly(
  read: RankReader,
  settings: Settings,
  sample: readonly Query[],
  budget: number,
): Choice | null {
  const { n, ratio, max } = settings;
  const rankOf = ({ index }: Query): bigint => n + 1n - index;
  const growth = Exact.of(BigInt(LADDER_RANKS + Math.ceil(bitLength(n) / 2)), BigInt(LADDER_RANKS));
  const lastPositive = lastWhere(1n, n, (rank) => read([rank])[0]!.value.sign() > 0);
  const ladder = rankLadder(lastPositive, growth);
  const byRank = read([...sample.map(rankOf), ...ladder, lastPositive, lastPositive + 1n]);
  const under = (ceiling: Ceiling | null): Choice | null => {
    const first = cheapestReads(settings, byRank, budget, ceiling);
    return first && refined(read, settings, first, budget, ceiling);
  };

  const plain = under(max ? { value: max } : null);
  if (!ratio || plain === null || plain.excess <= 0) return plain;
  // The ratio limits X[n] through the least positive entry read. That is likely to be the least of all, or the
  // least that was just chosen.
  const anchors = [byRank, plain.reads].map((reads) => reads.findLast(({ value }) => value.sign() > 0)!);
  return anchors
    .flatMap(({ index, value }) => under({ value: value.mul(ratio), anchor: index }) ?? [])
    .reduce((best, next) => (next.excess < best.excess ? next : best), plain);
}

/** Chooses again among the ranks close to those chosen, in ever smaller steps, until the reads win. */
function refined(
  read: RankReader,
  settings: Settings,
  first: Choice,
  budget: number,
  ceiling: Ceiling | null,
): Choice {
  const offsets = Array.from({ length: 2 * MOVES + 1 }, (_, at) => BigInt(at - MOVES));
  let [best, reads] = [first, 0];
  for (let halvings = 3n; halvings <= FINEST && best.excess > 0 && reads < REFINING_READS; ) {
    const ranks = best.reads.map(({ index }) => settings.n + 1n - index);
    const near = ranks.flatMap((rank, at) => {
      const step = ((rank - (ranks[at - 1] ?? 0n)) >> halvings) + 1n;
      return offsets.map((offset) => rank + offset * step);
    });
    reads += near.length;
    const next = cheapestReads(settings, read([1n, ...near]), budget, ceiling);
    if (next && next.excess < best.excess) best = next;
    else halvings++;
  }
  return best;
}
