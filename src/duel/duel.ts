// A duel runs to its end and yields this. Text, JSON and screens are views of it.

import type { Runs } from "../core/runs.js";
import type { Play, Settings, Transcript, Verdict } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showNumber, showPosition } from "../exact/show.js";
import type { About } from "../game/adversary.js";
import type { Judgement } from "../game/referee.js";
import type { Witness } from "../game/witness.js";

/** The paper's algorithm, against a fresh copy of the same adversary. */
export interface Reference {
  readonly algorithm: string;
  readonly count: number;
  /** Empty when the duel was read from a certificate, which keeps only the count. */
  readonly queries: Transcript;
  /** Null when it was stopped at its limit. */
  readonly verdict: Verdict | null;
}

export interface Duel extends Judgement, Witness {
  readonly settings: Settings;
  /** The players' names as the user gave them. Not yet safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  /** What the adversary says of itself. */
  readonly about: About;
  readonly bound: bigint | null;
  /** Set where the list was drawn from a distribution. Its bound is for randomised algorithms too. */
  readonly distribution?: { readonly bound: bigint | null };
  /** Null where there is no witness to run it on. */
  readonly reproduced: boolean | null;
  readonly randomized: boolean;
  /** The first way in which a rerun differed, as a sentence. */
  readonly difference: string | null;
  readonly outsidePromise: boolean;
  /** The sum, or count, of the fixed list that was played, where it is known. */
  readonly truth: Exact | null;
  readonly reference: Reference | null;
  /** What the user's code printed. Not yet safe for a terminal. */
  readonly output: string;
  readonly notes: readonly string[];
  /** The arguments of the `sumduel duel` that repeats it; null where no command can. */
  readonly words: readonly string[] | null;
  /** The list that the command must be given on stdin. */
  readonly piped?: Runs;
}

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
