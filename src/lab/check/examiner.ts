// Runs the algorithm for every stage of a check, and keeps what the runs have shown so far.

import { lengthOf, type Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { firstDifference, wasCutShort } from "../../duel/duel.js";
import type { Match } from "../../duel/match.js";
import type { LoadedAlgorithm } from "../../duel/players.js";
import { type LoadedAdversary, runsAdversary } from "../../duel/players.js";
import type { Runner } from "../../duel/runner.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { judge } from "../../game/referee.js";
import type { Options } from "../../options/options.js";
import { DEFAULTS } from "../../options/settings.js";
import { rulesOf } from "../../problems/rules.js";
import { type Attempt, failsOn, findingOf, isClearlyWorse, listPlayed } from "./attempt.js";

const MOST_SUSPECTS = 60;

export class Examiner {
  readonly effort: Effort;
  /** How often a randomised algorithm may fail on any one list. */
  readonly failureRate: number;
  queryCap: number;
  randomized: boolean;
  /** Of each kind, the attempt with the least n. */
  readonly first: Partial<Record<"lost" | "broke" | "stopped" | "costly", Attempt>> = {};
  /** The loss whose answer can be furthest off. */
  worst: Attempt | null = null;
  /** Lists on which a run has failed. */
  readonly suspects: Runs[] = [];
  private stage = "";
  private runs = 0;
  private workLeft = 0;
  private lastSeed: number;

  constructor(
    readonly runner: Runner,
    readonly algorithm: LoadedAlgorithm,
    /** Its n is the longest list to try. */
    readonly settings: Settings,
    readonly options: Options,
    private readonly onProgress?: (text: string) => void,
  ) {
    this.effort = effortFor(algorithm);
    this.failureRate = (options.failureRate ?? DEFAULTS.failureRate).toNumber();
    this.queryCap = this.effort.queryCap;
    this.randomized = algorithm.randomized;
    this.lastSeed = settings.seed;
  }

  begin(stage: string, shares = 1): void {
    this.stage = stage;
    this.workLeft = shares * this.effort.perStage;
  }

  get outOfBudget(): boolean {
    return this.workLeft <= 0;
  }

  /** It hangs even on a short list, so each further run would only cost another time-out. */
  get hangs(): boolean {
    return this.first.broke !== undefined && wasCutShort(this.first.broke.run);
  }

  /** Whether its queries alone took more than this share of a stage's work. */
  isExpensive({ run }: Attempt, share: number): boolean {
    return run.queries.length * this.effort.perQuery > share * this.effort.perStage;
  }

  /** One that no run of this check has had. */
  freshSeed(): number {
    this.lastSeed = (this.lastSeed + 1) % Number.MAX_SAFE_INTEGER;
    return this.lastSeed;
  }

  /** Runs and judges, and draws no conclusion. */
  async attempt(adversary: LoadedAdversary, settings: Settings, cap = this.queryCap): Promise<Attempt> {
    this.onProgress?.(`${this.stage}, run ${++this.runs}`);
    const match: Match = { algorithm: this.algorithm, adversary, settings };
    const maxQueries = Math.min(QUERY_LIMIT, Math.max(cap, (this.allowed(settings) ?? 0) + 1));
    const run = await this.runner.run(this.algorithm, adversary, settings, { maxQueries });
    const judgement = judge(settings, run);
    this.randomized ||= run.drewRandom;
    // A run that the clock ended took far longer than its queries say.
    this.workLeft -=
      this.effort.perRun +
      this.effort.perQuery * run.queries.length +
      (wasCutShort(run) ? this.effort.perStage : 0);
    return { match, run, judgement, finding: findingOf(match, judgement) };
  }

  onList(list: Runs, seed = this.settings.seed): Promise<Attempt> {
    return this.attempt(runsAdversary(list), { ...this.settings, n: lengthOf(list), seed });
  }

  /** Counts an attempt for or against the algorithm. */
  note(attempt: Attempt): void {
    const { finding, judgement, match, run } = attempt;
    const allowed = this.allowed(match.settings);
    const costly =
      allowed !== null &&
      (run.queries.length > allowed || (finding === "stopped" && run.fault?.cause === "timeout"));
    for (const kind of [finding, costly ? "costly" : "fine"] as const) {
      if (kind !== "fine" && match.settings.n < (this.first[kind]?.match.settings.n ?? match.settings.n + 1n))
        this.first[kind] = attempt;
    }
    if (finding !== "lost") return;
    const list = listPlayed(attempt);
    if (list && this.suspects.length < MOST_SUSPECTS && failsOn(attempt, list)) this.suspects.push(list);
    if (judgement.answer !== null && (this.worst === null || isClearlyWorse(attempt, this.worst)))
      this.worst = attempt;
  }

  /** Runs an attempt again under other seeds, and marks the algorithm as randomised if its play changes. */
  async probe({ match, run }: Attempt, times: number): Promise<void> {
    for (let done = 0; done < times && !this.randomized && !wasCutShort(run); done++) {
      const again = await this.attempt(
        match.adversary,
        { ...match.settings, seed: this.freshSeed() },
        run.queries.length + 1,
      );
      this.randomized ||=
        !wasCutShort(again.run) && firstDifference(run, again.run, match.settings.n) !== null;
    }
  }

  /** The queries that --max-queries allows; null without it. */
  allowed(settings: Settings): number | null {
    const allowance = this.options.maxQueries;
    if (allowance === undefined || "count" in allowance) return allowance?.count ?? null;
    const { queries } = rulesOf(settings).bestNeed(settings);
    return Number.isFinite(queries) ? Number(allowance.times.mul(queries).floor()) : queries;
  }
}

/**
 * Work is counted in nominal microseconds and not by the clock, so that a check tries the same lists on
 * every machine. A program costs a process for each run and a round trip for each query.
 */
export interface Effort {
  readonly perRun: number;
  readonly perQuery: number;
  /** The work that each stage may do. */
  readonly perStage: number;
  /** Past this many queries a run is cut off, and larger lists are left alone. */
  readonly queryCap: number;
  /** The same for the one run that looks past that. */
  readonly lastCap: number;
}

export const effortFor = ({ code }: LoadedAlgorithm): Effort =>
  code.kind === "program"
    ? { perRun: 25_000, perQuery: 60, perStage: 2_000_000, queryCap: 25_000, lastCap: 125_000 }
    : { perRun: 400, perQuery: 4, perStage: 800_000, queryCap: 120_000, lastCap: QUERY_LIMIT };
