// The region problem takes exactly ⌈log₂ K⌉ queries; `ladder-region` needs no more.
//
// Cut the counts 0..n into K classes that start at a₀ = 0, a_(j+1) = ⌊d·a_j⌋ + 1. No answer serves two
// starts, since each is more than d times the one before. The list is zeros, then a_j ones, for some j.
// Invariant: the starts `from`..`to` all agree with every reply, and after q queries K/2^q or more are left.
// The number of ones is also the list's sum, so this adversary gives a bound for `sum` too, with d² in place
// of d.

import {
  type About,
  type BuiltInAdversary,
  Exact,
  replayer,
  type Settings,
  showNumber,
} from "../src/game/kit.js";
import { formulaBound as fewestRungs } from "./harmonic.js";
import { undecidedRow, withOnes } from "./region.js";
import { classStarts } from "./starts.js";

export const problem = ["region", "sum"] as const;
export const about: About = {
  summary: "keeps half the possible counts open",
  source: "improves Theorem 8",
  theorem:
    "To find where the large entries start, no algorithm beats a binary search over counts that are a factor of d apart.",
  story:
    "The list is zeros, then ones. The adversary keeps some candidates for the number of ones, so far apart that each needs a different answer. Every reply keeps at least half of them, so it takes a binary search to get down to one.",
};

export interface Starts {
  readonly from: number;
  readonly to: number;
}

const sizeOf = ({ from, to }: Starts): number => to - from + 1;

export const formulaBound = (settings: Settings): number => fewestRungs(settings).toString(2).length;

const halving: BuiltInAdversary<Starts> = (settings) => {
  const { n, threshold: one } = settings;
  const starts = classStarts(settings);
  const start: Starts = { from: 0, to: starts.count - 1 };

  /**
   * Splits the class starts still possible into those whose list has a zero at this position, and those whose
   * list has a one.
   */
  const split = ({ from, to }: Starts, position: bigint): [Starts, Starts] => {
    let [low, high] = [from, to + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts.all()[middle]! > n - position) high = middle;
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

  return {
    bound: 32 - Math.clz32(starts.count - 1),
    peak: one.ceil(),
    start,
    reply,

    pair(transcript) {
      const { from, to } = stateAfter(transcript);
      return [withOnes(settings, starts.all()[from]!), withOnes(settings, starts.all()[to]!)];
    },

    explain(transcript, k) {
      const { index } = transcript[k - 1]!;
      const before = stateAfter(transcript, k - 1);
      const [zeros, ones] = split(before, index).map((part) => showNumber(sizeOf(part)));
      const [value, after] = reply(before, index);
      const left = sizeOf(after) === 1 ? "One candidate is left." : "Each one left needs a different answer.";
      return `Of the ${showNumber(sizeOf(before))} candidates for the number of ones, the reply 0 would keep ${zeros}, and the reply ${showNumber(one)} would keep ${ones}. The adversary keeps as many as it can, so it says ${showNumber(value)}. ${left}`;
    },

    picture(transcript, k) {
      const { from, to } = stateAfter(transcript, k);
      const [fewest, most] = [starts.all()[from]!, starts.all()[to]!];
      const counts =
        from === to
          ? `the count is ${showNumber(most)}`
          : `from ${showNumber(fewest)} to ${showNumber(most)}`;
      return {
        caption: "each reply keeps at least half the candidates",
        rows: [
          undecidedRow(n, fewest, most),
          {
            label: "counts",
            text: `${showNumber(to - from + 1)} of ${showNumber(starts.count)} candidates left: ${counts}`,
          },
        ],
        difference: "No query fell in the stretch where L1 has zeros and L2 has ones.",
      };
    },
  };
};

export default halving;
