// The result of a finished duel. The text report, the JSON and the screens are all made from it.

import { type AlgorithmName, playersOf } from "../catalog.js";
import type { About } from "../game/adversary.js";
import { DEFAULT_PROBLEM, rulesOf } from "../game/problems/rules.js";
import type { Judgement, Witness } from "../game/referee.js";
import type { Stretches } from "../game/stretches.js";
import type { Run, Settings, Transcript, Verdict } from "../game/types.js";
import type { Exact } from "../support/exact/exact.js";
import { type Cause, causeOf, type Fault } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";

/** One run of the algorithm alongside, on one of the lists that a verdict shows. */
export interface RunOnList {
  /** Null if it broke down. */
  readonly answer: Exact | null;
  readonly count: number;
  readonly right: boolean;
}

/** The algorithm alongside, which is the paper's unless --beside names another. */
export interface Alongside {
  readonly algorithm: string;
  /** The number of queries in its own duel, against a fresh copy of the same adversary. */
  readonly count: number;
  /** Empty when the duel was read from a certificate, which keeps only the count. */
  readonly queries: Transcript;
  /** Null when it was stopped at its limit. */
  readonly verdict: Verdict | null;
  readonly answer: Exact | null;
  /** Why it broke down, in its own duel or else on one of the lists. A certificate does not keep this. */
  readonly fault?: Fault;
  /** A run on each of the duel's `lists`. It is empty if one of them was stopped at a limit. */
  readonly lists: readonly RunOnList[];
  /** The algorithm that played `lists`, where that is not `algorithm`. See `papersAlgorithm`. */
  readonly listsBy?: string;
  /** The first position read in those runs at which the two lists differ. */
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
  readonly alongside: Alongside | null;
  /** What the user's code printed. Not yet safe for a terminal. */
  readonly output: string;
  readonly notes: readonly Note[];
  /** The arguments of the `sumduel duel` that repeats it; null where no command can. */
  readonly args: readonly string[] | null;
  /** The list that the command must be given on stdin. */
  readonly piped?: Stretches;
  readonly openQuestion?: OpenQuestion;
}

/** One move of a run: a query, the answer, or a breakdown. */
export type Move =
  { readonly asked: bigint } | { readonly answered: Exact } | { readonly broke: Cause | null };

export type Difference =
  /** `query` counts from 1, and is null where both runs made the same queries. */
  | {
      readonly kind: "other-move";
      readonly query: number | null;
      readonly first: Move;
      readonly second: Move;
    }
  /**
   * The second run read a value that it could not be given, so it was refused and its moves are unknown. The
   * first run never read that value.
   */
  | { readonly kind: "other-position" };

/** Finds the first way in which a second run differed from the first. Gives null if it did not. */
export function firstDifference(first: Run, second: Run): Difference | null {
  const longest = Math.max(first.queries.length, second.queries.length);
  let at = 0;
  while (at < longest && first.queries[at]?.index === second.queries[at]?.index) at++;
  const sameEnd = first.answer
    ? second.answer?.eq(first.answer)
    : causeOf(first.fault) === causeOf(second.fault);
  if (at === longest && sameEnd) return null;

  const moveOf = ({ queries, answer, fault }: Run): Move => {
    const query = queries[at];
    if (query) return { asked: query.index };
    return answer ? { answered: answer } : { broke: causeOf(fault) };
  };
  return {
    kind: "other-move",
    query: at < longest ? at + 1 : null,
    first: moveOf(first),
    second: moveOf(second),
  };
}

/** Whether the list played has entries whose order nobody checked, so that what is said of its sum holds only if sorted. */
export const holdsIfSorted = ({
  notes = [],
  queries,
  settings,
}: Pick<Duel, "queries" | "settings"> & Partial<Pick<Duel, "notes">>): boolean =>
  notes.some(({ kind }) => kind === "if-sorted") && queries.length < settings.n;

/** Whether a run hit the time or memory limit. Such a run is no evidence that the algorithm varies. */
export const wasCutShort = ({ fault }: Run): boolean =>
  causeOf(fault) === "timeout" || causeOf(fault) === "memory";

/**
 * The paper has no algorithm for lists with negative entries, so `scan` duels alongside there. On the verdict's lists
 * we still play the paper's algorithm for sums, to show that it fails once its promise is broken.
 */
export const papersAlgorithm = ({ problem }: Settings): AlgorithmName =>
  playersOf(rulesOf({ problem }).signed ? DEFAULT_PROBLEM : problem).paper;
