// The examiner holds the state of a check for its driver. Every run of the algorithm under test passes through
// `judge`, which charges it to a budget and learns from it.

import { firstDifference, wasCutShort } from "../duel/duel.js";
import { isOutsidePromise } from "../game/problems/rules.js";
import { SeededRandom } from "../game/random.js";
import { lengthOf, type Stretches } from "../game/stretches.js";
import type { Settings } from "../game/types.js";
import { mayBeFromLoad, type TimedRun } from "../players/job.js";
import { adversaryKind } from "../players/kinds/adversary-kinds.js";
import { type LoadedAdversary, stretchesAdversary } from "../players/players.js";
import type { Runner, RunOrder } from "../players/runner.js";
import { greatest, least } from "../support/exact/integer.js";
import { causeOf } from "../support/messages/faults.js";
import { type Attempt, attemptOf } from "./attempt.js";
import { Budget } from "./effort.js";
import { afterRun, withAttempt } from "./evidence.js";
import { findHang } from "./hang.js";
import {
  admit,
  type Findings,
  type FromRuns,
  hasGivenUp,
  isExpensive,
  isSlow,
  type Known,
  learn,
  queriesAllowed,
} from "./known.js";
import { orderFor, runOrders } from "./orders.js";
import type { Examiner, ListExtras, RunExtras, Work } from "./stage.js";

const LARGEST_BATCH = 128;
/** A breakdown within this many runs ends the search at once. */
const FIRST_RUNS = 100;
/** Each test for an endless loop can cost a whole time limit, so only this many are made. */
const MOST_HANG_TESTS = 3;
/** On a list this short, work that grows with n cannot be what makes a run slow. */
const ALWAYS_AFFORDABLE = 10n ** 5n;

/** One pause of a busy machine can end a small budget. The search counts as cut short once it loses this many shares. */
const SHARES_MISSED = 0.5;

/** The state of one `Work`. */
interface Account {
  readonly budget: Budget;
  /** The key in `Evidence.suspects` under which lists are kept when a run is lost on them. */
  readonly group: string;
  /** `tryLists` passes over any list that is longer than this. */
  longest: bigint;
}

export class CheckExaminer implements Examiner {
  readonly random: () => number;
  /** How many lists the current stage has tried. */
  listsTried = 0;
  private stage = "";
  private onRun: (runs: number) => void = () => {};
  private runs = 0;
  private hangTests = 0;
  private lastSeed: number;
  private readonly lateBudgets = new Set<Budget>();

  constructor(
    readonly runner: Runner,
    private state: Known,
    readonly decidedByClock: () => void = () => {},
  ) {
    this.random = new SeededRandom(state.settings.seed).random;
    this.lastSeed = state.settings.seed;
  }

  get known(): Known {
    return this.state;
  }

  learn(news: Findings & Partial<FromRuns>): void {
    this.state = learn(this.state, news);
  }

  beginStage(name: string, onRun: (runs: number) => void): void {
    this.stage = name;
    this.onRun = onRun;
    this.listsTried = 0;
  }

  freshSeed(): number {
    this.lastSeed = (this.lastSeed + 1) % Number.MAX_SAFE_INTEGER;
    return this.lastSeed;
  }

  allow(shares: number, part = ""): Work {
    const budget = new Budget(this.known.effort, shares);
    const account = { budget, group: `${this.stage} ${part}`, longest: this.known.affordable };
    const isSpent = (): boolean => this.isSpent(account);
    return {
      get spent() {
        return isSpent();
      },
      get runsLeft() {
        return budget.runsLeft;
      },
      against: (...args) => this.against(account, ...args),
      onList: (...args) => this.onList(account, ...args),
      underSeeds: (...args) => this.underSeeds(account, ...args),
      tryLists: (...args) => this.tryLists(account, ...args),
      variesWithSeed: (...args) => this.variesWithSeed(account, ...args),
    };
  }

  private isSpent({ budget }: Account): boolean {
    if (budget.isLate && !this.lateBudgets.has(budget)) {
      const lost = [...this.lateBudgets.add(budget)].reduce((sum, { sharesLeft }) => sum + sharesLeft, 0);
      if (lost > SHARES_MISSED) this.learn({ ranOutOfTime: true });
    }
    return budget.spent;
  }

