// The tasks of `verify` that call an adversary directly, gathered so that the host loads them as one module.
export { bestBuiltInTask } from "./best-built-in.js";
export { comparedTask, proofTask } from "./compared.js";
export { breachTask, probeTask, winTask } from "./confirm.js";
export { curveTask, theoryTask } from "./distribution/curve.js";
export { departureTask, fewestTask, pointTask } from "./fewest/fewest.js";
export { underBoundTask, wallTask } from "./under-bound/under-bound.js";
