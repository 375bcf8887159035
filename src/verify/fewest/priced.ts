// Bounds a long course without trying each number of reads. Charge a price λ for each read, and let P be the cheapest
// path with its charges. A winning path costs at most 0 without them, so it has at least P/λ reads.
//
// An unread box may hold any sorted values, so the proof gives the algorithm the best that it could find there.
// - The cost is linear in a read's rank, and linear in its value. So one read in a box does no better than at one of
//   the box's four corners. Two of those are stops already, and the other two are added.
// - Two or more reads in a box are given every entry of it, for the price of two.
// Near a best path the cost hardly changes with one read, so these gifts shrink with the square of a box's width.

import { reach } from "../../game/problems/rules.js";
import type { Settings } from "../../game/types.js";
import { Exact, log2Of } from "../../support/exact/exact.js";
import { bitLength, firstWhere, greatest } from "../../support/exact/integer.js";
import { type Course, inWholeNumbers, type Point, readsOn, slownessOf, stepCost } from "./course.js";
import type { Allowance } from "./search.js";

/** Values are rounded to whole numbers with so many bits to spare, and the proof allows for that rounding. */
const SPARE_BITS = 64;
const MOST_PASSES = 60;

interface Node extends Point {
  readonly earliest: number;
  /** Nodes of one chain are in order by rank and by value. A box's lower corner is not, so it is in a second chain. */
  readonly chain: 0 | 1;
  /** The cost of the step from the stop before, three nodes back, with all of the box between them known. */
  readonly acrossBox?: bigint;
}

function nodesOf(course: Course, points: readonly Point[], withBoxes: boolean): Node[] {
  const nodes: Node[] = [];
  const nodeOfStop: number[] = [];
  for (const [at, { x, near, far }] of points.entries()) {
    const [above, earliest] = [points[at - 1]!, nodeOfStop[course.earliest[at]!] ?? 0];
    const isOpen = withBoxes && course.stops[at]!.hasBox;
    if (isOpen) {
      nodes.push({ x: above.x, near, far, earliest, chain: 0, acrossBox: undefined });
      nodes.push({ x, near: above.near, far: above.far, earliest, chain: 1, acrossBox: undefined });
    }
    // Inside the box, each fall in value at rank r adds −(D − 1)·r times that fall, and r is below this stop's rank.
    const acrossBox = isOpen
      ? (above.x - x) * (far - (near * (course.stops[at]!.rank - 1n)) / course.stops[at]!.rank)
      : undefined;
    nodeOfStop.push(nodes.push({ x, near, far, earliest, chain: 0, acrossBox }) - 1);
  }
  return nodes;
}

/** For the nodes of one chain, the best node of one chain to come from. Each leader serves one unbroken range of them. */
class Leaders {
  private leaders: { readonly node: number; readonly from: number }[] = [];
  private current = 0;

  constructor(
    private readonly targets: readonly number[],
    private readonly through: (a: number, b: number) => bigint,
  ) {}

  clear(): void {
    [this.leaders, this.current] = [[], 0];
  }

  /** `next` is the first target that is still to be reached. */
  add(node: number, next: number): void {
    const { leaders, targets, through } = this;
    while (next < targets.length) {
      const rival = leaders.at(-1);
      if (!rival || leaders.length === this.current) return void leaders.push({ node, from: next });
      const start = Math.max(rival.from, next);
      const beats = (at: number): boolean => through(node, targets[at]!) <= through(rival.node, targets[at]!);
      if (beats(start)) {
        leaders.pop();
        continue;
      }
      // It usually takes over soon after its rival does, so the search gallops from there.
      let [failed, jump] = [start, 1];
      while (failed + jump < targets.length && !beats(failed + jump))
        [failed, jump] = [failed + jump, 2 * jump];
      const from =
        failed +
        1 +
        firstWhere(Math.min(jump, targets.length - failed) - 1, (ahead) => beats(failed + 1 + ahead));
      if (from < targets.length) leaders.push({ node, from });
      return;
    }
  }

  best(target: number): number | undefined {
    while ((this.leaders[this.current + 1]?.from ?? target + 1) <= target) this.current++;
    return this.leaders[this.current]?.node;
  }
}

