// What the scoreboard knows of each algorithm, and the ranking that follows from it.

import type { Failure } from "../../check/findings.js";
import type { Duel } from "../../duel/duel.js";
import type { Settings, Verdict } from "../../game/types.js";
import type { Warning } from "../../grade/report/warnings.js";
import type { Fault } from "../../support/messages/faults.js";
import type { Refusal } from "../../support/messages/refusals.js";
import type { Status } from "../start.js";
import type { Entrant } from "./entrants.js";

/** One duel in brief. */
export interface Played {
  readonly kind: "played";
  /** A duel that was `stopped` ran into a limit, which says nothing of its answer. */
  readonly verdict: Verdict | "stopped";
  readonly queries: number;
  readonly n: bigint;
  readonly fault: Fault | null;
  /** The lower bound that a built-in adversary proves for the algorithm's own problem. */
  readonly bound: bigint | null;
  /** False if the lists are outside the algorithm's promise, or if the adversary broke down. */
  readonly isFair: boolean;
}

export type Cell =
  | Played
  | { readonly kind: "waiting" | "outside-promise" | "after-timeout" }
  | { readonly kind: "refused"; readonly refusal: Refusal };

export interface CheckOutcome {
  readonly verdict: "passed" | "refuted" | "fault";
  readonly message: string;
  readonly report: string;
  readonly failure: Failure | null;
  readonly warnings: readonly Warning[];
  /** It takes whole numbers only, so a breakdown on a fraction is not held against it. */
  readonly isWholeOnly: boolean;
}

export interface Score extends Entrant {
  /** The files that it is made of, and their state when it was loaded. With a null stamp, it must be loaded again. */
  readonly files: readonly string[];
  readonly stamp: string | null;
  /** Null until it has been loaded. */
  readonly settings: Settings | null;
  readonly refusal?: Refusal;
  readonly isRandomized: boolean;
  /** By adversary. */
  readonly cells: Readonly<Record<string, Cell>>;
  /** The latest failure that a check found, in this version of the code or an earlier one. */
  readonly counterexample?: Failure;
  /** How this version did on the counterexample of an earlier one. */
  readonly retried?: Duel;
  readonly check?: CheckOutcome;
  /** The score of the code as it was before the last save. */
  readonly before?: Score;
  /** Set on the row of the best known algorithm: the most that it reads on any list. */
  readonly guarantee?: bigint;
}

export interface Board {
  /** The algorithms in the order of their ranks, and then the best known one of each of their leagues. */
  readonly scores: readonly Score[];
  readonly adversaries: readonly string[];
  /** The things in a folder that are not submissions. */
  readonly passedOver: readonly string[];
}

export const isEntrant = ({ guarantee }: Score): boolean => guarantee === undefined;

export const playedBy = ({ cells }: Score): [adversary: string, duel: Played][] =>
  Object.entries(cells).filter((entry): entry is [string, Played] => entry[1].kind === "played");

/** The duel in which it made the most queries, among those at the scoreboard's n. */
export function costliest(score: Score): [adversary: string, duel: Played] | undefined {
  return playedBy(score)
    .filter(([, { n, isFair, verdict }]) => isFair && verdict !== "fault" && n === score.settings?.n)
    .toSorted(([, a], [, b]) => b.queries - a.queries)[0];
}

const isLoss = (verdict: Played["verdict"] | undefined): boolean =>
  verdict === "forced" || verdict === "wrong";

/** A fair duel that it lost. One duel says little of a randomised algorithm, so there only the check counts. */
export const lostDuel = (score: Score): [adversary: string, duel: Played] | undefined =>
  score.isRandomized
    ? undefined
    : playedBy(score).find(([, { isFair, verdict }]) => isFair && isLoss(verdict));

export const brokenDuel = (score: Score): [adversary: string, duel: Played] | undefined =>
  score.check?.isWholeOnly
    ? undefined
    : playedBy(score).find(([, { isFair, verdict }]) => isFair && verdict === "fault");

/** An algorithm has passed only if it passed the check and lost no duel that is on the scoreboard. */
export function statusOf(score: Score): Exclude<Status, "refused"> {
  const { refusal, check, retried, isRandomized } = score;
  if (refusal) return "fault";
  if (!check) return "unfinished";
  if (check.verdict !== "passed") return check.verdict;
  if (lostDuel(score) || (!isRandomized && isLoss(retried?.verdict))) return "refuted";
  return brokenDuel(score) ? "fault" : "passed";
}

/** As for `check` of several: a refutation comes first, and then a fault. */
export function statusOfAll({ scores }: Board): Status {
  const statuses = scores.filter(isEntrant).map(statusOf);
  return (
    (["refuted", "fault", "unfinished"] as const).find((status) => statuses.includes(status)) ?? "passed"
  );
}

const ORDER = ["passed", "unfinished", "refuted", "fault"];
/** Algorithms compete only if they solve the same problem, and are either both randomised or both not. */
export const leagueOf = ({ settings, isRandomized }: Score): string =>
  `${settings?.problem} ${isRandomized ? "by chance" : "for certain"}`;
/** One that was stopped would have made more queries than it shows. */
const costOf = (score: Score): number =>
  playedBy(score).some(([, { verdict, isFair }]) => isFair && verdict === "stopped")
    ? Number.MAX_SAFE_INTEGER
    : (costliest(score)?.[1].queries ?? Number.MAX_SAFE_INTEGER);

/** Those that passed come first, by their queries. The others keep their order. */
export const ranked = (scores: readonly Score[]): Score[] =>
  scores.toSorted(
    (a, b) =>
      ORDER.indexOf(statusOf(a)) - ORDER.indexOf(statusOf(b)) ||
      (statusOf(a) === "passed" ? leagueOf(b).localeCompare(leagueOf(a)) || costOf(a) - costOf(b) : 0),
  );

/** Its place among those that passed. Equal queries share a place. */
export function rankOf(score: Score, { scores }: Board): number | null {
  const competes = (other: Score): boolean =>
    isEntrant(other) && statusOf(other) === "passed" && leagueOf(other) === leagueOf(score);
  return competes(score)
    ? 1 + scores.filter((other) => competes(other) && costOf(other) < costOf(score)).length
    : null;
}

export const bestKnownFor = (score: Score, { scores }: Board): Score | undefined =>
  scores.find((other) => !isEntrant(other) && leagueOf(other) === leagueOf(score));
