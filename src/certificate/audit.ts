// Works a certificate's verdict out again from its queries and answer. Nothing named in it is ever run.

import type { Verdict } from "../game/types.js";
import { Exact } from "../support/exact/exact.js";
import { showNumber } from "../support/exact/show.js";
import { auditList, auditQueries, extremes, type Reply } from "./audit-lists.js";
import type { Certificate } from "./format.js";
import {
  accepts,
  auditTerms,
  exactOrNull,
  hasWideTolerance,
  insist,
  Objection,
  passes,
  type Rules,
  shareAnAnswer,
} from "./rules.js";

export interface Audit {
  stands: boolean;
  /** The verdict that the certificate claims. */
  verdict: Verdict;
  /** Why it does not stand; null if it does. */
  reason: string | null;
  /** Present if the tolerance is wider than the default, which lets more answers pass. */
  wideTolerance?: true;
}

export function auditCertificate(certificate: Certificate): Audit {
  const { verdict } = certificate;
  const warning = hasWideTolerance(certificate) && ({ wideTolerance: true } as const);
  try {
    examine(certificate);
    return { stands: true, verdict, reason: null, ...warning };
  } catch (error) {
    if (error instanceof Objection) return { stands: false, verdict, reason: error.message, ...warning };
    throw error;
  }
}

function examine(certificate: Certificate): void {
  const rules = auditTerms(certificate);
  const replies = auditQueries(rules, certificate);
  const [low, high] = extremes(rules, replies, (value) => rules.problem.term(rules, value));
  const ends = low && high ? ([low, high] as const) : null;
  const answer = exactOrNull(certificate.answer);

  const verdict = verdictOf(rules, certificate, ends, answer);
  insist(
    verdict === certificate.verdict,
    `the queries and the answer give the verdict ${verdict}, not ${certificate.verdict}`,
  );
  insist(
    (verdict === "fault") === (certificate.cause !== null),
    "a fault must have a cause, and nothing else may",
  );
  auditWitness(rules, certificate, replies, answer);

  const worst = ends && answer && worstFactor(rules.problem.stated(rules, answer), ends);
  for (const [field, truth] of [
    ["low", low],
    ["high", high],
    ["worstFactor", worst],
  ] as const) {
    const claimed = exactOrNull(certificate[field]);
    insist(
      truth ? claimed?.eq(truth) : !claimed,
      () => `${field} should be ${truth ? showNumber(truth) : "null"}`,
    );
  }
  if (certificate.rounding) {
    insist(
      verdict !== "survived" && ends && answer,
      "it claims rounding where no answer lost on a bounded envelope",
    );
    const cancels = verdict === "wrong" && rules.problem.signed;
    const sizes = extremes(rules, replies, (value) => value.abs());
    const near = (end: Exact, at: number): boolean =>
      cancels
        ? accepts(rules, end, answer, Exact.ZERO, sizes[at]!.mul(rules.tolerance))
        : accepts(rules, end, answer, rules.tolerance);
    insist(ends.every(near), "it claims rounding, but the answer misses by more than the tolerance");
  }
}

function verdictOf(
  rules: Rules,
  certificate: Certificate,
  ends: readonly [Exact, Exact] | null,
  answer: Exact | null,
): Verdict {
  const forced = ends === null || !shareAnAnswer(rules, ...ends);
  if (answer === null) {
    const { cause, budget, queries } = certificate;
    if (cause !== null && cause !== "budget") return "fault";
    insist(queries.length === budget, "there is no answer, yet neither a fault nor the budget ended the run");
    return forced ? "forced" : "fault";
  }
  const objection = rules.problem.objection(rules, answer);
  insist(objection === null, () => objection!);
  if (forced) return "forced";
  return ends.every((end) => passes(rules, end, answer)) ? "survived" : "wrong";
}

function auditWitness(
  rules: Rules,
  certificate: Certificate,
  replies: readonly Reply[],
  answer: Exact | null,
): void {
  const { verdict, lists, witness } = certificate;
  const wanted = { forced: 2, wrong: 1, survived: 0, fault: 0 }[verdict];
  insist(
    lists.length === wanted,
    `the verdict ${verdict} takes ${wanted} witness lists, and there are ${lists.length}`,
  );
  insist((witness === null) === (wanted === 0), "the field witness does not match the lists");
  const [one, other] = lists.map((list, at) => auditList(rules, replies, list, `list ${at + 1}`));
  if (one && other) insist(!shareAnAnswer(rules, one, other), "one answer is right for both lists");
  else if (one && answer) insist(!passes(rules, one, answer), "the answer is right for the witness list");
}

function worstFactor(said: Exact, ends: readonly Exact[]): Exact | null {
  if (ends.some((end) => end.sign() !== said.sign())) return null;
  if (said.sign() === 0) return Exact.ONE;
  return ends.flatMap((end) => [said.div(end), end.div(said)]).reduce((a, b) => a.max(b));
}
