// A check as data: what --json prints, what the library returns, and a row of --csv.
import { oneLine } from "../../base/text.js";
import type { Certificate, CertificateRun } from "../../certificate/format.js";
import { certify, certifyList } from "../../duel/certify.js";
import type { Checked, Ground } from "../../lab/check/check.js";
import type { GauntletRow } from "../../lab/check/gauntlet.js";
import type { FailureRate } from "../../lab/failure-rate.js";
import { checkReport } from "./check-report.js";
import { checkHeadline, costliestRow, outcomeWords } from "./check-words.js";
import { repeatCommand } from "./reproduce.js";

export interface CheckResult {
  algorithm: string;
  verdict: "passed" | "refuted" | "fault";
  /** Why it did not pass. */
  ground: Ground | null;
  /** The verdict in a sentence or two. */
  message: string;
  randomized: boolean;
  /** The duel that shows why it did not pass. */
  counterexample: Certificate | null;
  /** The fixed list of that duel, as runs. */
  list: CertificateRun[] | null;
  /** The command that repeats that duel. */
  command: string | null;
  /** Of a randomised algorithm, on the hardest list found. */
  failureRate: FailureRate | null;
  /** The largest n at which it met every adversary, and the most queries that it made there. */
  reached: { n: string; queries: number } | null;
  duels: GauntletRow[];
  /** All of this as the command prints it. */
  report: string;
}

export function checkResult(checked: Checked): CheckResult {
  const { algorithm, verdict, failure, randomized, trials, gauntlet } = checked;
  const costliest = costliestRow(checked);
  return {
    algorithm: algorithm.name,
    verdict,
    ground: failure?.ground ?? null,
    message: [checkHeadline(checked), failure && outcomeWords(failure)].filter(Boolean).join(" "),
    randomized,
    counterexample: failure && certify(failure.duel),
    list: failure?.list ? certifyList(failure.list) : null,
    command: failure && repeatCommand(checked, failure),
    failureRate: trials?.hardest.rate ?? null,
    reached: costliest ? { n: costliest.n, queries: costliest.queries } : null,
    duels: gauntlet.rows,
    report: checkReport(checked),
  };
}

/** For one of many files, which could not even be loaded. */
export function unloadedResult(algorithm: string, reason: string): CheckResult {
  const message = `FAULT: ${oneLine(reason.replace(/\s+/g, " "), 600)}`;
  const nothing = { counterexample: null, list: null, command: null, failureRate: null, reached: null };
  return {
    algorithm,
    verdict: "fault",
    ground: "fault",
    message,
    randomized: false,
    ...nothing,
    duels: [],
    report: `${message}\n`,
  };
}
