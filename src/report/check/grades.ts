// Summarises the checks of many algorithms, one row each, as a table or as CSV.

import { oneLine, withCommas } from "../../base/text.js";
import { showSize } from "../../exact/show.js";
import { bullets, paragraphs, table } from "../../text/layout.js";
import { type Columns, toCsv } from "../csv.js";
import type { Grade } from "../grade/grade.js";
import type { CheckResult } from "./check-result.js";
import { refusalInBrief } from "./check-result.js";

export function gradesTable(grades: readonly Grade[], advice: string): string {
  const results = grades.map(({ result }) => result);
  const rows = results.map(({ algorithm, verdict, ground, counterexample, reached, mistake, failsAt }) => [
    oneLine(algorithm),
    verdict,
    mistake ??
      (ground === "fault"
        ? (counterexample?.cause ?? "not loaded")
        : (ground ?? (failsAt ? `but not at ε = ${failsAt}` : ""))),
    counterexample ? showSize(BigInt(counterexample.n)) : "",
    reached ? `${withCommas(reached.queries)} at n = ${showSize(BigInt(reached.n))}` : "",
  ]);
  const passed = results.filter(({ verdict }) => verdict === "passed").length;

  return paragraphs(
    table([["algorithm", "verdict", "why", "fails at n", "queries"], ...rows], "lllr"),
    bullets(grades.map(({ refusal }) => refusal && `Not loaded: ${refusalInBrief(refusal)}`)),
    [`${passed} of ${results.length} passed. A pass is evidence, not proof. ${advice}`.trimEnd()],
  );
}

const COLUMNS: Columns<CheckResult> = {
  algorithm: (row) => oneLine(row.algorithm, 1000),
  verdict: (row) => row.verdict,
  ground: (row) => row.ground,
  cause: (row) => row.counterexample?.cause,
  failingN: (row) => row.counterexample?.n,
  randomized: (row) => row.randomized,
  failureRate: (row) => row.failureRate?.rate,
  reachedN: (row) => row.reached?.n,
  queries: (row) => row.reached?.queries,
  message: (row) => row.message,
  command: (row) => row.command,
  mistake: (row) => row.mistake,
  failsAt: (row) => row.failsAt,
};

export const gradesCsv = (results: readonly CheckResult[]): string => toCsv(COLUMNS, results);
