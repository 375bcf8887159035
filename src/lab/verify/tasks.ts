// The tasks of `verify` that call an adversary directly, gathered so that the host loads them as one module.
export { bestTask } from "./best.js";
export { breachTask, escapeTask, probeTask } from "./confirm.js";
export { curveTask } from "./distribution/curve.js";
export { fewestTask } from "./fewest.js";
export { holdTask } from "./hold.js";
