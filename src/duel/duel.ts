// The result of a finished duel. The text report, the JSON and the screens are all made from it.

import { type AlgorithmName, playersOf } from "../catalog.js";
import type { Cause } from "../certificate/format.js";
import type { Runs } from "../core/runs.js";
import type { Play, Settings, Transcript, Verdict } from "../core/types.js";
import type { Exact } from "../exact/exact.js";
import type { About } from "../game/adversary.js";
import type { Judgement } from "../game/referee.js";
import type { Witness } from "../game/witness.js";
import type { Note } from "../messages/notes.js";
import { DEFAULT_PROBLEM, rulesOf } from "../problems/rules.js";

/** One play of the algorithm alongside, on one of the lists that a verdict shows. */
export interface PlayOnList {
  /** Null if it broke down. */
  readonly answer: Exact | null;
  readonly count: number;
  readonly right: boolean;
}

/** The algorithm alongside, which is the paper's unless --beside names another. */
export interface Reference {
  readonly algorithm: string;
  /** The number of queries in its own duel, against a fresh copy of the same adversary. */
  readonly count: number;
  /** Empty when the duel was read from a certificate, which keeps only the count. */
  readonly queries: Transcript;
  /** Null when it was stopped at its limit. */
  readonly verdict: Verdict | null;
  readonly answer: Exact | null;
  /** A play on each of the duel's `lists`. It is empty if one of them was stopped at a limit. */
  readonly lists: readonly PlayOnList[];
  /** The algorithm that played `lists`, where that is not `algorithm`. See `papersAlgorithm`. */
  readonly listsBy?: string;
  /** The first position read in those plays at which the two lists differ. */
  readonly apartAt: bigint | null;
}

/** A question that one duel cannot settle, with the command that can. */
export interface OpenQuestion {
  readonly kind: "failure-rate" | "failure-rate-here" | "true-sum";
  readonly command: string;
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
  /** Whether the algorithm played the same way again on the witness lists. Null if there are none. */
  readonly reproduced: boolean | null;
  readonly randomized: boolean;
  /** The first way in which a rerun differed, and on which of the `lists`, counting from 0. */
  readonly difference: (Difference & { readonly list: number }) | null;
  readonly outsidePromise: boolean;
  /** The sum, or count, of the fixed list that was played, where it is known. */
  readonly truth: Exact | null;
  readonly reference: Reference | null;
  /** What the user's code printed. Not yet safe for a terminal. */
  readonly output: string;
  readonly notes: readonly Note[];
  /** The arguments of the `sumduel duel` that repeats it; null where no command can. */
  readonly args: readonly string[] | null;
  /** The list that the command must be given on stdin. */
  readonly piped?: Runs;
  readonly openQuestion?: OpenQuestion;
}

/** One move of a play: a query, the answer, or a breakdown. */
export type Move =
  { readonly asked: bigint } | { readonly answered: Exact } | { readonly broke: Cause | undefined };

export type Difference =
  /** `query` counts from 1, and is null where both plays made the same queries. */
  | {
      readonly kind: "other-move";
      readonly query: number | null;
      readonly first: Move;
      readonly second: Move;
    }
  /**
   * The second play read a value that it could not be given, so it was refused and its moves are unknown. The
   * first play never read that value.
   */
  | { readonly kind: "other-position" };

/** Finds the first way in which a second play differed from the first. Gives null if it did not. */
export function firstDifference(first: Play, second: Play): Difference | null {
  const longest = Math.max(first.queries.length, second.queries.length);
  let at = 0;
  while (at < longest && first.queries[at]?.index === second.queries[at]?.index) at++;
  const sameEnd = first.answer ? second.answer?.eq(first.answer) : first.fault?.cause === second.fault?.cause;
  if (at === longest && sameEnd) return null;

  const moveOf = ({ queries, answer, fault }: Play): Move => {
    const query = queries[at];
    if (query) return { asked: query.index };
    return answer ? { answered: answer } : { broke: fault?.cause };
  };
  return {
    kind: "other-move",
    query: at < longest ? at + 1 : null,
    first: moveOf(first),
    second: moveOf(second),
  };
}

/** Whether a play hit the time or memory limit. Such a play is no evidence that the algorithm varies. */
export const wasCutShort = ({ fault }: Play): boolean =>
  fault?.cause === "timeout" || fault?.cause === "memory";

/**
 * The paper has no algorithm for lists with negative entries, so `scan` duels alongside there. On the verdict's lists
 * we still play the paper's algorithm for sums, to show that it fails once its promise is broken.
 */
export const papersAlgorithm = ({ problem }: Settings): AlgorithmName =>
  playersOf(rulesOf({ problem }).signed ? DEFAULT_PROBLEM : problem).reference;
