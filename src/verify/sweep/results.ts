// What `sweep --json` prints. Exact numbers are strings, as in a certificate.

import { isAdversaryName } from "../../catalog.js";
import type { DuelRow } from "../../duel/row.js";
import type { Verdict } from "../../game/types.js";
import type { FailureRate } from "../../support/failure-rate.js";
import type { Growth } from "./growth.js";

export type Axis = "n" | "epsilon" | "ratio";

export interface TrialResults extends FailureRate {
  /**
   * The number of answers so close to the edge of the allowed error that they could not be marked right or
   * wrong. They are not counted as failures.
   */
  unsettled: number;
  meanQueries: number;
}

export interface SweepRow extends Omit<DuelRow, "verdict"> {
  epsilon: string;
  /** `undecided`: too many trials failed, but there were too few trials to refute it. */
  verdict: Verdict | "undecided";
  randomized: boolean;
  /** Whether the time, memory or query limit ended the run. */
  limited: boolean;
  /** A fault in words. */
  message: string | null;
  trials: TrialResults | null;
  /** The adversary is a distribution, so `bound` is for randomised algorithms too, and each trial has its own list. */
  distribution: boolean;
  /** The most queries that --claim allows here, with the fitted constant for a claim of growth; null without one. */
  claim: string | null;
  aboveClaim: boolean;
  /** The queries divided by the formula of a claim of growth; null without one. */
  quotient: number | null;
}

export interface CurveGrowth extends Growth {
  algorithm: string;
  adversary: string;
}

/** A point that was not played. */
export interface SkippedPoint {
  algorithm: string;
  adversary: string;
  /** The value on the sweep's axis. */
  at: string;
  reason: string;
}

export interface Sweep {
  over: Axis;
  /** The failure rate that is allowed; null without trials. */
  failureRate: number | null;
  /** The settings that all rows share and that a row does not hold; null where not given. */
  shared: { threshold: string | null; min: string | null; max: string | null; budget: number | null };
  /** The formula of --claim; null without one. */
  claim: string | null;
  /** One for each curve under a claim of growth; otherwise null. */
  growth: CurveGrowth[] | null;
  interrupted: boolean;
  rows: SweepRow[];
  skipped: SkippedPoint[];
  notes: string[];
}

/** Whether the algorithm lost by more than rounding error, on lists of a kind that it promises to handle. */
export const isRefuted = ({ verdict, rounding, outsidePromise }: SweepRow): boolean =>
  (verdict === "forced" || verdict === "wrong") && !rounding && !outsidePromise;

/** Only the bounds of the built-in adversaries are proved. Any other is what its author claims. */
export const isBoundClaimed = ({ adversary, bound }: SweepRow): boolean =>
  bound !== null && !isAdversaryName(adversary);

/**
 * Whether some answer was right after fewer queries than the adversary's bound. Trials and draws are marked
 * against one list, so they show no such thing.
 */
export const breaksBound = ({ bound, queries, verdict, trials, distribution }: SweepRow): boolean =>
  bound !== null &&
  BigInt(bound) > queries &&
  (verdict === "survived" || verdict === "wrong") &&
  trials === null &&
  !distribution;

/**
 * The overall result of a sweep. Hitting a time, memory or query limit is not a fault if the algorithm
 * finished at another point of the same curve: it only shows where the algorithm gets too expensive.
 * A claim of growth that could not be tested is no pass.
 */
export function outcomeOf({ rows, growth }: Sweep): "passed" | "refuted" | "fault" | "untested" {
  if (rows.some((row) => isRefuted(row) || row.aboveClaim)) return "refuted";
  if (growth?.some(({ drifts }) => drifts)) return "refuted";
  const finishedElsewhere = ({ algorithm, adversary }: SweepRow): boolean =>
    rows.some((row) => row.algorithm === algorithm && row.adversary === adversary && row.verdict !== "fault");
  const brokeDown = (row: SweepRow): boolean =>
    row.verdict === "fault" && !(row.limited && finishedElsewhere(row));
  if (rows.some(brokeDown)) return "fault";
  return growth?.some(({ drifts }) => drifts === null) ? "untested" : "passed";
}
