// Finds the cheapest path of 1 position through a sorted list, then of 2, and so on. A step from position p to q costs
// (q − p)·(up[q] − down[p]), where `up` and `down` both rise with the position. With such costs, the best position to
// come from never moves left as q moves right. So each length takes n·log n steps, and not n².

export interface Graph {
  readonly positions: readonly bigint[];
  readonly up: readonly bigint[];
  readonly down: readonly bigint[];
}

/**
 * A path may begin at any index of the graph from `from` to `to`. `head` gives the cost of beginning at an
 * index, and `tail` the cost of ending at one.
 */
export interface Ends {
  readonly from: number;
  readonly to: number;
  head(at: number): bigint;
  /** Null where a path may not end. */
  tail(at: number): bigint | null;
}

/** The number of steps that the search may still take. The search subtracts from it as it works. */
export interface Allowance {
  left: number;
}

/**
 * `places` holds the graph indices of the path found. It is null if the search stopped without one, having
 * ruled out every path of fewer than `atLeast` indices.
 */
export interface Chain {
  readonly places: number[] | null;
  readonly atLeast: number;
}

export const stepCost = ({ positions, up, down }: Graph, from: number, to: number): bigint =>
  (positions[to]! - positions[from]!) * (up[to]! - down[from]!);

/** Finds the path with the fewest positions whose total cost is at most 0. It tries lengths up to `most`. */
export function shortestChain(graph: Graph, ends: Ends, most: number, allowance: Allowance): Chain {
  const last = graph.positions.length - 1;
  const trail: Int32Array[] = [];
  let { from, to } = ends;
  let costs = new Array<bigint>(last + 1).fill(0n);
  for (let at = from; at <= to; at++) costs[at] = ends.head(at);

  for (let length = 1; length <= most; length++) {
    for (let at = from; at <= to; at++) {
      const tail = ends.tail(at);
      if (tail === null || costs[at]! + tail > 0n) continue;
      const places = [at];
      for (const before of trail.toReversed()) places.push(before[places.at(-1)!]!);
      return { places: places.reverse(), atLeast: length };
    }
    if (from === last || length === most) break;
    if (allowance.left < 0) return { places: null, atLeast: length + 1 };

    const [next, before] = [new Array<bigint>(last + 1).fill(0n), new Int32Array(last + 1)];
    const fill = (low: number, high: number, earliest: number, latest: number): void => {
      if (low > high) return;
      const middle = (low + high) >> 1;
      const end = Math.min(latest, middle - 1);
      for (let at = earliest; at <= end; at++) {
        const cost = costs[at]! + stepCost(graph, at, middle);
        if (at > earliest && cost >= next[middle]!) continue;
        next[middle] = cost;
        before[middle] = at;
      }
      allowance.left -= end - earliest + 1;
      fill(low, middle - 1, earliest, before[middle]!);
      fill(middle + 1, high, before[middle]!, latest);
    };
    fill(from + 1, last, from, to);
    trail.push(before);
    [costs, from, to] = [next, from + 1, last];
  }
  return { places: null, atLeast: most + 1 };
}