/** The cheapest path with its charges. Its `cost` leaves them out. */
function cheapestPath(nodes: readonly Node[], price: bigint): { path: number[]; cost: bigint } {
  const [totals, before] = [[0n], [0]];
  const through = (a: number, b: number): bigint => totals[a]! + stepCost(nodes[a]!, nodes[b]!);
  const chains = [0, 1].map((chain) => {
    const targets = [...nodes.keys()].filter((at) => at > 0 && nodes[at]!.chain === chain);
    return { next: 0, from: [new Leaders(targets, through), new Leaders(targets, through)] };
  });
  const offer = (a: number): void => {
    for (const { next, from } of chains) from[nodes[a]!.chain]!.add(a, next);
  };
  offer(0);
  for (let b = 1; b < nodes.length; b++) {
    const { earliest, chain, acrossBox } = nodes[b]!;
    if (earliest > nodes[b - 1]!.earliest) {
      for (const { from } of chains) for (const leaders of from) leaders.clear();
      for (let a = earliest; a < b; a++) offer(a);
    }
    let [best, total] = [b - 3, acrossBox === undefined ? null : totals[b - 3]! + acrossBox];
    for (const leaders of chains[chain]!.from) {
      const a = leaders.best(chains[chain]!.next);
      const cost = a === undefined ? null : through(a, b);
      if (cost !== null && (total === null || cost < total)) [best, total] = [a!, cost];
    }
    totals.push(total! + price);
    before.push(best);
    chains[chain]!.next++;
    offer(b);
  }
  const path = [nodes.length - 1];
  while (path.at(-1)! > 0) path.push(before[path.at(-1)!]!);
  return { path: path.reverse(), cost: totals.at(-1)! - price * BigInt(path.length - 1) };
}

interface Found {
  readonly path: readonly number[];
  readonly reads: number;
  /** The path wins if this is at most 0. */
  readonly excess: bigint;
}

/** Searches the courses of one list. It remembers the last price, since a similar course needs a similar one. */
export class PricedSearch {
  private price: bigint | null = null;
  private readonly scale: Exact;

  /** `largest` is the greatest magnitude of an entry. */
  constructor(
    private readonly settings: Settings,
    largest: Exact,
  ) {
    const bits =
      bitLength(settings.n) + SPARE_BITS - (largest.sign() === 0 ? 0 : Math.floor(log2Of(largest)));
    this.scale = bits >= 0 ? Exact.of(1n << BigInt(bits)) : Exact.of(1n, 1n << BigInt(-bits));
  }

  /** Proves that no fewer reads win, whatever the boxes hold. It looks no further once it has reached `enough`. */
  atLeast(course: Course, enough: number, allowance: Allowance): number {
    return this.search(course, true, enough, allowance).atLeast;
  }

  /** Looks for a smallest winning set among the stops, of fewer than `enough` reads. The referee must judge it. */
  win(course: Course, enough: number, allowance: Allowance): bigint[] | null {
    const { short, long, crossing } = this.search(course, false, enough, allowance);
    if (!long) return null;
    if (!short || crossing >= long.reads) return readsOn(course, long.path);
    // Where many steps cost the same, no price gives the best length. So we follow the long path at first and the short
    // one afterwards. The switch costs nothing at a point where a step of the long path lies inside one of the short.
    const extra = crossing - short.reads;
    const join = short.path.findIndex((stop, at) => at > 0 && long.path[at + extra]! <= stop);
    return readsOn(course, [...long.path.slice(0, join + extra), ...short.path.slice(join)]);
  }

  /** Moves the price until a losing `short` path and a winning `long` one show where the cost crosses 0. */
  private search(course: Course, isProof: boolean, enough: number, allowance: Allowance) {
    const { points, limit } = inWholeNumbers(this.settings, course, this.scale);
    // Rounding the values moves U and L by less than n each.
    const { num, den } = reach(this.settings).reduced();
    const rounding = isProof ? (num + den) * this.settings.n : 0n;
    const nodes = nodesOf(course, points, isProof);
    let price = this.price ?? greatest(1n, (points[0]!.x - points.at(-1)!.x) * (num - den));
    let stride = this.price === null ? 1024n : 16n;
    let [short, long] = [null as Found | null, null as Found | null];
    let [atLeast, crossing] = [0, Number.POSITIVE_INFINITY];
    for (let pass = 0; pass < MOST_PASSES && atLeast < Math.min(enough, crossing); pass++) {
      allowance.spend(nodes.length * slownessOf(points));
      const { path, cost } = cheapestPath(nodes, price);
      const found = { path, reads: path.length - 2, excess: cost - limit - rounding };
      const proved = Math.min(nodes.length, found.reads + Number(Exact.of(found.excess, price).ceil()));
      if (proved >= atLeast) [atLeast, this.price] = [proved, price];
      if (found.excess > 0n) short = found;
      else long = found;
      if (short && long) {
        const [fall, more] = [short.excess - long.excess, BigInt(long.reads - short.reads)];
        crossing = short.reads + Number(Exact.of(short.excess * more, fall).ceil());
        if (fall / more === price || fall < more) break;
        price = fall / more;
      } else {
        crossing = long?.reads ?? crossing;
        // The factor is 1 + stride/1024, and it is squared at each pass, so that any price is soon reached.
        price = long
          ? (price * (1024n + stride)) / 1024n + 1n
          : greatest(1n, (price * 1024n) / (1024n + stride));
        stride = (1024n + stride) ** 2n / 1024n - 1024n;
        if (!long && this.price === 1n) break;
      }
    }
    return { atLeast, short, long, crossing };
  }
}
