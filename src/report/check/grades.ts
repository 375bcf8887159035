// Many checks at a glance.
import { oneLine, withCommas } from "../../base/text.js";
import { showSize } from "../../exact/show.js";
import { toCsv } from "../csv.js";
import { paragraphs, table } from "../layout.js";
import type { CheckResult } from "./check-result.js";

export function gradesTable(results: readonly CheckResult[]): string {
  const rows = results.map(({ algorithm, verdict, ground, counterexample, reached }) => [
    oneLine(algorithm),
    verdict,
    ground === "fault" ? (counterexample?.cause ?? "not loaded") : (ground ?? ""),
    counterexample ? showSize(BigInt(counterexample.n)) : "",
    reached ? `${withCommas(reached.queries)} at n = ${showSize(BigInt(reached.n))}` : "",
  ]);
  const passed = results.filter(({ verdict }) => verdict === "passed").length;
  return paragraphs(table([["algorithm", "verdict", "why", "fails at n", "queries"], ...rows], "lllr", ""), [
    `${passed} of ${results.length} passed. A pass is evidence, not proof. Check one alone for its full report.`,
  ]);
}

export function gradesCsv(results: readonly CheckResult[]): string {
  return toCsv(
    [
      "algorithm",
      "verdict",
      "ground",
      "cause",
      "failingN",
      "randomized",
      "failureRate",
      "reachedN",
      "queries",
      "message",
      "command",
    ],
    results.map(
      ({
        algorithm,
        verdict,
        ground,
        counterexample,
        randomized,
        failureRate,
        reached,
        message,
        command,
      }) => [
        oneLine(algorithm, 1000),
        verdict,
        ground,
        counterexample?.cause ?? null,
        counterexample?.n ?? null,
        randomized,
        failureRate?.rate ?? null,
        reached?.n ?? null,
        reached?.queries ?? null,
        message,
        command,
      ],
    ),
  );
}
