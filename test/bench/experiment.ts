// The paper's experiment: x(i) = i and n = 10^7, against a plain loop over all n. `sumduel experiment` runs
// the same code.
import { countedSum, timeSums, type Way } from "../../src/verify/experiment/timing.js";
import type { Row } from "./measure.js";

const N = 1e7;
const WAYS = [0.1, 0.01, 0.001, 0.0001, 0.00001].flatMap((epsilon): Way[] => [
  { method: "fu", epsilon },
  { method: undefined, epsilon },
]);

/** A quick answer counts only if it is right. */
function requireRight(way: Way): void {
  const factor = countedSum(N, way).estimate / ((N * (N + 1)) / 2);
  if (!(Math.max(factor, 1 / factor) <= 1 + way.epsilon))
    throw new Error(`${JSON.stringify(way)} is off by ${factor}`);
}

export const experiment: Row = {
  name: "experiment",
  run() {
    const { loopMs, ms } = timeSums(N, WAYS);
    WAYS.forEach(requireRight);
    return WAYS.map(({ method, epsilon }, at) => {
      // The paper found its own algorithm slower than the loop at 1e-5, so it has no target there.
      const paperTarget = epsilon >= 0.0001 ? 1 : undefined;
      return {
        work: `${method ?? "grid (the default)"}, ε = ${epsilon}`,
        baseline: "a plain loop",
        unit: "ms",
        measured: ms[at]!,
        base: loopMs,
        atMost: method === "fu" ? paperTarget : 1 / 3,
      };
    });
  },
};
