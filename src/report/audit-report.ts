import { countQueries, oneLine } from "../base/text.js";
import type { Audit } from "../certificate/audit.js";
import type { Certificate, Verdict } from "../certificate/format.js";
import { settingsWords } from "../duel/duel-words.js";
import { termsOf } from "../duel/from-certificate.js";
import { showNumber } from "../exact/show.js";
import { paragraphs, wrap } from "../text/layout.js";
import type { Text } from "../text/line.js";

const PROVED: Record<Verdict, string> = {
  forced:
    "Both lists are sorted, have n entries, keep to any limits on their values, and give every reply. No answer is right for both.",
  wrong:
    "The list is sorted, has n entries, keeps to any limits on its values, and gives every reply. The answer is wrong for it.",
  survived: "The answer is right for every list that agrees with the queries.",
  fault:
    "Of a fault, only the queries can be checked: some sorted list agrees with them all. Its cause cannot be checked.",
};

export function auditReport(certificate: Certificate, audit: Audit): string {
  const { stands, verdict, reason } = audit;
  const { algorithm, adversary, queries } = certificate;
  const claim = `${oneLine(algorithm)} vs ${oneLine(adversary)}, ${verdict} after ${countQueries(queries.length)}`;
  if (!stands)
    return paragraphs(
      wrap(`DOES NOT STAND: ${oneLine(reason ?? "", 400)}.`),
      wrap(`Its claim was: ${claim}.`),
    );
  return paragraphs(
    wrap(`STANDS: ${claim}.`),
    termLines(certificate, audit),
    wrap(
      `${PROVED[verdict]} An audit runs no algorithm, so the rest is taken on trust: the players' names, the lower bound, that a fresh run gave the same result, and the figures of the algorithm alongside.`,
    ),
  );
}

/**
 * Shows the certificate's settings and tolerance. A verdict means nothing without them, since a wide enough
 * tolerance lets any answer through.
 */
function termLines(certificate: Certificate, { wideTolerance }: Audit): Text[] {
  const settings = termsOf(certificate);
  return wrap(
    `Its settings: ${settingsWords(settings)} · tolerance ${showNumber(settings.tolerance)}${wideTolerance ? ", which is WIDER than the default" : ""}. A miss within the tolerance is put down to rounding.`,
  );
}
