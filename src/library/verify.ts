import { type OptionNames, refuseUnknownOptions } from "../base/known-options.js";
import { type LimitOptions, withArena } from "../duel/arena.js";
import type { RivalOptions } from "../duel/set-up.js";
import type { VerifyOptions as GridOptions } from "../lab/verify/grid.js";
import type { Verification } from "../lab/verify/results.js";
import { SETTING } from "./option-names.js";

export type { Verification, VerifyResult } from "../lab/verify/results.js";

export interface VerifyOptions extends GridOptions, LimitOptions {}

const OPTIONS: OptionNames<VerifyOptions> = { ...SETTING, n: true, claim: true };

/**
 * Puts a lower bound to the test: that of a built-in, a path (run isolated) or a function (run in place),
 * or with no adversary, that of every built-in. A broken bound is a result; only a wrong call rejects.
 */
export async function verify(
  adversary?: RivalOptions["vs"],
  options: VerifyOptions = {},
): Promise<Verification> {
  refuseUnknownOptions("verify", options, OPTIONS);
  const { runVerify } = await import("../lab/verify/verify.js");
  return withArena(options, (arena) => runVerify(arena, adversary, options));
}
