// `sum`: a correct built-in reads the list, and the referee's envelope gives the range.

import { UsageError } from "../base/errors.js";
import { countQueries, quote } from "../base/text.js";
import { ALGORITHM_NAMES, type AlgorithmName, algorithmEntry } from "../catalog.js";
import { byPosition, worstFactorOf } from "../core/envelope.js";
import { sumOf } from "../core/runs.js";
import type { Settings, Transcript } from "../core/types.js";
import { Exact } from "../exact/exact.js";
import { powerOfTen, roundDown } from "../exact/round.js";
import { showNumber } from "../exact/show.js";
import { activateList } from "../game/active-adversary.js";
import { breachAmong } from "../game/breach.js";
import { Game, QUERY_LIMIT } from "../game/game.js";
import { playBuiltIn } from "../game/views.js";
import type { Options } from "../options/options.js";
import { DEFAULTS, settingsOf } from "../options/settings.js";
import { DEFAULT_PROBLEM, envelopeOf } from "../problems/rules.js";
import { sortRemedy } from "./check-list.js";
import { type ListData, openList, placeOf } from "./list-data.js";

const SUM_METHODS = ALGORITHM_NAMES.filter((name) => {
  const { solves, standing } = algorithmEntry(name);
  return standing === "correct" && solves.includes(DEFAULT_PROBLEM);
});

/** Fractions such as 1/i are cut to this many digits, since their exact sum grows longer with every term. */
const DIGITS = 30;
const CUT = powerOfTen(1 - DIGITS).add(1n);

export interface SumGoal {
  readonly method: AlgorithmName;
  /** Null where the budget alone says when to stop. */
  readonly epsilon: Exact | null;
  readonly budget: number | undefined;
}

export interface ListSum extends SumGoal {
  readonly n: bigint;
  readonly estimate: Exact;
  readonly low: Exact;
  readonly high: Exact;
  /** How far off the estimate can be; null where no factor bounds it. */
  readonly worstFactor: Exact | null;
  readonly queries: number;
  /** Null where the list was not read whole. */
  readonly exact: Exact | null;
}

export function goalOf(options: Options): SumGoal {
  const method = SUM_METHODS.find((name) => name === (options.method ?? "bracket"));
  if (method === undefined) {
    throw new UsageError(
      `There is no method ${quote(options.method!)}. Give --method one of: ${SUM_METHODS.join(", ")}.`,
    );
  }
  const { budget } = options;
  if (budget !== undefined && method !== "bracket") {
    throw new UsageError(
      `Only bracket can stop at a budget, and ${method} cannot. Drop --budget or --method.`,
    );
  }
  const budgetAlone = budget !== undefined && options.epsilon === undefined;
  return { method, budget, epsilon: budgetAlone ? null : (options.epsilon ?? DEFAULTS.epsilon) };
}

export function sumList(list: ListData, goal: SumGoal, onQuery?: (count: number) => void): ListSum {
  const { method, budget } = goal;
  const { n, read } = openList(list);
  if (method === "scan" && n > QUERY_LIMIT) throw tooManyQueries(method);
  const settings = settingsOf({ n, budget, epsilon: goal.epsilon ?? Exact.from("1e-9") });
  const first = { index: 1n, value: read(1n) };
  if (first.value.sign() < 0) {
    throw new UsageError(
      `${placeOf(list, 1n) ?? "Entry 1"}: ${showNumber(first.value)} is negative, and no method can approximate such a sum without reading every entry. Fix or remove the negative entries.`,
    );
  }
  checkOrder(list, settings, [first, { index: n, value: read(n) }]);

  let wasCut = false;
  const readShort = (position: bigint): Exact => {
    const value = read(position);
    if (list.kind !== "formula" || value.isWhole()) return value;
    const short = roundDown(value, DIGITS);
    wasCut ||= !short.eq(value);
    return short;
  };
  // The estimate must hold for the entries as they were before the cut.
  const d = list.kind === "formula" ? settings.d.div(CUT) : settings.d;
  const game: Game = new Game(
    activateList(readShort),
    { ...settings, d, epsilon: d.sub(1n) },
    { onQuery: () => onQuery?.(game.queries.length) },
  );
  const { queries, answer, fault } = playBuiltIn(algorithmEntry(method).run, game);
  const sorted = byPosition(queries);
  checkOrder(
    list,
    settings,
    sorted[0]?.index === 1n ? sorted : [{ index: 1n, value: readShort(1n) }, ...sorted],
  );
  if (answer === null)
    throw fault?.cause === "query-limit" ? tooManyQueries(method) : new Error(fault?.message);

  // Every method reads X[n], so both ends are bounded.
  const envelope = envelopeOf(settings, sorted);
  const [low, high] = [envelope.low!, envelope.high!.mul(wasCut ? CUT : Exact.ONE)];
  return {
    ...goal,
    n,
    estimate: answer,
    low,
    high,
    worstFactor: worstFactorOf(answer, low, high),
    queries: queries.length,
    exact: list.kind === "runs" ? sumOf(list.runs) : null,
  };
}

function checkOrder(list: ListData, settings: Settings, sorted: Transcript): void {
  const fall = sorted.find(({ value }, at) => at > 0 && value.lt(sorted[at - 1]!.value));
  if (fall === undefined) return;
  throw new UsageError(`${placeOf(list, fall.index)}: ${breachAmong(settings, sorted)}. ${sortRemedy(list)}`);
}

const tooManyQueries = (method: string): UsageError =>
  new UsageError(
    `${method} needs more than the limit of ${countQueries(QUERY_LIMIT)} here. Use a larger --epsilon, or --method bracket with a smaller --budget.`,
  );
