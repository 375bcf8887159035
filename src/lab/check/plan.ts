// What one check is asked to do, and how much work it may spend.
import { UsageError } from "../../base/errors.js";
import type { LimitOptions } from "../../duel/arena.js";
import type { AlgorithmOptions } from "../../duel/load.js";
import type { Contender } from "../../duel/players.js";
import type { Exact, ExactLike } from "../../exact/exact.js";
import { readCount, readNumber } from "../../exact/read-number.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { readSize, type SettingsOptions } from "../../game/settings.js";
import { readFailureRate } from "../failure-rate.js";

export interface CheckOptions extends Omit<SettingsOptions, "n">, AlgorithmOptions, LimitOptions {
  /** The longest list to try. 10^15 unless set. */
  readonly maxN?: ExactLike;
  /** How often a randomised algorithm may fail on any one list. 1/3 unless set. */
  readonly failureRate?: ExactLike;
  /** Makes cost count: a number, or a multiple such as "3x" of what the best built-in may need. */
  readonly maxQueries?: ExactLike;
}

export type QueryAllowance = { readonly times: Exact } | { readonly count: number };

export interface Plan {
  readonly maxN: bigint;
  readonly failureRate: number;
  readonly allowance: QueryAllowance | null;
}

export function readPlan({ maxN = 10n ** 15n, failureRate, maxQueries }: CheckOptions): Plan {
  return {
    maxN: readSize("--max-n", maxN),
    failureRate: readFailureRate(failureRate),
    allowance: maxQueries === undefined ? null : readAllowance(maxQueries),
  };
}

function readAllowance(given: ExactLike): QueryAllowance {
  const multiple = /^(.*)[x×]$/i.exec(String(given).trim())?.[1];
  if (multiple === undefined) return { count: readCount("--max-queries", given, 0) };
  const times = readNumber("--max-queries", multiple, "3x or 500");
  if (times.sign() <= 0)
    throw new UsageError("--max-queries must be a multiple above 0, such as 3x, or a number.");
  return { times };
}

/**
 * Work is counted in nominal microseconds and not by the clock, so that a check tries the same lists on
 * every machine. A program costs a process for each run and a round trip for each query.
 */
export interface Effort {
  readonly perRun: number;
  readonly perQuery: number;
  /** The work that each stage may do. */
  readonly perStage: number;
  /** Past this many queries a run is cut off, and larger lists are left alone. */
  readonly queryCap: number;
  /** The same for the one run that looks past that. */
  readonly lastCap: number;
}

export const effortFor = ({ code }: Contender): Effort =>
  code.kind === "program"
    ? { perRun: 25_000, perQuery: 60, perStage: 2_000_000, queryCap: 25_000, lastCap: 125_000 }
    : { perRun: 400, perQuery: 4, perStage: 800_000, queryCap: 120_000, lastCap: QUERY_LIMIT };
