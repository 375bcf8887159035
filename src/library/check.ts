import { type OptionNames, refuseUnknownOptions } from "../base/known-options.js";
import { withArena } from "../duel/arena.js";
import { runCheck } from "../lab/check/check.js";
import type { CheckOptions } from "../lab/check/plan.js";
import { type CheckResult, checkResult } from "../report/check/check-result.js";
import type { AlgorithmInput, ArrayAlgorithm } from "./duel.js";
import { ALGORITHM, SETTING } from "./option-names.js";

const OPTIONS: OptionNames<CheckOptions> = {
  ...SETTING,
  ...ALGORITHM,
  maxN: true,
  failureRate: true,
  maxQueries: true,
};

/** Every adversary, and a hunt for a small failing list. Only a wrong call rejects, with a UsageError. */
export function check(algorithm: AlgorithmInput, options?: CheckOptions): Promise<CheckResult>;
export function check(
  algorithm: ArrayAlgorithm,
  options: CheckOptions & { array: true },
): Promise<CheckResult>;
export async function check(
  algorithm: AlgorithmInput | ArrayAlgorithm,
  options: CheckOptions = {},
): Promise<CheckResult> {
  refuseUnknownOptions("check", options, OPTIONS);
  return withArena(options, async (arena) => checkResult(await runCheck(arena, algorithm, options)));
}
