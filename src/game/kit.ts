// All that a built-in adversary may import. The library exports these helpers, so that users' adversaries have them too.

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
export { rankLadder } from "./rank-ladder.js";
export type { StretchLike } from "./stretches.js";
export type { Problem, Query, Settings, Transcript } from "./types.js";
