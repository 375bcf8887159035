// Runs the algorithm for every stage of a check, and keeps what the runs have shown so far.
import type { Arena } from "../../duel/arena.js";
import { firstDifference, wasCutShort } from "../../duel/difference.js";
import type { Match } from "../../duel/play-duel.js";
import { type Contender, type Rival, runsRival } from "../../duel/players.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { judge } from "../../game/referee.js";
import { lengthOf, type Runs } from "../../game/runs.js";
import type { Settings } from "../../game/types.js";
import { type Attempt, failsOn, isClearlyWorse, listPlayed, showingOf } from "./attempt.js";
import { allowedQueries } from "./cost.js";
import { type Effort, effortFor, type Plan } from "./plan.js";

const MOST_SUSPECTS = 60;

export class Examiner {
  readonly effort: Effort;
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
    readonly arena: Arena,
    readonly contender: Contender,
    /** Its n is the longest list to try. */
    readonly settings: Settings,
    readonly plan: Plan,
    private readonly onProgress?: (text: string) => void,
  ) {
    this.effort = effortFor(contender);
    this.queryCap = this.effort.queryCap;
    this.randomized = contender.randomized;
    this.lastSeed = settings.seed;
  }

  begin(stage: string, shares = 1): void {
    this.stage = stage;
    this.workLeft = shares * this.effort.perStage;
  }

  get tired(): boolean {
    return this.workLeft <= 0;
  }

  /** It hangs even on a short list, so each further run would only cost another time-out. */
  get hopeless(): boolean {
    return this.first.broke !== undefined && wasCutShort(this.first.broke.run);
  }

  /** Whether its queries alone took more than this share of a stage's work. */
  isDear({ run }: Attempt, share: number): boolean {
    return run.queries.length * this.effort.perQuery > share * this.effort.perStage;
  }

  /** One that no run of this check has had. */
  freshSeed(): number {
    this.lastSeed = (this.lastSeed + 1) % Number.MAX_SAFE_INTEGER;
    return this.lastSeed;
  }

  /** Runs and judges, and draws no conclusion. */
  async attempt(rival: Rival, settings: Settings, cap = this.queryCap): Promise<Attempt> {
    this.onProgress?.(`${this.stage}, run ${++this.runs}`);
    const match: Match = { contender: this.contender, rival, settings };
    const maxQueries = Math.min(QUERY_LIMIT, Math.max(cap, (this.allowed(settings) ?? 0) + 1));
    const run = await this.arena.run(this.contender, rival, settings, { maxQueries });
    const judgement = judge(settings, run);
    this.randomized ||= run.drewRandom;
    // A run that the clock ended took far longer than its queries say.
    this.workLeft -=
      this.effort.perRun +
      this.effort.perQuery * run.queries.length +
      (wasCutShort(run) ? this.effort.perStage : 0);
    return { match, run, judgement, showing: showingOf(match, judgement) };
  }

  onList(list: Runs, seed = this.settings.seed): Promise<Attempt> {
    return this.attempt(runsRival(list), { ...this.settings, n: lengthOf(list), seed });
  }

  /** Counts an attempt for or against the algorithm. */
  note(attempt: Attempt): void {
    const { showing, judgement, match, run } = attempt;
    const allowed = this.allowed(match.settings);
    const costly =
      allowed !== null &&
      (run.queries.length > allowed || (showing === "stopped" && run.fault?.cause === "timeout"));
    for (const kind of [showing, costly ? "costly" : "fine"] as const) {
      if (kind !== "fine" && match.settings.n < (this.first[kind]?.match.settings.n ?? match.settings.n + 1n))
        this.first[kind] = attempt;
    }
    if (showing !== "lost") return;
    const list = listPlayed(attempt);
    if (list && this.suspects.length < MOST_SUSPECTS && failsOn(attempt, list)) this.suspects.push(list);
    if (judgement.answer !== null && (this.worst === null || isClearlyWorse(attempt, this.worst)))
      this.worst = attempt;
  }

  /** Runs an attempt again under other seeds, and marks the algorithm as randomised if its play changes. */
  async probe({ match, run }: Attempt, times: number): Promise<void> {
    for (let done = 0; done < times && !this.randomized && !wasCutShort(run); done++) {
      const again = await this.attempt(
        match.rival,
        { ...match.settings, seed: this.freshSeed() },
        run.queries.length + 1,
      );
      this.randomized ||=
        !wasCutShort(again.run) && firstDifference(run, again.run, match.settings.n) !== null;
    }
  }

  allowed(settings: Settings): number | null {
    return this.plan.allowance && allowedQueries(this.plan.allowance, settings);
  }
}
