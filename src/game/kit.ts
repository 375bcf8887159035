// All that a built-in adversary may import. The package exports it, so a user's has the same to hand.
export { OutOfReach } from "../base/errors.js";
export { Exact, type ExactLike } from "../exact/exact.js";
export { showNumber, showPosition } from "../exact/show.js";
export type { AdaptiveAdversary, Adversary, FixedAdversary } from "./adversary.js";
export { reach } from "./problem.js";
export { rankLadder } from "./rank-ladder.js";
export { replayer } from "./replay.js";
export type { RunLike } from "./runs.js";
export type { Problem, Query, Settings, Transcript } from "./types.js";
