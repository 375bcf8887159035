// What the runs of a check have shown so far.

import type { Runs } from "../../core/runs.js";
import { type Attempt, breakingList, failsOn, isWorse, listPlayed } from "./attempt.js";

/** So that the chance failures of an early stage leave room for the lists of a later one. */
const SUSPECTS_A_STAGE = 12;

/** Of two lists that cost the same, the one with fewer runs is the easier to show. */
const runsIn = (attempt: Attempt): number => listPlayed(attempt)?.length ?? Number.POSITIVE_INFINITY;

export class Evidence {
  /** Of each kind, the attempt with the least n. */
  readonly first: Partial<Record<"lost" | "broke" | "stopped" | "costly", Attempt>> = {};
  /** The loss whose answer can be furthest off. */
  worstLoss: Attempt | null = null;
  /** The same among the runs that it did not lose. */
  closest: Attempt | null = null;
  /** The finished run with the most queries. */
  hardest: Attempt | null = null;
  breakdowns = 0;
  /** By stage, lists on which a run has failed. */
  readonly suspects = new Map<string, Runs[]>();
  /** By stage, how many lists were tried. */
  readonly tried = new Map<string, number>();

  note(attempt: Attempt, stage: string, costly: boolean): void {
    const { finding, judgement, match } = attempt;
    for (const kind of [finding, costly ? "costly" : "fine"] as const) {
      if (kind !== "fine" && match.settings.n < (this.first[kind]?.match.settings.n ?? match.settings.n + 1n))
        this.first[kind] = attempt;
    }
    if (finding === "broke") this.breakdowns++;
    if (finding === "lost") this.suspect(attempt, stage);
    if (judgement.answer === null) return;
    const more = judgement.queries.length - (this.hardest?.judgement.queries.length ?? -1);
    if (more > 0 || (more === 0 && runsIn(attempt) < runsIn(this.hardest!))) this.hardest = attempt;
    // A longer list is worth showing only if it is worse by enough to see.
    if (finding === "lost" && isWorse(attempt, this.worstLoss, 1e-3)) this.worstLoss = attempt;
    const survived = judgement.worstFactor && (judgement.verdict === "survived" || judgement.rounding);
    if (survived && isWorse(attempt, this.closest, 1e-5)) this.closest = attempt;
  }

  count(stage: string): void {
    this.tried.set(stage, (this.tried.get(stage) ?? 0) + 1);
  }

  private suspect(attempt: Attempt, stage: string): void {
    const lists = this.suspects.get(stage) ?? [];
    this.suspects.set(stage, lists);
    if (lists.length >= SUSPECTS_A_STAGE) return;
    const list = breakingList(attempt);
    if (failsOn(attempt, list)) lists.push(list);
  }
}
