// With failure rate δ, the region problem takes exactly ⌈log₂((1 − δ)·K)⌉ queries; `random-classes` needs no more.
//
// Draw one of `halving`'s K class starts uniformly, and play zeros followed by that many ones. No answer
// serves two starts. A tree of q queries has at most 2^q leaves, so it is right on at most 2^q/K of the draws.
// The number of ones is also the list's sum, so these draws give a bound for `sum` too, with d² in place of
// d.
import {
  type About,
  type BuiltInAdversary,
  Exact,
  randomBelow,
  replayer,
  type Settings,
  showNumber,
  type Transcript,
} from "../src/game/kit.js";
import { formulaBound as fewestRungs } from "./harmonic.js";
import { undecidedRow, withOnes } from "./region.js";
import { classStarts } from "./starts.js";

export const problem = ["region", "sum"] as const;
export const about: About = {
  summary: "zeros, then a random number of ones",
  source: "randomised",
  theorem:
    "To find where the large entries start, even an algorithm that flips coins needs a number of queries that grows like log log n.",
  story:
    "The list is zeros, then ones. The number of ones is drawn at random from candidates so far apart that each needs a different answer. A query has only two possible replies, so each one can at most double the chance of naming the right one.",
};

function boundAmong(K: bigint, failureRate: Exact): number {
  const leaves = Exact.ONE.sub(failureRate).mul(K);
  let bound = 0;
  while (leaves.gt(2 ** bound)) bound++;
  return bound;
}

export const formulaBound = (settings: Settings): number =>
  boundAmong(BigInt(fewestRungs(settings) + 1), settings.failureRate);

const classes: BuiltInAdversary = (settings) => {
  const { n, threshold, failureRate } = settings;
  const starts = classStarts(settings);
  const K = BigInt(starts.count);
  const success = (queries: number): Exact => Exact.of(1n << BigInt(Math.min(queries, 32)), K).min(1n);

  const countsAfter = replayer({ fewest: 0n, most: n }, ({ fewest, most }, position, value) => {
    const rank = n + 1n - position;
    // With --min, the zeros are replaced by that minimum, so any value above the minimum counts as a one.
    if (value.gt(settings.min ?? 0n)) return { fewest: rank > fewest ? rank : fewest, most };
    return { fewest, most: rank <= most ? rank - 1n : most };
  });

  /** The starts that agree with the first k replies. */
  const possible = (transcript: Transcript, k: number): bigint[] => {
    const { fewest, most } = countsAfter(transcript, k);
    return starts.all().filter((start) => start >= fewest && start <= most);
  };

  return {
    bound: boundAmong(K, failureRate),
    peak: threshold.ceil(),
    draw: (random) => withOnes(settings, starts.all()[Number(randomBelow(K, random))]!),
    success,

    explain(transcript, k) {
      const [before, after] = [k - 1, k].map((step) => possible(transcript, step).length) as [number, number];
      if (after === before)
        return "Every candidate that was still possible gives this reply, so it tells nothing new.";
      const left =
        after === 1
          ? "One candidate is left, so the answer is known."
          : `Each needs a different answer, so a guess now is right 1 time in ${showNumber(after)}.`;
      return `Of the ${showNumber(before)} candidates for the number of ones, this reply leaves ${showNumber(after)}. ${left}`;
    },

    picture(transcript, k) {
      const left = possible(transcript, k);
      return {
        caption: "one count, drawn before the first query",
        rows: [
          undecidedRow(n, left[0] ?? 0n, left.at(-1) ?? 0n),
          {
            label: "counts",
            text: `${showNumber(left.length)} of ${showNumber(K)} left, all equally likely`,
          },
        ],
      };
    },
  };
};

export default classes;