  private async against(
    account: Account,
    adversary: LoadedAdversary,
    settings: Settings,
    { counts, ...extras }: RunExtras = {},
  ): Promise<Attempt> {
    const order = orderFor(this.known, adversary, settings, extras);
    const judged = this.judge(account, order, (await runOrders(this, [order]))[0]!);
    const attempt = extras.timeout === undefined ? await this.explainTimeout(account, judged, order) : judged;
    if (counts?.(attempt)) this.addEvidence(account, attempt);
    return attempt;
  }

  private onList(
    account: Account,
    list: Stretches,
    seed = this.known.settings.seed,
    extras?: RunExtras,
  ): Promise<Attempt> {
    return this.against(
      account,
      stretchesAdversary(list),
      { ...this.known.settings, n: lengthOf(list), seed },
      extras,
    );
  }

  private async *underSeeds(account: Account, list: Stretches, count: number): AsyncGenerator<Attempt> {
    const [adversary, settings] = [stretchesAdversary(list), { ...this.known.settings, n: lengthOf(list) }];
    const orders = Array.from({ length: count }, () =>
      orderFor(this.known, adversary, { ...settings, seed: this.freshSeed() }),
    );
    while (orders.length > 0) {
      for (const run of await runOrders(this, orders.slice(0, LARGEST_BATCH))) {
        const order = orders.shift()!;
        const attempt = await this.explainTimeout(account, this.judge(account, order, run), order);
        if (attempt.outcome === "broke") this.addEvidence(account, attempt);
        yield attempt;
      }
    }
  }

  /**
   * Each list gets its own seed, so that one lucky seed cannot make a randomised algorithm pass. The size of
   * a batch depends on real time, so the limits are tested after each run, to give the same result on any
   * machine.
   */
  private async tryLists<Kept>(
    account: Account,
    lists: readonly Stretches[],
    keep = (attempt: Attempt) => attempt.outcome as Kept,
    { counts = () => true, caps, coverage }: ListExtras = {},
  ): Promise<(Kept | null)[]> {
    const kept = lists.map((): Kept | null => null);
    const seeds = lists.map(() => this.freshSeed());
    const isOver = (): boolean => this.isSpent(account) || hasGivenUp(this.known);
    let waiting: { at: number; order: RunOrder }[] = [];
    for (let [next, batch] = [0, LARGEST_BATCH]; !isOver(); ) {
      waiting = waiting.filter(({ order }) => order.settings.n <= account.longest);
      for (
        ;
        next < lists.length && waiting.length < Math.min(LARGEST_BATCH, account.budget.runsLeft);
        next++
      ) {
        const list = admit(this.known, lists[next]!);
        const settings = list && { ...this.known.settings, n: lengthOf(list), seed: seeds[next]! };
        if (settings && settings.n <= account.longest)
          waiting.push({
            at: next,
            order: orderFor(this.known, stretchesAdversary(list), settings, {
              maxQueries: caps?.[next],
              coverage,
            }),
          });
      }
      if (waiting.length === 0) break;
      const orders = waiting.slice(0, batch).map(({ order }) => order);
      const runs = await runOrders(this, orders);
      // A batch ends at its first fault and the rest must be sent again, so few are sent while faults are common.
      batch = runs.at(-1)!.fault ? 2 * runs.length : LARGEST_BATCH;
      for (const run of runs) {
        const { at, order } = waiting.shift()!;
        if (isOver() || order.settings.n > account.longest) continue;
        const attempt = await this.explainTimeout(account, this.judge(account, order, run), order);
        kept[at] = keep(attempt);
        if (caps && causeOf(attempt.run.fault) === "query-limit") continue;
        this.listsTried++;
        if (counts(attempt)) this.addEvidence(account, attempt);
        this.avoidCostlyLists(account, attempt);
      }
    }
    return kept;
  }

