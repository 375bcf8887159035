// What `sweep --json` prints. Exact numbers are strings, as in a certificate.

import type { DuelRow } from "../../duel/row.js";
import type { Verdict } from "../../game/types.js";
import type { FailureRate } from "../../support/failure-rate.js";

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
  /** The most queries that --claim allows here; null without one. */
  claim: string | null;
  aboveClaim: boolean;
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
  interrupted: boolean;
  rows: SweepRow[];
  skipped: SkippedPoint[];
  notes: string[];
}

/** Whether the algorithm lost by more than rounding error, on lists of a kind that it promises to handle. */
export const isRefuted = ({ verdict, rounding, outsidePromise }: SweepRow): boolean =>
  (verdict === "forced" || verdict === "wrong") && !rounding && !outsidePromise;

/**
 * The overall result of a sweep. Hitting a time, memory or query limit is not a fault if the algorithm
 * finished at another point of the same curve: it only shows where the algorithm gets too expensive.
 */
export function outcomeOf({ rows }: Sweep): "passed" | "refuted" | "fault" {
  if (rows.some((row) => isRefuted(row) || row.aboveClaim)) return "refuted";
  const finishedElsewhere = ({ algorithm, adversary }: SweepRow): boolean =>
    rows.some((row) => row.algorithm === algorithm && row.adversary === adversary && row.verdict !== "fault");
  const brokeDown = (row: SweepRow): boolean =>
    row.verdict === "fault" && !(row.limited && finishedElsewhere(row));
  return rows.some(brokeDown) ? "fault" : "passed";
}
