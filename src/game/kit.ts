// All that a built-in adversary may import. The library exports these helpers, so that users' adversaries have them too.
// The exceptions are `rungCount`, which only saves memory, and the solver, which only `perfect` uses.

export { Exact, type ExactLike, log2Of } from "../support/exact/exact.js";
export { lastWhere } from "../support/exact/integer.js";
export { showEntry, showNumber, showPosition } from "../support/exact/show.js";
export { OutOfReach } from "../support/messages/errors.js";
export type {
  About,
  AdaptiveAdversary,
  Adversary,
  BuiltInAdversary,
  Distribution,
  FixedAdversary,
} from "./adversary.js";
export { replayer } from "./adversary.js";
export type { Picture, PictureRow, Span } from "./picture.js";
export { reach } from "./problems/rules.js";
export { envelope } from "./public-envelope.js";
export { randomBelow } from "./random.js";
export { rankLadder, rungCount } from "./rank-ladder.js";
export { bestPlay, bestReply, bestWholeReply, pastSolver } from "./solver/best-play.js";
export { TOP } from "./solver/question.js";
export type { StretchLike } from "./stretches.js";
export type { Problem, Query, Settings, Transcript } from "./types.js";
