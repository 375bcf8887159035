// Runs the algorithm for every stage of a check at one ε, within each stage's budget.

import { lengthOf, type Runs } from "../../core/runs.js";
import type { Fault, Settings } from "../../core/types.js";
import { firstDifference, wasCutShort } from "../../duel/duel.js";
import { type LoadedAdversary, type LoadedAlgorithm, runsAdversary } from "../../duel/players.js";
import type { Runner, RunOrder } from "../../duel/runner.js";
import { mayBeFromLoad } from "../../duel/submission.js";
import { greatest, least } from "../../exact/integer.js";
import { breachInList } from "../../game/breach.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { SeededRandom } from "../../game/random.js";
import type { Options } from "../../options/options.js";
import { isOutsidePromise } from "../../problems/rules.js";
import { wholeList } from "../lists/fit.js";
import { allowedQueries } from "./allowance.js";
import { type Attempt, attemptOf, type Finding } from "./attempt.js";
import { Budget, type Effort, effortFor } from "./effort.js";
import { Evidence } from "./evidence.js";
import { findHang, type Hang } from "./hang.js";

const LARGEST_BATCH = 128;
/** A breakdown within so many runs ends the search at once. */
const FIRST_RUNS = 100;
/** After a later one it goes on for a while, since a wrong answer would say more. */
const MOST_BREAKDOWNS = 6;
const MOST_HANG_TESTS = 3;
/** Work that grows with n cannot be what makes a run slow on a list this short. */
const ALWAYS_AFFORDABLE = 10n ** 5n;

type Extras = Partial<Pick<RunOrder, "maxQueries" | "timeout" | "forgiving">>;

export interface Observer {
  onProgress?(text: string): void;
  /** The clock is about to change the course of the check, so a busy machine could change the verdict. */
  onClock?(): void;
}

export class Examiner {
  readonly effort: Effort;
  readonly evidence = new Evidence();
  /** How often a randomised algorithm may fail on any one list. */
  readonly failureRate: number;
  /** For choosing lists. It follows --seed. */
  readonly random: () => number;
  budget: Budget;
  queryCap: number;
  randomized: boolean;
  /** The longest list on which the algorithm's own work is cheap enough for a search. */
  affordable: bigint;
  /** How it broke down on fractions, if it takes whole numbers only. */
  wholeOnly: Fault | null = null;
  hang: Hang | null = null;
  /** The least time that a run has taken: its cost apart from the list. */
  private quickestMs = Number.POSITIVE_INFINITY;
  private hangTests = 0;
  private brokeEarly = false;
  private stage = "";
  /** The longest list that this stage still tries. */
  private ceiling: bigint;
  private runs = 0;
  private lastSeed: number;

  constructor(
    readonly runner: Runner,
    readonly algorithm: LoadedAlgorithm,
    /** Its n is the longest list to try. */
    readonly settings: Settings,
    readonly options: Options,
    readonly observer: Observer = {},
  ) {
    this.effort = effortFor(algorithm);
    this.budget = new Budget(this.effort, 0);
    this.failureRate = settings.failureRate.toNumber();
    this.random = new SeededRandom(settings.seed).random;
    this.queryCap = this.effort.queryCap;
    this.randomized = algorithm.randomized;
    this.affordable = this.ceiling = settings.n;
    this.lastSeed = settings.seed;
  }

  begin(stage: string, shares = 1): void {
    this.stage = stage;
    this.budget = new Budget(this.effort, shares * this.effort.perShare);
    this.ceiling = this.affordable;
  }

  get whole(): boolean {
    return this.options.whole ?? false;
  }

  /** It has broken down so early or so often that more runs would only repeat that. */
  get givenUp(): boolean {
    return this.brokeEarly || this.evidence.breakdowns >= MOST_BREAKDOWNS;
  }

  /** It cannot pass now, whatever else is tried. */
  get failed(): boolean {
    const { lost, broke } = this.evidence.first;
    return broke !== undefined || (lost !== undefined && !this.randomized);
  }

  /** A time limit, in milliseconds, that no run comes near unless the list makes it slow. */
  get shortLimit(): number {
    const start = Number.isFinite(this.quickestMs) ? this.quickestMs : 0;
    return Math.min(this.effort.leastLimitMs + 20 * start, 1000 * this.runner.limits.timeout);
  }

