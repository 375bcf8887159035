// Where the entries of at least the threshold start. It is judged by sizes: a start s stands for the
// n − s + 1 positions from s on, which must hold all k such entries and be at most d·k.

import { Exact } from "../../support/exact/exact.js";
import { heaviestList, lightestList } from "../envelope.js";
import { countAtLeast } from "../stretches.js";
import type { Settings } from "../types.js";
import type { ProblemRules } from "./problem.js";

/** Turns a start into a size, and a size into a start. */
const fromEnd = ({ n }: Settings, value: Exact): Exact => Exact.of(n + 1n).sub(value);

const isStart = ({ n }: Settings, value: Exact): boolean =>
  value.isWhole() && value.ge(1n) && value.le(n + 1n);

export const region = {
  options: ["threshold"],
  signed: false,
  widest: "region",
  growth: "loglog",
  total: "count",
  totalOf: ({ threshold }, list) => Exact.of(countAtLeast(list, threshold)),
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
  estimateOf: fromEnd,
  answerOf: fromEnd,
  rightRange: ({ d, n }, truth) => ({ from: truth, to: Exact.of(truth.mul(d).floor()).min(n) }),
  roundEstimate: ({ from }) => Exact.of(from.floor()),
  reach: (d) => d,
  tolerant: false,
  faultInAnswer: (settings, answer) =>
    isStart(settings, answer) ? null : { kind: "answer-not-a-start", answer: String(answer) },
  parameters: ["threshold"],
  fromArrayAnswer: (settings, index) =>
    isStart(settings, index.add(1n)) ? index.add(1n) : { kind: "answer-not-an-index", answer: String(index) },
} as const satisfies ProblemRules;
