// The examiner holds the state of a check for its driver. Every play of the algorithm under test passes through
// `judge`, which charges it to a budget and learns from it.
import { lengthOf, type Runs } from "../../core/runs.js";
import type { Settings } from "../../core/types.js";
import { firstDifference, wasCutShort } from "../../duel/duel.js";
import { type LoadedAdversary, runsAdversary } from "../../duel/players.js";
import type { PlayOrder, Runner } from "../../duel/runner.js";
import { mayBeFromLoad } from "../../duel/submission.js";
import { greatest, least } from "../../exact/integer.js";
import { QUERY_LIMIT } from "../../game/game.js";
import { SeededRandom } from "../../game/random.js";
import type { TimedPlay } from "../../plugins/job.js";
import { adversaryKind } from "../../plugins/kinds/adversary-kinds.js";
import { isOutsidePromise } from "../../problems/rules.js";
import { type Attempt, attemptOf } from "./attempt.js";
import { Budget } from "./effort.js";
import { withAttempt } from "./evidence.js";
import { findHang } from "./hang.js";
import {
  admit,
  type Findings,
  type FromPlays,
  hasFailed,
  hasGivenUp,
  isExpensive,
  isSlow,
  type Known,
  learn,
  queriesAllowed,
  shortLimitMs,
} from "./known.js";
import type { Examiner, ListExtras, PlayExtras, Work } from "./stage.js";
import { afterPlay, isWorthWatching } from "./unreached.js";

const LARGEST_BATCH = 128;
/** A breakdown within this many plays ends the search at once. */
const FIRST_PLAYS = 100;
/** Each test for an endless loop can cost a whole time limit, so only this many are made. */
const MOST_HANG_TESTS = 3;
/** On a list this short, work that grows with n cannot be what makes a play slow. */
const ALWAYS_AFFORDABLE = 10n ** 5n;

/** The state of one `Work`. */
interface Account {
  readonly budget: Budget;
  /** The key in `Evidence.suspects` under which lists are kept when a play is lost on them. */
  readonly group: string;
  /** `tryLists` passes over any list that is longer than this. */
  longest: bigint;
}

export class CheckExaminer implements Examiner {
  readonly random: () => number;
  /** How many lists the current stage has tried. */
  listsTried = 0;
  private stage = "";
  private onPlay: (plays: number) => void = () => {};
  private plays = 0;
  private hangTests = 0;
  private lastSeed: number;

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

  learn(news: Findings & Partial<FromPlays>): void {
    this.state = learn(this.state, news);
  }

  beginStage(name: string, onPlay: (plays: number) => void): void {
    this.stage = name;
    this.onPlay = onPlay;
    this.listsTried = 0;
  }

  freshSeed(): number {
    this.lastSeed = (this.lastSeed + 1) % Number.MAX_SAFE_INTEGER;
    return this.lastSeed;
  }

  allow(shares: number, part = ""): Work {
    const budget = new Budget(this.known.effort, shares);
    const account = { budget, group: `${this.stage} ${part}`, longest: this.known.affordable };
    return {
      get spent() {
        return budget.spent;
      },
      get playsLeft() {
        return budget.playsLeft;
      },
      against: (...args) => this.against(account, ...args),
      onList: (...args) => this.onList(account, ...args),
      underSeeds: (...args) => this.underSeeds(account, ...args),
      tryLists: (...args) => this.tryLists(account, ...args),
      variesWithSeed: (...args) => this.variesWithSeed(account, ...args),
    };
  }

  private async against(
    account: Account,
    adversary: LoadedAdversary,
    settings: Settings,
    { counts, ...extras }: PlayExtras = {},
  ): Promise<Attempt> {
    const order = this.orderFor(adversary, settings, extras);
    const judged = this.judge(account, order, (await this.runner.playAll(this.known.algorithm, [order]))[0]!);
    const attempt = extras.timeout === undefined ? await this.explainTimeout(account, judged, order) : judged;
    if (counts?.(attempt)) this.addEvidence(account, attempt);
    return attempt;
  }

  private onList(
    account: Account,
    list: Runs,
    seed = this.known.settings.seed,
    extras?: PlayExtras,
  ): Promise<Attempt> {
    return this.against(
      account,
      runsAdversary(list),
      { ...this.known.settings, n: lengthOf(list), seed },
      extras,
    );
  }

  private async *underSeeds(account: Account, list: Runs, count: number): AsyncGenerator<Attempt> {
    const [adversary, settings] = [runsAdversary(list), { ...this.known.settings, n: lengthOf(list) }];
    const orders = Array.from({ length: count }, () =>
      this.orderFor(adversary, { ...settings, seed: this.freshSeed() }),
    );
    while (orders.length > 0) {
      for (const play of await this.runner.playAll(this.known.algorithm, orders.slice(0, LARGEST_BATCH))) {
        const order = orders.shift()!;
        const attempt = await this.explainTimeout(account, this.judge(account, order, play), order);
        if (attempt.outcome === "broke") this.addEvidence(account, attempt);
        yield attempt;
      }
    }
  }

