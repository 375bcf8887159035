// Against a fixed list, the best algorithm is one written for that very list. Where the list is too long to
// search whole, this searches among a sample of its positions, which finds false claims that no general
// strategy gets under. What it finds is only a lead: the referee judges the positions.
import { byPosition } from "../../core/envelope.js";
import { rankLadder } from "../../core/rank-ladder.js";
import type { Query, Settings } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { bitLength, isqrt, keyOf } from "../../exact/integer.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { rulesOf } from "../../problems/rules.js";
import { survey } from "../sweep/survey.js";
import { type Ceiling, type Choice, cheapestReads } from "./cheapest-reads.js";
import { SEARCHED } from "./fewest.js";
import { fewestAmong } from "./fewest-fixed.js";
import { asking, playOut } from "./plays.js";

/** The largest budget for which a sum's sample is searched in exact arithmetic. */
const LARGEST_EXACT = 256;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [512, 100_000];
const SAMPLES_PER_QUERY = 16;
/** A thorough search adds about this many ranks to the sample: each of the first, and then ever fewer. */
const LADDER_RANKS = 30_000;
/** Refining stops after this many reads in all. */
const REFINING_READS = 150_000;
/** Each read is moved by up to this many steps either way, and a step halves down to 2^−FINEST of a gap. */
const [MOVES, FINEST] = [2, 24n];

/** Reads the list at these ranks, and gives the entries from X[n] down. */
type Reader = (ranks: readonly bigint[]) => Query[];

/** At most `budget` positions that are likeliest to escape; null if there are none to offer. */
export function informedPositions(
  adversary: ActiveAdversary,
  settings: Settings,
  budget: number,
  thorough: boolean,
): bigint[] | null {
  if (!adversary.fixed || budget === 0) return null;
  const { n } = settings;
  const { measures, signed } = rulesOf(settings);
  const isSmall = budget <= LARGEST_EXACT || measures === "count";
  const exactly = isSmall && n > SEARCHED.fixed;
  const fitsDoubles = measures !== "count" && !signed && bitLength(n) < 1000 && 2 * budget <= MOST_SAMPLES;
  const inDoubles = fitsDoubles && (thorough || !isSmall);
  if (!exactly && !inDoubles) return null;

  const samples = Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, SAMPLES_PER_QUERY * budget));
  const { queries } = playOut(adversary, settings, (game) => {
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

function readerOf(adversary: ActiveAdversary, settings: Settings): Reader {
  const { n } = settings;
  return (ranks) => {
    const wanted = new Map(
      ranks.filter((rank) => rank >= 1n && rank <= n).map((rank) => [keyOf(rank), rank]),
    );
    const positions = Array.from(wanted.values(), (rank) => n + 1n - rank);
    return byPosition(playOut(adversary, settings, asking(positions)).queries).reverse();
  };
}

function searchThoroughly(
  read: Reader,
  settings: Settings,
  sample: readonly Query[],
  budget: number,
): Choice | null {
  const { n, ratio, max } = settings;
  const rankOf = ({ index }: Query): bigint => n + 1n - index;
  const growth = Exact.of(BigInt(LADDER_RANKS + Math.ceil(bitLength(n) / 2)), BigInt(LADDER_RANKS));
  const lastPositive = lastPositiveRank(read, n);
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

/** X[n] must be positive. */
function lastPositiveRank(read: Reader, n: bigint): bigint {
  let [positive, zero] = [1n, n + 1n];
  while (zero - positive > 1n) {
    const middle = zero > 4n * positive ? isqrt(positive * zero) : (positive + zero) / 2n;
    if (read([middle])[0]!.value.sign() > 0) positive = middle;
    else zero = middle;
  }
  return positive;
}

/** Chooses again among the ranks close to those chosen, in ever smaller steps, until the reads escape. */
function refined(
  read: Reader,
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
