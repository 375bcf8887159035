// The region problem takes exactly ⌈log₂ K⌉ queries; `ladder-region` needs no more.
//
// Cut the counts 0..n into K classes that start at a₀ = 0, a_(j+1) = ⌊d·a_j⌋ + 1. No answer serves two
// starts, since each is more than d times the one before. The list is zeros, then a_j ones, for some j.
// Invariant: the starts `from`..`to` all agree with every reply, and after q queries K/2^q or more are left.
// The ones are also the sum, so the same play bounds `sum`, with d² for d.
import { Exact, rankLadder, reach, replayer, showNumber } from "../src/game/kit.js";
import type { BuiltInAdversary } from "../src/game/picture.js";

export interface Starts {
  readonly from: number;
  readonly to: number;
}

const sizeOf = ({ from, to }: Starts): number => to - from + 1;

export const halving: BuiltInAdversary<Starts> = (settings) => {
  const { n, threshold: one } = settings;
  const starts = [0n].concat(rankLadder(n, reach(settings)));
  const start: Starts = { from: 0, to: starts.length - 1 };

  /** The starts for which this position holds a zero, and those for which it holds a one. */
  const split = ({ from, to }: Starts, position: bigint): [Starts, Starts] => {
    let [low, high] = [from, to + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! > n - position) high = middle;
      else low = middle + 1;
    }
    return [
      { from, to: low - 1 },
      { from: low, to },
    ];
  };

  // Keeping the larger part keeps at least half.
  const reply = (state: Starts, position: bigint): [Exact, Starts] => {
    const [zeros, ones] = split(state, position);
    return sizeOf(zeros) >= sizeOf(ones) ? [Exact.ZERO, zeros] : [one, ones];
  };
  const stateAfter = replayer(start, (state, position) => reply(state, position)[1]);

  const withOnes = (count: bigint) => [
    { length: n - count, first: 0n },
    { length: count, first: one },
  ];

  return {
    bound: 32 - Math.clz32(starts.length - 1),
    peak: one.ceil(),
    start,
    reply,

    pair(transcript) {
      const { from, to } = stateAfter(transcript);
      return [withOnes(starts[from]!), withOnes(starts[to]!)];
    },

    explain(transcript, k) {
      const { index } = transcript[k - 1]!;
      const before = stateAfter(transcript, k - 1);
      const [zeros, ones] = split(before, index).map((part) => showNumber(sizeOf(part)));
      const [value, after] = reply(before, index);
      const left = sizeOf(after) === 1 ? "One class is left." : "No answer serves two of those left.";
      return `At rank ${showNumber(n - index + 1n)} a 0 would keep ${zeros} of the classes and a ${showNumber(one)} would keep ${ones}, so the reply is ${showNumber(value)}. ${left}`;
    },

    picture(transcript, k) {
      const { from, to } = stateAfter(transcript, k);
      return { kind: "halving", classes: starts.length, from, to, starts: [starts[from]!, starts[to]!] };
    },
  };
};
