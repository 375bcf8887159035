// All that a built-in adversary may import. The package exports it, so users' adversaries can use it too.

export type { Envelope } from "../core/envelope.js";
export { rankLadder } from "../core/rank-ladder.js";
export type { RunLike } from "../core/runs.js";
export type { Problem, Query, Settings, Transcript } from "../core/types.js";
export { Exact, type ExactLike } from "../exact/exact.js";
export { log2Of } from "../exact/round.js";
export { showEntry, showNumber, showPosition } from "../exact/show.js";
export { OutOfReach } from "../messages/errors.js";
export { reach } from "../problems/rules.js";
export type {
  About,
  AdaptiveAdversary,
  Adversary,
  BuiltInAdversary,
  Distribution,
  FixedAdversary,
} from "./adversary.js";
export type { Picture, PictureRow, Span } from "./picture.js";
export { type EntryRead, type EnvelopeSettings, envelope } from "./public-envelope.js";
export { randomBelow } from "./random.js";
export { replayer } from "./replay.js";
