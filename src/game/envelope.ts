// Among the lists that agree with a transcript, the lightest gives each unread position the nearest value
// read to its left, and the heaviest the nearest value read to its right. Every other lies between them.
import { Exact } from "../exact/exact.js";
import { reach } from "./problem.js";
import { append, type Run, type Runs, sumOf } from "./runs.js";
import type { Query, Settings, Transcript } from "./types.js";

/** The least and greatest measure of a list that agrees with the transcript; null where unbounded. */
export interface Envelope {
  readonly low: Exact | null;
  readonly high: Exact | null;
}

export function byPosition(queries: Transcript): Query[] {
  return queries.toSorted((a, b) => (a.index < b.index ? -1 : 1));
}

/** The least value an entry before the first one read may have; null if there is no least. */
export function bottomOf({ problem, min }: Settings): Exact | null {
  return problem === "signed-sum" ? null : (min ?? Exact.ZERO);
}

/** The greatest value an entry after the last one read may have; null if there is no greatest. */
export function topOf({ ratio, max }: Settings, sorted: Transcript): Exact | null {
  if (ratio === undefined) return max ?? null;
  return sorted.find(({ value }) => value.sign() > 0)?.value.mul(ratio) ?? null;
}

/** Takes the queries sorted by position. */
export function envelopeOf(settings: Settings, sorted: Transcript): Envelope {
  const { n, problem, threshold } = settings;
  if (problem === "region") {
    const firstIn = sorted.find(({ value }) => value.ge(threshold))?.index ?? n + 1n;
    const lastOut = sorted.findLast(({ value }) => value.lt(threshold))?.index ?? 0n;
    return { low: Exact.of(n + 1n - firstIn), high: Exact.of(n - lastOut) };
  }
  let read = Exact.ZERO;
  let low: Exact | null = Exact.ZERO;
  let high = Exact.ZERO;
  let left = bottomOf(settings);
  let next = 1n;
  for (const { index, value } of sorted) {
    if (index !== next) {
      low = left ? (low?.add(left.mul(index - next)) ?? null) : null;
      high = high.add(value.mul(index - next));
    }
    read = read.add(value);
    left = value;
    next = index + 1n;
  }
  const unread = n + 1n - next;
  const top = unread === 0n ? Exact.ZERO : topOf(settings, sorted);
  return {
    low: left ? (low?.add(left.mul(unread)).add(read) ?? null) : null,
    high: top && high.add(top.mul(unread)).add(read),
  };
}

/** The lightest and the heaviest list. An unbounded end gets a value that puts it well out of reach. */
export function extremeLists(settings: Settings, sorted: Transcript): [Runs, Runs] {
  const { n, problem, threshold } = settings;
  const [first, last] = [sorted[0], sorted.at(-1)];
  const head = (first?.index ?? n + 1n) - 1n;
  const tail = n - (last?.index ?? 0n);

  const lightest = (bottom: Exact): Runs => {
    const runs: Run[] = [];
    append(runs, head, bottom);
    for (const [at, { index, value }] of sorted.entries()) {
      append(runs, (sorted[at + 1]?.index ?? n + 1n) - index, value);
    }
    return runs;
  };
  const heaviest = (top: Exact): Runs => {
    const runs: Run[] = [];
    for (const [at, { index, value }] of sorted.entries()) {
      append(runs, index - (sorted[at - 1]?.index ?? 0n), value);
    }
    append(runs, tail, top);
    return runs;
  };
  if (problem === "region") return [lightest(Exact.ZERO), heaviest(threshold.max(last?.value ?? 0n))];

  /** A size for `count` free entries that outweighs the rest of their list, and twice the other's reach. */
  const outweighing = (count: bigint, rest: Runs, other: Exact, neighbour: Query | undefined): Exact => {
    const needed = other.abs().mul(reach(settings)).mul(2n).add(sumOf(rest).abs());
    return Exact.of(needed.div(count).floor() + 1n).max(neighbour?.value.abs() ?? 0n);
  };
  const { low, high } = envelopeOf(settings, sorted);
  const heavy = heaviest(
    high === null
      ? outweighing(tail, heaviest(Exact.ZERO), low ?? Exact.ZERO, last)
      : (topOf(settings, sorted) ?? Exact.ZERO),
  );
  const light = lightest(
    low === null
      ? outweighing(head, lightest(Exact.ZERO), high ?? Exact.ZERO, first).neg()
      : (bottomOf(settings) ?? Exact.ZERO),
  );
  return [light, heavy];
}
