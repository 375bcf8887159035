import { digitsToTellApart, showNumber, showPosition } from "../exact/show.js";
import type { Play } from "../game/types.js";

/** The first way in which a second run differed from the first, as a clause; null if it did not. */
export function firstDifference(first: Play, second: Play, n: bigint): string | null {
  const longest = Math.max(first.queries.length, second.queries.length);
  let at = 0;
  while (at < longest && first.queries[at]?.index === second.queries[at]?.index) at++;
  const sameEnd = first.answer ? second.answer?.eq(first.answer) : first.fault?.cause === second.fault?.cause;
  if (at === longest && sameEnd) return null;

  const digits = digitsToTellApart([first.answer, second.answer].filter((answer) => answer !== null));
  const move = ({ queries, answer, fault }: Play): string => {
    const query = queries[at];
    if (query) return `asked for position ${showPosition(query.index, n)}`;
    return answer ? `answered ${showNumber(answer, digits)}` : `broke down (${fault?.cause})`;
  };
  const when = at < longest ? `at query ${at + 1}` : "after the same queries";
  return `${when} it ${move(second)}, where the first run ${move(first)}`;
}

/** A run that the clock or the memory cut short has not shown that it would have played differently. */
export const wasCutShort = ({ fault }: Play): boolean =>
  fault?.cause === "timeout" || fault?.cause === "memory";
