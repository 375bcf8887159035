// Measures the best chance of a right answer for each number of queries. Strategies are fitted on one set of draws and
// measured on a second. The best one under the bound is then tested on a third, so picking the best cannot flatter it.

import { type AlgorithmName, algorithmEntry, QUICK_ALGORITHMS } from "../../catalog.js";
import { type ActiveAdversary, activateList } from "../../game/active-adversary.js";
import { adversaryCoins } from "../../game/distribution.js";
import { Game } from "../../game/game.js";
import { isRight, takeSameAnswers } from "../../game/problems/rules.js";
import { SeededRandom } from "../../game/random.js";
import { runBuiltIn } from "../../game/run-in-place.js";
import type { Settings } from "../../game/types.js";
import type { Task } from "../../players/tasks.js";
import { Exact } from "../../support/exact/exact.js";
import { bitLength, least } from "../../support/exact/integer.js";
import { FailureRateTest, failureRate, RISK } from "../../support/failure-rate.js";
import { OutOfReach } from "../../support/messages/errors.js";
import type { Score, SuccessCurve, Test } from "../results.js";
import { runLimit } from "../runs.js";
import { fitPoll } from "./poll.js";
import { type Drawn, drawnOf, resultOf, type Strategy, scoreOf } from "./sample.js";
import { fitTree, viewsFor } from "./tree.js";

/**
 * For each of the three sets of draws: the fewest and most draws, and a limit on the total number of stretches in
 * their lists. A distribution whose lists have many stretches therefore gets fewer draws.
 */
const FITTING = { fewest: 8, most: 3000, stretches: 150_000 };
const MEASURING = { fewest: 8, most: 600, stretches: 60_000 };
const TESTING = { fewest: 30, most: 12_000, stretches: 600_000 };
/** The queries that one built-in may spend on being measured. */
const BUILT_IN_QUERIES = 20_000;
/**
 * After each of these numbers of draws, a built-in is dropped unless it could still be best at some budget.
 */
const CHECKPOINTS = [10, 40, 160];
/** How far the curve runs where there is no bound. */
const BUDGET_WITHOUT_BOUND = 32n;

const drawsFor = ({ fewest, most, stretches }: typeof FITTING, cost: number): number =>
  Math.max(fewest, Math.min(most, Math.floor(stretches / cost)));

/**
 * Chooses the query budgets to measure. `shown` are the ones reported, spread from 0 to past the bound. `all`
 * adds small budgets, because a fitted tree often does best with few queries. `under` is the largest budget
 * below the bound, or −1 if there is none.
 */
function budgetsFor(
  settings: Settings,
  bound: bigint | null,
): { shown: number[]; all: number[]; under: number } {
  const top = Number(
    least(
      least(settings.n, BigInt(runLimit(settings))),
      bound === null ? BUDGET_WITHOUT_BOUND : bound + 1n + bound / 4n,
    ),
  );
  const under = bound === null ? -1 : Math.min(Number(bound) - 1, top);
  const rising = (budgets: number[]): number[] =>
    [...new Set(budgets)].filter((budget) => budget >= 0 && budget <= top).sort((a, b) => a - b);
  const shown = rising([
    1,
    under,
    under + 1,
    ...[0, 1, 2, 3, 4, 5, 6].map((sixth) => Math.round((top * sixth) / 6)),
  ]);
  return { shown, all: rising([...shown, 2, 3, 4, 5, 6, 8, 10, 12]), under };
}

function builtIn(name: AlgorithmName, settings: Settings, budget: number): Strategy {
  const coins = new SeededRandom(settings.seed);
  return {
    name,
    wins({ read, truth }, budgets) {
      try {
        const game = new Game(activateList(read), { ...settings, budget });
        const { answer, queries } = runBuiltIn(algorithmEntry(name).run, game, coins);
        const right = answer !== null && isRight(settings, truth, answer);
        return budgets.map((most) => right && queries.length <= most);
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
        return budgets.map(() => false);
      }
    },
  };
}

interface Tally {
  readonly strategy: Strategy;
  readonly queries: number;
  readonly wins: number;
  readonly draws: number;
}

/** `rivals` holds the best rate so far for each budget. */
function measured(
  strategy: Strategy,
  draws: readonly Drawn[],
  budgets: readonly number[],
  rivals?: readonly number[],
): Tally[] {
  const wins = budgets.map(() => 0);
  let played = 0;
  for (const drawn of draws) {
    const mayLead = (rival: number, at: number): boolean =>
      rival < 1 && wins[at]! > 0 && wins[at]! + Math.sqrt(played) > rival * played;
    if (rivals && CHECKPOINTS.includes(played) && !rivals.some(mayLead)) break;
    for (const [at, won] of strategy.wins(drawn, budgets).entries()) if (won) wins[at]!++;
    played++;
  }
  return budgets.map((queries, at) => ({ strategy, queries, wins: wins[at]!, draws: played }));
}

