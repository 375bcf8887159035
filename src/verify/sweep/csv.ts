import { Exact, roundDown } from "../../support/exact/exact.js";
import { type Columns, toCsv } from "../../support/files/csv.js";
import type { Sweep, SweepRow } from "./results.js";

/** A spreadsheet reads 11/10 as a date, so fractions are written as decimals, cut where they do not end. */
export function decimalCell(text: string | null): string | null {
  if (text === null) return null;
  const value = Exact.from(text);
  return value.toDecimal() ?? roundDown(value, 15).toString();
}

const COLUMNS: Columns<SweepRow> = {
  algorithm: (row) => row.algorithm,
  adversary: (row) => row.adversary,
  problem: (row) => row.problem,
  n: (row) => row.n,
  d: (row) => decimalCell(row.d),
  epsilon: (row) => decimalCell(row.epsilon),
  ratio: (row) => decimalCell(row.ratio),
  queries: (row) => row.queries,
  verdict: (row) => row.verdict,
  bound: (row) => row.bound,
  worstFactor: (row) => decimalCell(row.worstFactor),
  cause: (row) => row.cause,
  rounding: (row) => row.rounding,
  outsidePromise: (row) => row.outsidePromise,
};

const TRIAL_COLUMNS: Columns<SweepRow> = Object.fromEntries(
  (["trials", "failures", "rate", "low", "high", "unsettled", "meanQueries"] as const).map((field) => [
    field,
    (row: SweepRow) => row.trials?.[field] ?? null,
  ]),
);

const CLAIM_COLUMNS: Columns<SweepRow> = {
  claim: (row) => decimalCell(row.claim),
  aboveClaim: (row) => row.aboveClaim,
};

const GROWTH_COLUMNS: Columns<SweepRow> = { quotient: (row) => row.quotient };

export const sweepCsv = ({ rows, failureRate, claim, growth }: Sweep): string =>
  toCsv(
    {
      ...COLUMNS,
      ...(failureRate !== null && TRIAL_COLUMNS),
      ...(claim !== null && CLAIM_COLUMNS),
      ...(growth !== null && GROWTH_COLUMNS),
    },
    rows,
  );
