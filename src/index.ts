// The public library. Whatever is exported here is kept working in every later release.
export type { SortedList } from "./approximate/entries.js";
export { approximateRegion, type RegionOptions } from "./approximate/region.js";
export {
  approximateSum,
  type SumOptions,
  type SumRange,
  type SumRangeOptions,
  sumRange,
} from "./approximate/sum.js";
export { UsageError } from "./base/errors.js";
export type { Audit } from "./certificate/audit.js";
export type { Cause, Certificate, Verdict } from "./certificate/format.js";
export type { DuelOptions } from "./duel/set-up.js";
export type { Algorithm, AlgorithmParameters, List } from "./game/algorithm.js";
export {
  type AdaptiveAdversary,
  type Adversary,
  Exact,
  type ExactLike,
  type FixedAdversary,
  OutOfReach,
  type Problem,
  type Query,
  type RunLike,
  rankLadder,
  reach,
  replayer,
  type Settings,
  showNumber,
  showPosition,
  type Transcript,
} from "./game/kit.js";
export type { CheckOptions } from "./lab/check/plan.js";
export { audit } from "./library/audit.js";
export { adversaries, algorithms } from "./library/built-ins.js";
export { check } from "./library/check.js";
export { duel } from "./library/duel.js";
export { type Verification, type VerifyOptions, type VerifyResult, verify } from "./library/verify.js";
export type { CheckResult } from "./report/check/check-result.js";