  /** Whether its queries alone took more than this many shares of work. */
  isExpensive({ run }: Attempt, shares: number): boolean {
    return run.queries.length * this.effort.perQuery > shares * this.effort.perShare;
  }

  /** Whether it took over `ms` more than starting it and answering its queries can account for. */
  isSlow({ run }: Attempt, ms: number): boolean {
    return run.ms > ms + 4 * this.quickestMs + (run.queries.length * this.effort.perQuery) / 100;
  }

  /** One that no run of this check has had. */
  freshSeed(): number {
    this.lastSeed = (this.lastSeed + 1) % Number.MAX_SAFE_INTEGER;
    return this.lastSeed;
  }

  /** The list as it may be tried, rounded if it must be whole; null if it breaks the promise. */
  admit(given: Runs): Runs | null {
    const list = this.whole || this.wholeOnly ? wholeList(this.settings, given) : given;
    const n = lengthOf(list);
    return n > 0n && breachInList({ ...this.settings, n }, list) === null ? list : null;
  }

  /** Runs and judges, and draws no conclusion. A time-out that is not looked into needs a `timeout`. */
  async attempt(adversary: LoadedAdversary, settings: Settings, extras: Extras = {}): Promise<Attempt> {
    const order = this.orderFor(adversary, settings, extras);
    const attempt = this.judged(order, (await this.runner.runAll(this.algorithm, [order]))[0]!);
    return extras.timeout === undefined ? this.settled(attempt, order) : attempt;
  }

  onList(list: Runs, seed = this.settings.seed, extras: Extras = {}): Promise<Attempt> {
    return this.attempt(runsAdversary(list), { ...this.settings, n: lengthOf(list), seed }, extras);
  }

  /** Runs on one list under so many fresh seeds, in batches. It draws no conclusion. */
  async *underSeeds(list: Runs, count: number): AsyncGenerator<Attempt> {
    const [adversary, settings] = [runsAdversary(list), { ...this.settings, n: lengthOf(list) }];
    const orders = Array.from({ length: count }, () =>
      this.orderFor(adversary, { ...settings, seed: this.freshSeed() }, {}),
    );
    while (orders.length > 0) {
      for (const run of await this.runner.runAll(this.algorithm, orders.slice(0, LARGEST_BATCH))) {
        const order = orders.shift()!;
        yield await this.settled(this.judged(order, run), order);
      }
    }
  }

  /**
   * Tries lists in order while the stage lasts, and gives what is kept of each attempt, or null for a list
   * passed over. Each gets a seed of its own, so that no lucky draw can carry a randomised algorithm through.
   * Where a batch ends depends on the clock, so nothing here may depend on that.
   */
  async hunt<Kept = Finding>(
    lists: readonly Runs[],
    keep = (attempt: Attempt) => attempt.finding as Kept,
    counts = (_: Attempt) => true,
  ): Promise<(Kept | null)[]> {
    const kept = lists.map((): Kept | null => null);
    const seeds = lists.map(() => this.freshSeed());
    const isOver = (): boolean => this.budget.spent || this.givenUp;
    let waiting: { at: number; order: RunOrder }[] = [];
    for (let next = 0; !isOver(); ) {
      waiting = waiting.filter(({ order }) => order.settings.n <= this.ceiling);
      for (; next < lists.length && waiting.length < Math.min(LARGEST_BATCH, this.budget.runsLeft); next++) {
        const list = this.admit(lists[next]!);
        const settings = list && { ...this.settings, n: lengthOf(list), seed: seeds[next]! };
        if (settings && settings.n <= this.ceiling)
          waiting.push({ at: next, order: this.orderFor(runsAdversary(list), settings, {}) });
      }
      if (waiting.length === 0) break;
      const orders = waiting.map(({ order }) => order);
      for (const run of await this.runner.runAll(this.algorithm, orders)) {
        const { at, order } = waiting.shift()!;
        if (isOver() || order.settings.n > this.ceiling) continue;
        const attempt = await this.settled(this.judged(order, run), order);
        kept[at] = keep(attempt);
        this.evidence.count(this.stage);
        if (counts(attempt)) this.note(attempt);
        this.lowerCeiling(attempt);
      }
    }
    return kept;
  }

