import { OutOfReach } from "../../base/errors.js";
import type { AlgorithmName } from "../../catalog.js";
import { bitLength } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { reach } from "../../game/problem.js";
import { rankLadder } from "../../game/rank-ladder.js";
import type { Settings } from "../../game/types.js";
import type { QueryAllowance } from "./plan.js";

export interface Need {
  readonly algorithm: AlgorithmName;
  /** It reads no more than this on any list. */
  readonly queries: number;
}

/** The built-in with the best guarantee at these settings. */
export function bestNeed(settings: Settings): Need {
  const { problem, n, d, ratio, min, max } = settings;
  try {
    if (problem === "signed-sum") return { algorithm: "scan", queries: Number(n) };
    const rungs = rankLadder(n, reach(settings)).length;
    if (problem === "region") return { algorithm: "ladder-region", queries: bitLength(BigInt(rungs)) };
    const spread = ratio ?? (min?.sign() === 1 ? max?.div(min) : undefined);
    const coreset: Need = { algorithm: "coreset", queries: rungs };
    if (spread === undefined) return coreset;
    // X[n], the bisection, then rungs until the unread top is narrower than (d² − d)/R of the positive part.
    const climb = Math.ceil(log2Of(spread.div(d.mul(d).sub(d))) / log2Of(d));
    const queries = 1 + bitLength(BigInt(2 * rungs)) + Math.max(0, climb);
    return queries < rungs ? { algorithm: "ladder", queries } : coreset;
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error;
    return problem === "region"
      ? { algorithm: "binary-search", queries: bitLength(n) }
      : { algorithm: "scan", queries: Number(n) };
  }
}

export function allowedQueries(allowance: QueryAllowance, settings: Settings): number {
  if ("count" in allowance) return allowance.count;
  const { queries } = bestNeed(settings);
  return Number.isFinite(queries) ? Number(allowance.times.mul(queries).floor()) : queries;
}