  /**
   * Each list gets its own seed, so that one lucky seed cannot make a randomised algorithm pass. The size of
   * a batch depends on real time, so the limits are tested after each play, to give the same result on any
   * machine.
   */
  private async tryLists<Kept>(
    account: Account,
    lists: readonly Runs[],
    keep = (attempt: Attempt) => attempt.outcome as Kept,
    { counts = () => true, caps, coverage }: ListExtras = {},
  ): Promise<(Kept | null)[]> {
    const kept = lists.map((): Kept | null => null);
    const seeds = lists.map(() => this.freshSeed());
    const isOver = (): boolean => account.budget.spent || hasGivenUp(this.known);
    let waiting: { at: number; order: PlayOrder }[] = [];
    for (let [next, batch] = [0, LARGEST_BATCH]; !isOver(); ) {
      waiting = waiting.filter(({ order }) => order.settings.n <= account.longest);
      for (
        ;
        next < lists.length && waiting.length < Math.min(LARGEST_BATCH, account.budget.playsLeft);
        next++
      ) {
        const list = admit(this.known, lists[next]!);
        const settings = list && { ...this.known.settings, n: lengthOf(list), seed: seeds[next]! };
        if (settings && settings.n <= account.longest)
          waiting.push({
            at: next,
            order: this.orderFor(runsAdversary(list), settings, { maxQueries: caps?.[next], coverage }),
          });
      }
      if (waiting.length === 0) break;
      const orders = waiting.slice(0, batch).map(({ order }) => order);
      const plays = await this.runner.playAll(this.known.algorithm, orders);
      // A batch ends at its first fault and the rest must be sent again, so few are sent while faults are common.
      batch = plays.at(-1)!.fault ? 2 * plays.length : LARGEST_BATCH;
      for (const play of plays) {
        const { at, order } = waiting.shift()!;
        if (isOver() || order.settings.n > account.longest) continue;
        const attempt = await this.explainTimeout(account, this.judge(account, order, play), order);
        kept[at] = keep(attempt);
        if (caps && attempt.play.fault?.cause === "query-limit") continue;
        this.listsTried++;
        if (counts(attempt)) this.addEvidence(account, attempt);
        this.avoidCostlyLists(account, attempt);
      }
    }
    return kept;
  }

  private async variesWithSeed(account: Account, { match, play }: Attempt, times: number): Promise<boolean> {
    for (let done = 0; done < times && !this.known.randomized && !wasCutShort(play); done++) {
      const settings = { ...match.settings, seed: this.freshSeed() };
      const again = await this.against(account, match.adversary, settings, {
        maxQueries: play.queries.length + 1,
      });
      if (!wasCutShort(again.play) && firstDifference(play, again.play) !== null) return true;
    }
    return this.known.randomized;
  }

  private orderFor(adversary: LoadedAdversary, settings: Settings, extras: PlayExtras = {}): PlayOrder {
    const { known } = this;
    const cap = extras.maxQueries ?? known.queryCap;
    const maxQueries = Math.min(QUERY_LIMIT, Math.max(cap, (queriesAllowed(known, settings) ?? 0) + 1));
    // A short time limit finds an endless loop sooner. A play that outlasts it is repeated with the full limit.
    const patienceMs =
      shortLimitMs(known) + (known.hang ? 0 : 1000 + (maxQueries * known.effort.perQuery) / 500);
    const timeout =
      extras.timeout ?? (Number.isFinite(known.quickestMs) ? Math.ceil(patienceMs / 100) / 10 : undefined);
    // A fixed list has been rounded already, by `admit`.
    const whole = known.options.whole === true && adversaryKind(adversary.code).hasStrategy;
    const coverage = extras.coverage ?? (isWorthWatching(known.unreached) && !hasFailed(known));
    const { forgiving, calledBefore } = extras;
    return {
      adversary,
      settings,
      maxQueries,
      timeout,
      whole,
      coverage,
      forgiving,
      calledBefore,
      interrupt: true,
    };
  }

  private judge(
    { budget }: Account,
    { adversary, settings, timeout }: PlayOrder,
    played: TimedPlay,
  ): Attempt {
    const { algorithm, options, limits, quickestMs, unreached } = this.known;
    this.onPlay(++this.plays);
    // A play that was killed reports no time of its own, so it is charged its whole limit.
    const limitMs = 1000 * Math.min(timeout ?? Number.POSITIVE_INFINITY, limits.timeout);
    const play = wasCutShort(played) ? { ...played, ms: limitMs } : played;
    this.learn({
      randomized: play.drewRandom,
      unreached: afterPlay(unreached, play),
      quickestMs: play.answer ? Math.min(quickestMs, play.ms) : quickestMs,
    });
    budget.charge(play.queries.length, adversaryKind(adversary.code).runs?.length ?? 0, play.ms);
    if (budget.isLate || mayBeFromLoad(play.fault)) this.decidedByClock();
    return attemptOf({ algorithm, adversary, settings }, play, options.whole ?? false);
  }

  private addEvidence({ group }: Account, attempt: Attempt): void {
    const { outcome, match, play } = attempt;
    const allowed = queriesAllowed(this.known, match.settings);
    const timedOut = outcome === "stopped" && play.fault?.cause === "timeout";
    const isCostly = allowed !== null && (play.queries.length > allowed || timedOut);
    const hungOnShortList = wasCutShort(play) && !play.fault?.endless;
    const brokeEarly = outcome === "broke" && (this.plays <= FIRST_PLAYS || hungOnShortList);
    this.learn({
      evidence: withAttempt(this.known.evidence, attempt, group, isCostly),
      brokeEarly: this.known.brokeEarly || brokeEarly,
    });
  }

  /** If a play ran out of time or memory, finds out whether it was in an endless loop or only needs the full limit. */
  private async explainTimeout(
    account: Account,
    attempt: Attempt,
    { adversary, settings, timeout, ...extras }: PlayOrder,
  ): Promise<Attempt> {
    const { play } = attempt;
    if (!wasCutShort(play) || play.fault!.endless || isOutsidePromise(this.known.algorithm.solves, settings))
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
      play.fault!.cause === "timeout" && timeout !== undefined && timeout < limits.timeout;
    return hadShortLimit
      ? this.against(account, adversary, settings, { ...extras, timeout: limits.timeout, coverage: false })
      : attempt;
  }

  /** After a costly play, keeps to shorter lists, so that a few long ones do not use up the budget of hundreds. */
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
