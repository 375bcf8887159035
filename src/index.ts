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
export {
  type GetMany,
  type SumRangeAsync,
  type SumRangeAsyncOptions,
  sumRangeAsync,
} from "./approximate/sum-async.js";
export type { Audit } from "./certificate/audit.js";
export type { Cause, Certificate, Verdict } from "./certificate/format.js";
export type { Algorithm, AlgorithmParameters, List } from "./game/algorithm.js";
export type { AlgorithmNote, NoteFunction } from "./game/algorithm-note.js";
export * from "./game/kit.js";
export type { Bounds } from "./lab/bounds/bounds.js";
export type { Verification, VerifyResult } from "./lab/verify/results.js";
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
export { UsageError } from "./messages/errors.js";
export type { CheckResult } from "./report/check/check-result.js";
