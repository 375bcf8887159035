// The sum of a sorted list with no negative entry, to within a factor d either way.

import { Exact, roundDown } from "../../support/exact/exact.js";
import { type Envelope, heaviestList, lightestList, topOf } from "../envelope.js";
import { type Stretches, sumOf } from "../stretches.js";
import type { Query, Settings, Transcript } from "../types.js";
import type { ProblemRules } from "./problem.js";

/** `bottom` is the least value that an entry may have; null if there is no least. */
function sumEnvelope(settings: Settings, sorted: Transcript, bottom: Exact | null): Envelope {
  let read = Exact.ZERO;
  let low: Exact | null = Exact.ZERO;
  let high = Exact.ZERO;
  let left = bottom;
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
  const unread = settings.n + 1n - next;
  const top = unread === 0n ? Exact.ZERO : topOf(settings, sorted);
  return {
    low: left ? (low?.add(left.mul(unread)).add(read) ?? null) : null,
    high: top && high.add(top.mul(unread)).add(read),
  };
}

function extremeSums(settings: Settings, sorted: Transcript, bottom: Exact | null): [Stretches, Stretches] {
  const { n, d } = settings;
  const [first, last] = [sorted[0], sorted.at(-1)];
  /** A size for `count` free entries that outweighs the rest of their list, and twice the other's reach. */
  const outweighing = (count: bigint, rest: Stretches, other: Exact | null, neighbour?: Query): Exact => {
    const needed = (other ?? Exact.ZERO).abs().mul(d.mul(d)).mul(2n).add(sumOf(rest).abs());
    return Exact.of(needed.div(count).floor() + 1n).max(neighbour?.value.abs() ?? 0n);
  };
  const { low, high } = sumEnvelope(settings, sorted, bottom);
  const top = high
    ? (topOf(settings, sorted) ?? Exact.ZERO)
    : outweighing(n - (last?.index ?? 0n), heaviestList(n, sorted, Exact.ZERO), low, last);
  const least = low
    ? (bottom ?? Exact.ZERO)
    : outweighing((first?.index ?? n + 1n) - 1n, lightestList(n, sorted, Exact.ZERO), high, first).neg();
  return [lightestList(n, sorted, least), heaviestList(n, sorted, top)];
}

const unchanged = (_: Settings, value: Exact): Exact => value;

export const sum = {
  options: ["ratio", "min", "max"],
  signed: false,
  widest: "signed-sum",
  growth: "log",
  total: "sum",
  totalOf: (_, list) => sumOf(list),
  weight: unchanged,
  cutoff: () => null,
  envelope: (settings, sorted) => sumEnvelope(settings, sorted, settings.min ?? Exact.ZERO),
  extremeLists: (settings, sorted) => extremeSums(settings, sorted, settings.min ?? Exact.ZERO),
  estimateOf: unchanged,
  answerOf: unchanged,
  rightRange({ d }, truth) {
    const [near, far] = [truth.div(d), truth.mul(d)];
    return truth.sign() < 0 ? { from: far, to: near } : { from: near, to: far };
  },
  roundEstimate: ({ from, to }) => roundDown(to, 6).max(from),
  reach: (d) => d.mul(d),
  tolerant: true,
  faultInAnswer: () => null,
  parameters: [],
  fromArrayAnswer: unchanged,
} as const satisfies ProblemRules;

export const signedSum = {
  ...sum,
  options: [],
  signed: true,
  growth: "linear",
  envelope: (settings, sorted) => sumEnvelope(settings, sorted, null),
  extremeLists: (settings, sorted) => extremeSums(settings, sorted, null),
} as const satisfies ProblemRules;
