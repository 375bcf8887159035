// Against a fixed list the order of the queries does not matter. A set of queries escapes when U − d²·L ≤ 0,
// where U and L are the greatest and least possible sums. That expression is a sum over the gaps between the
// positions read, so finding the smallest such set is a shortest-path problem.

import type { Settings, Transcript } from "../../core/types.js";
import { Exact } from "../../exact/exact.js";
import { bitLength, gcd } from "../../exact/integer.js";
import { isForced } from "../../game/referee.js";
import type { Measure } from "../../problems/problem.js";
import { bottomOf, envelopeOf, reach, rulesOf } from "../../problems/rules.js";
import { type Allowance, type Ends, type Graph, shortestChain, stepCost } from "./chains.js";

/** No fewer than `atLeast` queries escape. `sequence` escapes in that many, unless the search met its cap. */
export interface Fewest {
  readonly atLeast: number;
  readonly sequence: bigint[] | null;
}

/** The search's limit in steps, for numbers of up to 256 bits. Larger numbers get proportionally fewer. */
const WORK = 20_000_000;

/**
 * Finds the smallest subset of `reads` that escapes, trying subsets of up to `most` reads. `reads` must be
 * sorted by position.
 */
export function fewestAmong(settings: Settings, reads: Transcript, most = reads.length): Fewest {
  if (escapes(settings, [])) return { atLeast: 0, sequence: [] };
  const searches: Record<Measure, typeof fewestForSum> = { sum: fewestForSum, count: fewestForCount };
  return searches[rulesOf(settings).measures](settings, reads, most);
}

const escapes = (settings: Settings, chosen: Transcript): boolean =>
  !isForced(settings, envelopeOf(settings, chosen));

function fewestForCount(settings: Settings, reads: Transcript): Fewest {
  // Of the entries on each side of the threshold, the one nearest to it tells most.
  const inside = reads.find(({ value }) => value.ge(settings.threshold));
  const outside = reads.findLast(({ value }) => value.lt(settings.threshold));
  const edges = [outside, inside].filter((read) => read !== undefined);
  const chosen = [...edges.map((edge) => [edge]), edges].find((some) => escapes(settings, some));
  return { atLeast: chosen?.length ?? 3, sequence: chosen?.map(({ index }) => index) ?? null };
}

const commonDenominator = (values: readonly Exact[]): bigint =>
  values.reduce((multiple, { den }) => (multiple / gcd(multiple, den)) * den, 1n);

function fewestForSum(settings: Settings, reads: Transcript, most: number): Fewest {
  const { n, ratio, max } = settings;
  const bottom = bottomOf(settings);
  const values = [...reads.map(({ value }) => value), bottom ?? Exact.ZERO, max ?? Exact.ZERO];
  const scale = commonDenominator(values) * (ratio?.den ?? 1n);
  // A negative sum escapes when d²·U − L ≤ 0, so there the weights change places.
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

  // With a ratio, X[n] is at most the ratio times the least positive value read. That can make the query of
  // X[n] unnecessary, but saves no other, so the code below looks for a path one query shorter.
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