  private async variesWithSeed(account: Account, { match, run }: Attempt, times: number): Promise<boolean> {
    for (let done = 0; done < times && !this.known.randomized && !wasCutShort(run); done++) {
      const settings = { ...match.settings, seed: this.freshSeed() };
      const again = await this.against(account, match.adversary, settings, {
        maxQueries: run.queries.length + 1,
      });
      if (!wasCutShort(again.run) && firstDifference(run, again.run) !== null) return true;
    }
    return this.known.randomized;
  }

  private judge({ budget }: Account, { adversary, settings, timeout }: RunOrder, result: TimedRun): Attempt {
    const { algorithm, options, limits, quickestMs, unreached } = this.known;
    this.onRun(++this.runs);
    // A run that was killed reports no time of its own, so it is charged its whole limit.
    const limitMs = 1000 * Math.min(timeout ?? Number.POSITIVE_INFINITY, limits.timeout);
    const run = wasCutShort(result) ? { ...result, ms: limitMs } : result;
    this.learn({
      randomized: run.drewRandom,
      unreached: afterRun(unreached, run),
      quickestMs: run.answer ? Math.min(quickestMs, run.ms) : quickestMs,
    });
    budget.charge(run.queries.length, adversaryKind(adversary.code).stretches?.length ?? 0, run.ms);
    if (budget.isLate || mayBeFromLoad(run.fault)) this.decidedByClock();
    return attemptOf({ algorithm, adversary, settings }, run, options.whole ?? false);
  }

  private addEvidence({ group }: Account, attempt: Attempt): void {
    const { outcome, match, run } = attempt;
    const allowed = queriesAllowed(this.known, match.settings);
    const timedOut = outcome === "stopped" && causeOf(run.fault) === "timeout";
    const isCostly = allowed !== null && (run.queries.length > allowed || timedOut);
    const hungOnShortList = wasCutShort(run) && !run.fault?.endless;
    const brokeEarly = outcome === "broke" && (this.runs <= FIRST_RUNS || hungOnShortList);
    this.learn({
      evidence: withAttempt(this.known.evidence, attempt, group, isCostly),
      brokeEarly: this.known.brokeEarly || brokeEarly,
      ranOutOfTime: this.known.ranOutOfTime || timedOut,
    });
  }

  /** If a run ran out of time or memory, finds out whether it was in an endless loop or only needs the full limit. */
  private async explainTimeout(
    account: Account,
    attempt: Attempt,
    { adversary, settings, timeout, ...extras }: RunOrder,
  ): Promise<Attempt> {
    const { run } = attempt;
    if (!wasCutShort(run) || run.fault!.endless || isOutsidePromise(this.known.algorithm.solves, settings))
      return attempt;
    if (this.known.hang === null && this.hangTests++ < MOST_HANG_TESTS) {
      const hang = await findHang(this.known, (...args) => this.onList(account, ...args), attempt);
      this.learn({ hang });
      if (hang) this.addEvidence(account, hang.attempt);
    }
    const { hang, evidence, limits } = this.known;
    if (hang) {
      // Each further hang costs a wait, so it counts as two breakdowns and the search gives up sooner.
      this.learn({ evidence: { ...evidence, breakdowns: evidence.breakdowns + 2 } });
      return { ...attempt, outcome: "stopped" };
    }
    const hadShortLimit =
      causeOf(run.fault) === "timeout" && timeout !== undefined && timeout < limits.timeout;
    return hadShortLimit
      ? this.against(account, adversary, settings, { ...extras, timeout: limits.timeout, coverage: false })
      : attempt;
  }

  /** After a costly run, keeps to shorter lists, so that a few long ones do not use up the budget of hundreds. */
  private avoidCostlyLists(account: Account, attempt: Attempt): void {
    const { n } = attempt.match.settings;
    if (n > ALWAYS_AFFORDABLE && this.known.hang === null && isSlow(this.known, attempt, 500)) {
      this.decidedByClock();
      this.learn({ affordable: least(this.known.affordable, greatest(ALWAYS_AFFORDABLE, n / 100n)) });
    }
    if (attempt.outcome === "stopped" || isExpensive(this.known, attempt, 1 / 20)) account.longest = n / 2n;
    account.longest = least(account.longest, this.known.affordable);
  }
}
