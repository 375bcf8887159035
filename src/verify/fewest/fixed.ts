// Against a fixed list the order of the queries does not matter, so the search is for the smallest set that wins.
// Let U and L be the greatest and least sums that fit the reads. They win when U − d²·L is at most 0. That is a sum with
// one term for each gap between neighbouring reads, so the smallest winning set is a shortest path.

import type { Total } from "../../game/problems/problem.js";
import { bottomOf, envelopeOf, reach, rulesOf } from "../../game/problems/rules.js";
import { isForced } from "../../game/referee.js";
import type { Settings, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, gcd } from "../../support/exact/integer.js";
import { type Allowance, type Ends, type Graph, shortestChain, stepCost } from "./chains.js";

/** No fewer than `atLeast` queries win. `sequence` wins in that many, unless the search met its cap. */
export interface Fewest {
  readonly atLeast: number;
  readonly sequence: bigint[] | null;
}

/** The search's limit in steps, for numbers of up to 256 bits. Larger numbers get proportionally fewer. */
const WORK = 20_000_000;

/**
 * Finds the smallest subset of `reads` that wins, trying subsets of up to `most` reads. `reads` must be
 * sorted by position.
 */
export function fewestAmong(settings: Settings, reads: Transcript, most = reads.length): Fewest {
  if (wins(settings, [])) return { atLeast: 0, sequence: [] };
  const searches: Record<Total, typeof fewestForSum> = { sum: fewestForSum, count: fewestForCount };
  return searches[rulesOf(settings).total](settings, reads, most);
}

const wins = (settings: Settings, chosen: Transcript): boolean =>
  !isForced(settings, envelopeOf(settings, chosen));

function fewestForCount(settings: Settings, reads: Transcript): Fewest {
  // Of the entries on each side of the threshold, the one nearest to it tells most.
  const inside = reads.find(({ value }) => value.ge(settings.threshold));
  const outside = reads.findLast(({ value }) => value.lt(settings.threshold));
  const edges = [outside, inside].filter((read) => read !== undefined);
  const chosen = [...edges.map((edge) => [edge]), edges].find((some) => wins(settings, some));
  return { atLeast: chosen?.length ?? 3, sequence: chosen?.map(({ index }) => index) ?? null };
}

const commonDenominator = (values: readonly Exact[]): bigint =>
  values.reduce((multiple, { den }) => (multiple / gcd(multiple, den)) * den, 1n);

function fewestForSum(settings: Settings, reads: Transcript, most: number): Fewest {
  const { n, ratio, max } = settings;
  const bottom = bottomOf(settings);
  const values = [...reads.map(({ value }) => value), bottom ?? Exact.ZERO, max ?? Exact.ZERO];
  const scale = commonDenominator(values) * (ratio?.den ?? 1n);
  // A negative sum is settled when d²·U − L ≤ 0, so there the weights change places.
  const { num, den } = reach(settings).reduced();
  const [onHigh, onLow] = envelopeOf(settings, reads).low?.sign() === -1 ? [num, den] : [den, num];
  const weighed = (value: Exact, weight: bigint): bigint => value.mul(scale).floor() * weight;
  const graph: Graph = {
    positions: reads.map(({ index }) => index),
    up: reads.map(({ value }) => weighed(value, onHigh)),
    down: reads.map(({ value }) => weighed(value, onLow)),
  };
  const { positions, up, down } = graph;
  const last = reads.length - 1;
  const bits = Math.max(bitLength(up[0]!), bitLength(up[last]!)) * Math.ceil(bitLength(n) / 256);
  const allowance: Allowance = { left: WORK / Math.max(1, bits / 256) };

  const floor = weighed(bottom ?? Exact.ZERO, onLow);
  const head = (at: number): bigint => positions[at]! * up[at]! - (positions[at]! - 1n) * floor;
  /**
   * Builds the cost of ending a path at each index. `top` is the greatest value that X[n] can have if it is
   * not read. If `top` is undefined, X[n] is unbounded, so the path must end there.
   */
  const tailUnder = (top: Exact | undefined): Ends["tail"] => {
    const ceiling = top && weighed(top, onHigh);
    return (at) => {
      if (ceiling === undefined && positions[at] !== n) return null;
      const unread = n - positions[at]!;
      return unread * (ceiling ?? 0n) - (unread + 1n) * down[at]!;
    };
  };
  const found = (places: number[]): Fewest => ({
    atLeast: places.length,
    sequence: places.map((at) => positions[at]!).reverse(),
  });

  const ends = { from: 0, to: bottom ? last : 0, head, tail: tailUnder(max) };
  const { places, atLeast } = shortestChain(graph, ends, most, allowance);
  if (!ratio) return places ? found(places) : { atLeast, sequence: null };

  // Under a ratio, the least positive entry read puts a limit on X[n]. That can save the query of X[n] and no other,
  // so it is enough to look for a path that is one query shorter.
  const open = { atLeast: atLeast - 1, sequence: null };
  if (places === null) return open;
  const firstPositive = reads.findIndex(({ value }) => value.sign() > 0);
  const leads = firstPositive > 0 ? [[], [firstPositive - 1]] : [[]];
  for (let first = firstPositive; first >= 0 && first < last; first++) {
    const tail = tailUnder(reads[first]!.value.mul(ratio));
    for (const lead of leads) {
      const [zero] = lead;
      const start = zero === undefined ? head(first) : head(zero) + stepCost(graph, zero, first);
      const longest = places.length - 1 - lead.length;
      allowance.left -= reads.length;
      const chain = shortestChain(
        graph,
        { from: first, to: first, head: () => start, tail },
        longest,
        allowance,
      );
      if (chain.places) return found([...lead, ...chain.places]);
      if (allowance.left < 0) return open;
    }
  }
  return found(places);
}
