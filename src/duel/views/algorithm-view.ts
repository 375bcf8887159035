// The algorithm's side of a duel, as plain data: its source or listing, and a step of its trace for each query.
import { algorithmEntry, isAlgorithmName } from "../../catalog.js";
import { byPosition } from "../../game/envelope.js";
import { append, type Stretch, type Stretches } from "../../game/stretches.js";
import { queriesInCommon, TRACE_LIMIT, type TraceStep } from "../../game/trace.js";
import type { Run } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { causeOf } from "../../support/messages/faults.js";
import type { Untraced } from "../../support/messages/untraced.js";
import { type Duel, firstDifference, wasCutShort } from "../duel.js";

export interface AlgorithmView {
  readonly n: bigint;
  /** Step k − 1 leads to query k. If the trace is whole, one more step leads to the answer or the fault. */
  readonly steps: readonly TraceStep[];
  /** Why the steps end before the duel does, have no lines, or may not be the duel's. */
  readonly untraced: Untraced | null;
  /** The lines of each of the user's files that a step names, safe for a terminal. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  /** A built-in's steps in words, where it has such a listing. */
  readonly listing?: readonly string[];
  /** It is a user's function, so every query should have a line. */
  readonly hasLines: boolean;
  /** It is given an array, so its variables hold positions that count from 0. */
  readonly countsFromZero: boolean;
}

export type Traceable = Pick<Duel, "settings" | "algorithm" | "queries" | "answer" | "fault"> &
  Partial<Pick<Duel, "output">>;

/** How many queries the traced run may make. The step that is open when it asks for one more is recorded too. */
export function tracedQueries(duel: Traceable): number {
  const { length } = duel.queries;
  // Code that hung or ran out of memory would do so again, so it is stopped as it makes its last query.
  return length > TRACE_LIMIT ? TRACE_LIMIT : wasCutShort(duel) ? Math.max(0, length - 1) : length;
}

/** A list that gives the same replies as the duel did, as far as it is traced. */
export function listOfReplies({ settings, queries }: Traceable): Stretches {
  const sorted = byPosition(queries.slice(0, TRACE_LIMIT));
  const stretches: Stretch[] = [];
  for (const [at, { index, value }] of sorted.entries())
    append(stretches, (sorted[at + 1]?.index ?? settings.n + 1n) - (at === 0 ? 1n : index), value);
  if (stretches.length === 0) append(stretches, settings.n, settings.min ?? Exact.ZERO);
  return stretches;
}

/** Whether the second run printed every line that the first did. It may print more, since it calls the notes' functions. */
function printedAlike(first = "", second = ""): boolean {
  const lines = new Set(second.split("\n"));
  return first.split("\n").every((line) => lines.has(line) || line === "");
}

/** Keeps the steps of a traced run if it agrees with the duel. A run that parts from it may have held other values all along. */
export function agreedSteps(
  duel: Traceable,
  again: Run & { readonly trace?: readonly TraceStep[]; readonly output?: string },
): Pick<AlgorithmView, "steps" | "untraced"> {
  const { trace } = again;
  if (trace === undefined)
    return {
      steps: [],
      untraced: wasCutShort(duel) && duel.queries.length === 0 ? null : { kind: "trace-lost" },
    };
  const [traced, wanted] = [queriesInCommon(duel.queries, again.queries), tracedQueries(duel)];
  const kept = trace.slice(0, traced);
  if (traced < wanted && !(wasCutShort(again) && traced === again.queries.length))
    return { steps: [], untraced: { kind: "other-run", traced } };
  if (traced < wanted || duel.queries.length > TRACE_LIMIT)
    return { steps: kept, untraced: { kind: "too-long", traced } };
  if (wasCutShort(duel) || causeOf(duel.fault) === "adversary")
    return { steps: trace.slice(0, duel.queries.length), untraced: null };
  if (wasCutShort(again)) return { steps: kept, untraced: { kind: "too-long", traced } };
  if (firstDifference(duel, again) !== null) return { steps: [], untraced: { kind: "other-answer" } };
  const isAlike = duel.fault !== null || printedAlike(duel.output, again.output);
  return { steps: trace, untraced: isAlike ? null : { kind: "other-output" } };
}

export const listingOf = (algorithm: string): readonly string[] | undefined =>
  isAlgorithmName(algorithm) ? algorithmEntry(algorithm).listing : undefined;

/** Whether there is anything to show, which there is not for a program that printed nothing. */
export const hasContent = ({ steps, untraced, hasLines }: AlgorithmView): boolean =>
  steps.some(({ frame, printed, notes }) => frame !== null || printed !== "" || notes.length > 0) ||
  (hasLines && (untraced !== null || steps.length > 1));
