// The sum of a sorted list whose entries may be negative. It takes the same answers as `sum`.
import { Exact } from "../exact/exact.js";
import type { ProblemRules } from "./problem.js";
import { extremeSums, sum, sumEnvelope } from "./sum.js";

export const signedSum = {
  ...sum,
  options: [],
  signed: true,
  growth: "linear",
  envelope: (settings, sorted) => sumEnvelope(settings, sorted, null),
  extremeLists: (settings, sorted) => extremeSums(settings, sorted, null),
  samples: { ...sum.samples, tiny: () => [-7n, -1n, 0n, 1n, 6n].map((value) => Exact.of(value)) },
  players: { adversary: "blocks", reference: "scan", practical: "scan" },
  bestNeed: ({ n }) => ({ algorithm: "scan", queries: Number(n) }),
} as const satisfies ProblemRules;
