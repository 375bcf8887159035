import type { Audit } from "../../certificate/audit.js";
import type { Certificate } from "../../certificate/format.js";
import type { Verdict } from "../../game/types.js";
import { showNumber } from "../../support/exact/show.js";
import { countQueries, oneLine } from "../../support/plain-text.js";
import { paragraphs, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import { termsOf } from "../from-certificate.js";
import { settingsWords } from "./duel-words.js";

const PROVED: Record<Verdict, string> = {
  forced:
    "The certificate's two lists are sorted, obey the settings above, and match every reply that the algorithm got. No answer is right for both.",
  wrong:
    "The certificate's list is sorted, obeys the settings above, and matches every reply that the algorithm got. The answer is wrong for that list.",
  survived: "The answer is right for every list that fits the replies.",
  fault:
    "Of a fault, only the queries can be checked: some sorted list fits all their replies. Its cause cannot be checked.",
};

export function auditReport(certificate: Certificate, audit: Audit): string {
  const { stands, verdict, reason } = audit;
  const { algorithm, adversary, queries } = certificate;
  const claim = `that ${oneLine(algorithm)} vs ${oneLine(adversary)} ended in ${verdict?.toUpperCase()} after ${countQueries(queries.length)}`;
  if (!stands)
    return paragraphs(wrap(`DOES NOT STAND: ${oneLine(reason ?? "", 400)}.`), wrap(`It claimed ${claim}.`));
  return paragraphs(
    wrap(`STANDS: the certificate's verdict is correct. It says ${claim}.`),
    termLines(certificate, audit),
    wrap(
      `${PROVED[verdict]} An audit runs no algorithm. So it cannot check that the named players really made these queries and replies. The file also records a lower bound, and the results of extra runs, such as those of the paper's algorithm. The audit does not check those either.`,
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
    `Its settings: ${settingsWords(settings)} · tolerance ${showNumber(settings.tolerance)}${wideTolerance ? ", which is WIDER than the default" : ""}. The tolerance allows for rounding in the algorithm: an answer still counts as right if it misses the right range by only that fraction.`,
  );
}
