// For each problem, the built-in with the best guarantee on its queries. `check` measures cost against it.
import { ladderLength } from "../game/rank-ladder.js";
import type { Problem, Settings } from "../game/types.js";
import { log2Of } from "../support/exact/exact.js";
import { bitLength } from "../support/exact/integer.js";

/** A built-in algorithm that reads no more than `queries` entries of any list. */
export interface Need {
  readonly algorithm: string;
  readonly queries: number;
}

function sumNeed({ n, d, ratio, min, max }: Settings): Need {
  const rungs = ladderLength(n, d.mul(d));
  if (rungs === null) return { algorithm: "scan", queries: Number(n) };
  const spread = ratio ?? (min?.sign() === 1 ? max?.div(min) : undefined);
  const coreset = { algorithm: "coreset", queries: rungs };
  if (spread === undefined) return coreset;
  // `ladder` reads X[n], and bisects for the first positive entry. It then reads towards the top, until the
  // unread part is less than (d² − d)/R of the positive part, where R is the spread.
  const climb = Math.ceil(log2Of(spread.div(d.mul(d).sub(d))) / log2Of(d));
  const queries = 1 + bitLength(BigInt(2 * rungs)) + Math.max(0, climb);
  return queries < rungs ? { algorithm: "ladder", queries } : coreset;
}

function regionNeed({ n, d }: Settings): Need {
  const rungs = ladderLength(n, d);
  return rungs === null
    ? { algorithm: "binary-search", queries: bitLength(n) }
    : { algorithm: "ladder-region", queries: bitLength(BigInt(rungs)) };
}

const NEEDS: Record<Problem, (settings: Settings) => Need> = {
  sum: sumNeed,
  "signed-sum": ({ n }) => ({ algorithm: "scan", queries: Number(n) }),
  region: regionNeed,
};

export const bestNeed = (settings: Settings): Need => NEEDS[settings.problem](settings);
