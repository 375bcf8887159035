import type { ProblemRules } from "./problem.js";
import { extremeSums, sum, sumEnvelope } from "./sum.js";

export const signedSum = {
  ...sum,
  options: [],
  signed: true,
  growth: "linear",
  envelope: (settings, sorted) => sumEnvelope(settings, sorted, null),
  extremeLists: (settings, sorted) => extremeSums(settings, sorted, null),
} as const satisfies ProblemRules;