/**
 * The success rate, less a penalty that is larger for fewer draws, so that a lucky short run does not win.
 */
const adjustedRate = ({ wins, draws }: Tally): number => wins / draws - 1 / Math.sqrt(draws);

/** What a distribution says of itself. It takes no draws, so a screen can show it at once. */
export interface Theory {
  readonly bound: bigint | null;
  readonly points: readonly { readonly queries: number; readonly exact: number | null }[];
}

function theoryOf(
  { bound: ownBound, success }: NonNullable<ActiveAdversary["distribution"]>,
  settings: Settings,
  claim: bigint | null,
): Theory {
  const bound = claim ?? ownBound;
  const { shown } = budgetsFor(settings, bound);
  return {
    bound,
    points: shown.map((queries) => ({ queries, exact: success(queries)?.toNumber() ?? null })),
  };
}

export const theoryTask: Task<bigint | null, Theory | null> = {
  name: "verify-theory",
  run: ({ distribution }, settings, claim) => (distribution ? theoryOf(distribution, settings, claim) : null),
};

export interface Measured extends Omit<SuccessCurve, "failureRate"> {
  readonly ownBound: bigint | null;
  /** Whether its formula puts the best success under the bound below 1 − δ; null where it has none. */
  readonly formulaHolds: boolean | null;
}

export const curveTask: Task<{ claim: bigint | null; risk: number }, Measured> = {
  name: "verify-curve",
  run({ distribution }, settings, { claim, risk }) {
    const { bound: ownBound, draw, success, list } = distribution!;
    const bound = claim ?? ownBound;
    const coins = adversaryCoins(settings.seed);
    const fresh = (): Drawn => drawnOf(settings, draw(coins));
    const cost =
      Math.max(list.length, fresh().list.length, fresh().list.length) *
      Math.ceil(bitLength(settings.n) / 512);
    const { all, under } = budgetsFor(settings, bound);
    const top = all.at(-1)!;

    const fitting = Array.from({ length: drawsFor(FITTING, cost) }, fresh);
    const trees = viewsFor(settings, fitting).map((view) => fitTree(settings, fitting, top, view));
    const draws = Array.from({ length: drawsFor(MEASURING, cost) }, fresh);
    const tallies = [...trees, fitPoll(settings, fitting, all)].flatMap((strategy) =>
      measured(strategy, draws, all),
    );
    const rivals = all.map((budget) =>
      Math.max(...tallies.filter(({ queries }) => queries <= budget).map(({ wins }) => wins / draws.length)),
    );
    for (const name of QUICK_ALGORITHMS) {
      if (!takeSameAnswers(algorithmEntry(name).solves[0]!, settings.problem)) continue;
      // Some built-ins spend whatever budget they are given, so each is also given one under the bound.
      for (const budget of new Set([Math.max(0, under), top])) {
        const some = draws.slice(0, Math.max(3, BUILT_IN_QUERIES / (budget + 1)));
        tallies.push(...measured(builtIn(name, settings, budget), some, all, rivals));
      }
    }
    const bestWithin = (budget: number): Tally =>
      tallies
        .filter(({ queries }) => queries <= budget)
        .reduce((best, next) => (adjustedRate(next) > adjustedRate(best) ? next : best));
    // The score reported is the best of many, so the risk is split among them all. That widens each
    // confidence interval enough for all of them to hold at once.
    const scored = ({ strategy, queries, wins, draws: count }: Tally): Score =>
      scoreOf(strategy.name, queries, failureRate(count - wins, count, RISK / (2 * tallies.length)));

    const target = Exact.ONE.sub(settings.failureRate);
    let test: Test | null = null;
    if (under >= 0) {
      const { strategy, queries } = bestWithin(under);
      const most = drawsFor(TESTING, cost + queries);
      const checkpoints = [...[100, 500, 2500].filter((count) => count < most), most];
      const allowed = settings.failureRate.toNumber();
      const rateTest = new FailureRateTest({ allowed, checkpoints, risk });
      while (rateTest.trialsWanted > 0) rateTest.add(1, strategy.wins(fresh(), [queries])[0] ? 0 : 1);
      test = resultOf(strategy.name, queries, rateTest, allowed);
    }
    return {
      ownBound,
      formulaHolds: bound ? (success(Number(least(bound - 1n, settings.n)))?.lt(target) ?? null) : null,
      fitted: fitting.length,
      depth: Math.max(...trees.map(({ depth }) => depth)),
      points: theoryOf(distribution!, settings, claim).points.map((point) => ({
        ...point,
        best: scored(bestWithin(point.queries)),
      })),
      test,
    };
  },
};
