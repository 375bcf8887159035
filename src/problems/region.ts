// Where the entries of at least the threshold start. It is judged by sizes: a start s stands for the
// n − s + 1 positions from s on, which must hold all k such entries and be at most d·k.
import { heaviestList, lightestList, within } from "../core/envelope.js";
import { ladderLength } from "../core/rank-ladder.js";
import { countAtLeast } from "../core/runs.js";
import type { Settings } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { bitLength } from "../exact/integer.js";
import { showFactor, showNumber, showPosition } from "../exact/show.js";
import type { ProblemRules } from "./problem.js";

/** Turns a start into a size, and a size into a start. */
const fromEnd = ({ n }: Settings, value: Exact): Exact => Exact.of(n + 1n).sub(value);

const isStart = ({ n }: Settings, value: Exact): boolean =>
  value.isWhole() && value.ge(1n) && value.le(n + 1n);

/** The double just under a positive value, or the value itself where doubles do not reach. */
function doubleBelow(value: Exact): Exact {
  return Exact.tryFrom(value.toNumber() * (1 - Number.EPSILON / 2)) ?? value;
}

export const region = {
  options: ["threshold"],
  signed: false,
  widest: "region",
  growth: "loglog",
  measures: "count",
  measure: ({ threshold }, list) => Exact.of(countAtLeast(list, threshold)),
  weight: ({ threshold }, value) => (value.ge(threshold) ? Exact.ONE : Exact.ZERO),
  cutoff: ({ threshold }) => threshold,
  envelope({ n, threshold }, sorted) {
    const firstIn = sorted.find(({ value }) => value.ge(threshold))?.index ?? n + 1n;
    const lastOut = sorted.findLast(({ value }) => value.lt(threshold))?.index ?? 0n;
    return { low: Exact.of(n + 1n - firstIn), high: Exact.of(n - lastOut) };
  },
  extremeLists: ({ n, threshold }, sorted) => [
    lightestList(n, sorted, Exact.ZERO),
    heaviestList(n, sorted, threshold.max(sorted.at(-1)?.value ?? 0n)),
  ],
  claimOf: fromEnd,
  answerOf: fromEnd,
  rightRange: ({ d, n }, truth) => ({ from: truth, to: Exact.of(truth.mul(d).floor()).min(n) }),
  roundClaim: ({ from }) => Exact.of(from.floor()),
  reach: (d) => d,
  tolerant: false,
  flawInAnswer: (settings, answer) =>
    isStart(settings, answer)
      ? null
      : `The algorithm answered ${showNumber(answer, 17)}. A region's start is a whole position from 1 to n + 1, where n + 1 is the empty region.`,
  parameters: ["threshold"],
  fromArrayAnswer: (settings, index) =>
    isStart(settings, index.add(1n))
      ? index.add(1n)
      : `The function returned ${index}. For an array, a region's start is a whole index from 0 to the length, where the length is the empty region.`,
  words: {
    claim: "size",
    goal: "finds where the large entries start",
    prompt: "The region starts at position",
    task: ({ d, threshold }) =>
      `Find where the entries ≥ ${showNumber(threshold)} begin. The region named may be ${showFactor(d)} too long.`,
    answer: (settings, start, digits) =>
      `start at ${showPosition(start.floor(), settings.n)}, a region of size ${showNumber(fromEnd(settings, start), digits)}`,
    tooLow: "leaves some of them out",
    steps: "At those lengths, they are all the lists of the paper's Theorem 8.",
    slip: (settings, start, right) =>
      within(right, fromEnd(settings, start.add(1n)))
        ? "A start one place later would have been right: look for an off-by-one."
        : null,
  },
  samples: {
    // 1 becomes the threshold, so that `>` for `≥` shows.
    value: ({ threshold }, whole) => threshold.mul(whole),
    // Only which side of the threshold an entry is on should matter, so one under it is worth a try.
    tiny: ({ threshold }) => [Exact.ZERO, Exact.of(threshold.div(2n).floor()), threshold, threshold.mul(7n)],
    firstLevels: [0n, 1n],
    disguises({ threshold }) {
      const near = ["1e-7", "1e-3", "1e-12"].map((share) => threshold.sub(threshold.mul(share)));
      // Code in doubles must be able to tell each from the threshold.
      const lows = [...near, doubleBelow(threshold), Exact.of(threshold.ceil() - 1n)].filter(
        (low) => low.toNumber() < threshold.toNumber(),
      );
      return [
        ...lows.map((low) => (value: Exact) => (value.lt(threshold) ? low : value)),
        ...["1.0000001", "1e6"].map((times) => (value: Exact) => value.mul(value.lt(threshold) ? 1n : times)),
      ];
    },
  },
  players: { adversary: "region", reference: "fu-region", practical: "ladder-region" },
  bestNeed({ n, d }) {
    const rungs = ladderLength(n, d);
    return rungs === null
      ? { algorithm: "binary-search", queries: bitLength(n) }
      : { algorithm: "ladder-region", queries: bitLength(BigInt(rungs)) };
  },
} as const satisfies ProblemRules;
