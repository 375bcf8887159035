// A check as data: what --json prints, what the library returns, and a row of --csv.

import type { Certificate, CertificateStretch } from "../../certificate/format.js";
import { certify, certifyList } from "../../duel/certify.js";
import type { FailureRate } from "../../support/failure-rate.js";
import { type MistakeName, mistakeName } from "../../support/messages/mistakes.js";
import { type Refusal, refusalWords } from "../../support/messages/refusals.js";
import { TERMINAL } from "../../support/messages/wording.js";
import { oneLine } from "../../support/plain-text.js";
import type { Checked } from "../check.js";
import type { Clearest, GauntletRow, Ground } from "../findings.js";
import { checkReport } from "./check-report.js";
import { checkHeadline, outcomeWords } from "./check-words.js";
import { costliestRow } from "./pass-words.js";
import { repeatCommand } from "./reproduce.js";

export interface CheckResult {
  algorithm: string;
  verdict: "passed" | "refuted" | "fault";
  /** Why it did not pass. */
  ground: Ground | null;
  /** The verdict in a sentence or two. */
  message: string;
  /** The cause of the failure, where an experiment singled one out. */
  mistake: MistakeName | null;
  /** The values of ε that were asked for. */
  epsilons: string[];
  /** For a pass: another ε, at which it was seen to be wrong. */
  failsAt: string | null;
  /** For a pass: each length at which all n + 1 lists with one step are covered. */
  steps: { n: string; runs: number }[];
  /** The most queries seen in a run that ended in an answer, and the list. */
  hardest: { queries: number; list: CertificateStretch[] } | null;
  /** The largest factor by which an answer was off, and the list. The factor is null if it is unbounded. */
  worst: { factor: string | null; list: CertificateStretch[] } | null;
  /** For a refutation: the largest miss found, where that is far larger than the one on `list`. */
  clearest: { factor: string | null; list: CertificateStretch[] } | null;
  /** Up to three lines of a function that every failing list near `list` runs, and few or none of the others. */
  lines: { file: string; line: number }[];
  /** For a pass: the lines of a function's own files that no list made it run. */
  unreached: { file: string; line: number }[];
  /** For a pass: called on `first` and then on `second` without being loaded again, it fails on `second`. */
  secondCall: { first: CertificateStretch[]; second: CertificateStretch[] } | null;
  randomized: boolean;
  /** The duel that shows why it did not pass. */
  counterexample: Certificate | null;
  /** The fixed list of that duel, as stretches. */
  list: CertificateStretch[] | null;
  /** The command that repeats that duel. */
  command: string | null;
  /** How often a randomised algorithm failed on the hardest list found. */
  failureRate: FailureRate | null;
  /** The largest n at which it met every adversary, and the most queries that it made there. */
  reached: { n: string; queries: number } | null;
  duels: GauntletRow[];
  /** All of this as the command prints it. */
  report: string;
}

const missOf = ({ factor, list }: Pick<Clearest, "factor" | "list">): CheckResult["worst"] => ({
  factor: factor?.toFraction() ?? null,
  list: certifyList(list),
});

export function checkResult(checked: Checked, voice = TERMINAL): CheckResult {
  const { algorithm, verdict, failure, randomized, rateSearch, gauntlet, hardest, oneStep, secondCall } =
    checked;
  const worst = failure ? failure.worst : checked.closest;
  const costliest = costliestRow(checked);
  return {
    algorithm: algorithm.name,
    verdict,
    ground: failure?.ground ?? null,
    message: [checkHeadline(checked), failure && outcomeWords(failure, voice)].filter(Boolean).join(" "),
    mistake: mistakeName(failure?.mistake ?? null),
    epsilons: checked.epsilons.map(String),
    failsAt: checked.elsewhere?.duel.settings.epsilon.toString() ?? null,
    steps: oneStep?.covered.map(({ n, runs }) => ({ n: String(n), runs })) ?? [],
    hardest: hardest && { queries: hardest.queries, list: certifyList(hardest.list) },
    worst: worst && missOf(worst),
    clearest: failure?.clearest ? missOf(failure.clearest) : null,
    lines: [...(failure?.lines?.lines ?? [])],
    unreached: [...checked.unreached],
    secondCall: secondCall && {
      first: certifyList(secondCall.first),
      second: certifyList(secondCall.second),
    },
    randomized,
    counterexample: failure && certify(failure.duel, voice),
    list: failure?.list ? certifyList(failure.list) : null,
    command: failure && repeatCommand(checked, failure),
    failureRate: rateSearch?.hardest.rate ?? null,
    reached: costliest ? { n: costliest.n, queries: costliest.queries } : null,
    duels: [...gauntlet.rows],
    report: checkReport(checked),
  };
}

/** A refusal on one line, for a row of a table. */
export const refusalInBrief = (refusal: Refusal): string =>
  oneLine(
    refusalWords(refusal)
      .split("\n")
      .map((line) => line.trim())
      .join(" "),
    600,
  );

/** The result for one of many files, when that file could not even be loaded. */
export function unloadedResult(algorithm: string, refusal: Refusal): CheckResult {
  const message = `FAULT: ${refusalInBrief(refusal)}`;
  const nothing = { counterexample: null, list: null, command: null, failureRate: null, reached: null };
  return {
    algorithm,
    verdict: "fault",
    ground: "fault",
    message,
    ...{ mistake: null, epsilons: [], failsAt: null, steps: [], hardest: null, worst: null },
    ...{ clearest: null, lines: [], unreached: [], secondCall: null },
    randomized: false,
    ...nothing,
    duels: [],
    report: `${message}\n`,
  };
}
