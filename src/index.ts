// The public library. It exports just the names that the user docs show.
export type { Audit } from "./certificate/audit.js";
export type { Certificate } from "./certificate/format.js";
export type { CheckResult } from "./check/report/check-result.js";
export type { About, AdaptiveAdversary, Adversary, Distribution, FixedAdversary } from "./game/adversary.js";
export type { Algorithm, AlgorithmNote, AlgorithmParameters, List, NoteFunction } from "./game/algorithm.js";
export type {
  ExactLike,
  Picture,
  PictureRow,
  Problem,
  Query,
  Settings,
  Span,
  StretchLike,
  Transcript,
} from "./game/kit.js";
export {
  Exact,
  envelope,
  lastWhere,
  log2Of,
  OutOfReach,
  randomBelow,
  rankLadder,
  reach,
  replayer,
  showEntry,
  showNumber,
  showPosition,
} from "./game/kit.js";
export type { Verdict } from "./game/types.js";
export {
  adversaries,
  algorithms,
  audit,
  type BoundsOptions,
  bounds,
  type CheckOptions,
  check,
  type DuelOptions,
  duel,
  type VerifyOptions,
  verify,
} from "./library/calls.js";
export { approximateRegion } from "./sum/region.js";
export { approximateSum, sumRange } from "./sum/sum.js";
export { sumRangeAsync } from "./sum/sum-async.js";
export { UsageError } from "./support/messages/errors.js";
export type { Bounds } from "./verify/bounds/bounds.js";
export type { Verification } from "./verify/report/words.js";