  /** Counts an attempt for or against the algorithm. */
  note(attempt: Attempt): void {
    const { finding, match, run } = attempt;
    const allowed = this.allowed(match.settings);
    const timedOut = finding === "stopped" && run.fault?.cause === "timeout";
    this.evidence.note(attempt, this.stage, allowed !== null && (run.queries.length > allowed || timedOut));
    const isHangOnShortList = wasCutShort(run) && !run.fault?.endless;
    this.brokeEarly ||= finding === "broke" && (this.runs <= FIRST_RUNS || isHangOnShortList);
  }

  /** Runs an attempt again under other seeds, and marks the algorithm as randomised if its play changes. */
  async probe({ match, run }: Attempt, times: number): Promise<void> {
    for (let done = 0; done < times && !this.randomized && !wasCutShort(run); done++) {
      const settings = { ...match.settings, seed: this.freshSeed() };
      const again = await this.attempt(match.adversary, settings, { maxQueries: run.queries.length + 1 });
      this.randomized ||= !wasCutShort(again.run) && firstDifference(run, again.run, settings.n) !== null;
    }
  }

  /** The queries that --max-queries allows; null without it. */
  allowed(settings: Settings): number | null {
    const { maxQueries } = this.options;
    return maxQueries ? allowedQueries(maxQueries, settings) : null;
  }

  private orderFor(adversary: LoadedAdversary, settings: Settings, extras: Extras): RunOrder {
    const cap = extras.maxQueries ?? this.queryCap;
    const maxQueries = Math.min(QUERY_LIMIT, Math.max(cap, (this.allowed(settings) ?? 0) + 1));
    // An endless loop is found sooner by a first, shorter limit. A run that needs more is then given it.
    const patience = this.shortLimit + (this.hang ? 0 : 1000 + (maxQueries * this.effort.perQuery) / 500);
    const timeout =
      extras.timeout ?? (Number.isFinite(this.quickestMs) ? Math.ceil(patience / 100) / 10 : undefined);
    const whole = this.whole && adversary.code.kind !== "list";
    return { ...extras, adversary, settings, maxQueries, timeout, whole, interrupt: true };
  }

  private judged({ adversary, settings, timeout }: RunOrder, played: Attempt["run"]): Attempt {
    this.observer.onProgress?.(`${this.stage}, run ${this.runs + 1}`);
    this.runs++;
    const limit = 1000 * Math.min(timeout ?? Number.POSITIVE_INFINITY, this.runner.limits.timeout);
    const run = wasCutShort(played) ? { ...played, ms: limit } : played;
    if (run.answer) this.quickestMs = Math.min(this.quickestMs, run.ms);
    this.randomized ||= run.drewRandom;
    this.budget.charge(run.queries.length, run.ms);
    if (this.budget.isLate || mayBeFromLoad(run.fault)) this.observer.onClock?.();
    return attemptOf({ algorithm: this.algorithm, adversary, settings }, run, this.whole);
  }

  /** Finds out what a time-out means: an endless loop, or a run that needs the whole of --timeout. */
  private async settled(
    attempt: Attempt,
    { adversary, settings, timeout, ...extras }: RunOrder,
  ): Promise<Attempt> {
    const { run } = attempt;
    if (!wasCutShort(run) || run.fault!.endless || isOutsidePromise(this.algorithm.solves, settings))
      return attempt;
    if (this.hang === null && this.hangTests++ < MOST_HANG_TESTS) {
      this.hang = await findHang(this, attempt);
      if (this.hang) this.note(this.hang.attempt);
    }
    if (this.hang) {
      // Each further one costs a wait, so it counts double.
      this.evidence.breakdowns += 2;
      return { ...attempt, finding: "stopped" };
    }
    const full = this.runner.limits.timeout;
    const hurried = run.fault!.cause === "timeout" && timeout !== undefined && timeout < full;
    return hurried ? this.attempt(adversary, settings, { ...extras, timeout: full }) : attempt;
  }

  /** A few costly lists must not use up the work that hundreds of cheaper ones could have had. */
  private lowerCeiling(attempt: Attempt): void {
    const { n } = attempt.match.settings;
    if (n > ALWAYS_AFFORDABLE && this.hang === null && this.isSlow(attempt, 500)) {
      this.observer.onClock?.();
      this.affordable = least(this.affordable, greatest(ALWAYS_AFFORDABLE, n / 100n));
    }
    if (attempt.finding === "stopped" || this.isExpensive(attempt, 1 / 20)) this.ceiling = n / 2n;
    this.ceiling = least(this.ceiling, this.affordable);
  }
}
