// What the runs of a check have shown so far. Evidence is never changed: each run gives a new value.
import type { Stretches } from "../game/stretches.js";
import type { FileCoverage, RunRecord } from "../players/job.js";
import { Exact } from "../support/exact/exact.js";
import type { CodePlace } from "../support/messages/wording.js";
import { type Attempt, breakingList, failsOn, isWorse, listOf, listPlayed } from "./attempt.js";
import { NO_SPAN, type Span, spanOf, spanOfBoth } from "./span.js";

export interface Evidence {
  readonly span: Span;
  /** For each way of going wrong, the attempt with the least n. `costly` is for one over --max-queries. */
  readonly shortest: Readonly<Partial<Record<"lost" | "broke" | "stopped" | "costly", Attempt>>>;
  /** The loss whose answer can be furthest off. */
  readonly worstLoss: Attempt | null;
  /** Of the attempts that were not lost, the one whose answer can be furthest off. */
  readonly closest: Attempt | null;
  /** The finished attempt with the most queries. */
  readonly hardest: Attempt | null;
  readonly breakdowns: number;
  /** Lists on which a run was lost, grouped by the part of the search that found them. */
  readonly suspects: Readonly<Record<string, readonly Stretches[]>>;
  /** The first lists on which it drew random numbers. Some code draws them on very few lists. */
  readonly flippedOn: readonly Stretches[];
}

export const NO_EVIDENCE: Evidence = {
  span: NO_SPAN,
  shortest: {},
  worstLoss: null,
  closest: null,
  hardest: null,
  breakdowns: 0,
  suspects: {},
  flippedOn: [],
};

/**
 * Each group keeps only this many lists, so that an early stage's chance losses do not crowd out the rest.
 */
const MOST_SUSPECTS = 12;
const NEARLY_EXACT = Exact.from("1.00001");

export function withAttempt(
  evidence: Evidence,
  attempt: Attempt,
  group: string,
  isCostly: boolean,
): Evidence {
  const { outcome, judgement } = attempt;
  const { flippedOn } = evidence;
  const isNewFlip = attempt.run.drewRandom && flippedOn.length < MOST_SUSPECTS;
  const answered = judgement.answer !== null;
  const survived = judgement.worstFactor && outcome === "fine";
  // A later attempt replaces an earlier one only if it is worse by enough to show in the report.
  const isWorstLoss = answered && outcome === "lost" && isWorse(attempt, evidence.worstLoss, 1e-3);
  return {
    span: answered ? spanOfBoth(evidence.span, spanOf(attempt)) : evidence.span,
    shortest: withShortest(
      withShortest(evidence.shortest, outcome, attempt),
      isCostly ? "costly" : "fine",
      attempt,
    ),
    worstLoss: isWorstLoss ? attempt : evidence.worstLoss,
    closest: survived && isCloser(attempt, evidence.closest) ? attempt : evidence.closest,
    hardest: answered && isHarder(attempt, evidence.hardest) ? attempt : evidence.hardest,
    breakdowns: evidence.breakdowns + (outcome === "broke" ? 1 : 0),
    suspects: outcome === "lost" ? withSuspect(evidence.suspects, attempt, group) : evidence.suspects,
    flippedOn: isNewFlip ? [...flippedOn, listOf(attempt)] : flippedOn,
  };
}

function withShortest(
  shortest: Evidence["shortest"],
  way: keyof Evidence["shortest"] | "fine",
  attempt: Attempt,
): Evidence["shortest"] {
  if (way === "fine") return shortest;
  const known = shortest[way];
  return known && known.match.settings.n <= attempt.match.settings.n
    ? shortest
    : { ...shortest, [way]: attempt };
}

/** Any error at all counts beside none, so that the answers are called exact only if all of them were. */
function isCloser(attempt: Attempt, than: Attempt | null): boolean {
  const factor = than?.judgement.worstFactor;
  return factor?.lt(NEARLY_EXACT) ? attempt.judgement.worstFactor!.gt(factor) : isWorse(attempt, than, 1e-5);
}

/** Of two lists that cost the same number of queries, the one with fewer stretches is easier to show. */
function isHarder(attempt: Attempt, than: Attempt | null): boolean {
  if (than === null) return true;
  const runsIn = (one: Attempt): number => listPlayed(one)?.length ?? Number.POSITIVE_INFINITY;
  const more = attempt.judgement.queries.length - than.judgement.queries.length;
  return more > 0 || (more === 0 && runsIn(attempt) < runsIn(than));
}

function withSuspect(suspects: Evidence["suspects"], attempt: Attempt, group: string): Evidence["suspects"] {
  const lists = suspects[group] ?? [];
  if (lists.length >= MOST_SUSPECTS) return suspects;
  const list = breakingList(attempt);
  return failsOn(attempt, list) ? { ...suspects, [group]: [...lists, list] } : suspects;
}

// Keeps track of the lines of a user's function that no run has run. Every run is asked for its coverage for as
// long as such lines are left, so that "no list reached this line" is true of the whole check.

/** It is empty before the first run, and null where nothing is known, as for a program. */
export type Unreached =
  readonly (Pick<FileCoverage, "file" | "notRun"> & { readonly hasRun?: boolean })[] | null;

export const isWorthWatching = (unreached: Unreached): boolean =>
  unreached !== null && (unreached.length === 0 || unreached.some(({ notRun }) => notRun.length > 0));

export function afterRun(unreached: Unreached, { coverage, answer }: RunRecord): Unreached {
  if (unreached === null || !isWorthWatching(unreached)) return unreached;
  // A run that answered without being watched may have run any line.
  if (coverage === undefined) return answer === null ? unreached : null;
  const newFiles = coverage.filter(({ file }) => !unreached.some((known) => known.file === file));
  const files: NonNullable<Unreached> = [...unreached, ...newFiles];
  return files.map(({ file, notRun, hasRun }) => {
    const ran = coverage.find((covered) => covered.file === file)?.ran ?? [];
    return { file, notRun: notRun.filter((line) => !ran.includes(line)), hasRun: hasRun || ran.length > 0 };
  });
}

/** If no line of a file was seen to run, then its lines may not have been counted, so nothing is said of them. */
export const placesOf = (unreached: Unreached): CodePlace[] =>
  (unreached ?? []).flatMap(({ file, notRun, hasRun }) =>
    hasRun ? notRun.map((line) => ({ file, line })) : [],
  );
