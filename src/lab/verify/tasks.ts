// Everything that `verify` does with an adversary at hand, for the host to load in one piece.
export { bestTask } from "./best.js";
export { breachTask, escapeTask, probeTask } from "./confirm.js";
export { curveTask } from "./distribution/curve.js";
export { fewestTask } from "./fewest.js";
export { holdTask } from "./hold.js";
