// The work of the `sum` command. A correct built-in algorithm estimates the list's sum, and the envelope of
// its queries gives the range in which the true sum must lie.

import { ALGORITHM_NAMES, type AlgorithmName, algorithmEntry } from "../catalog.js";
import { activateList } from "../game/active-adversary.js";
import { byPosition, worstFactorOf } from "../game/envelope.js";
import { Game, QUERY_LIMIT } from "../game/game.js";
import { DEFAULT_PROBLEM, envelopeOf } from "../game/problems/rules.js";
import { runBuiltIn } from "../game/run-in-place.js";
import { bitsOf, MOST_BITS } from "../game/size.js";
import { sumOf } from "../game/stretches.js";
import type { Query, Transcript } from "../game/types.js";
import type { Options } from "../options/options.js";
import { DEFAULTS, settingsOf } from "../options/settings.js";
import { Exact, powerOfTen, roundDown } from "../support/exact/exact.js";
import { UsageError } from "../support/messages/errors.js";
import { causeOf, faultWords } from "../support/messages/faults.js";
import { limitOutOfReach } from "./forecast.js";
import {
  checkWholeOrder,
  isCheckedWhole,
  type ListData,
  openList,
  outOfOrder,
  placeOf,
  shortSum,
} from "./lists/list-data.js";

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
  /** The list was read from its other end. */
  readonly descending: boolean;
  /** Not every entry was seen to be in order, so the result holds only if the list is sorted. */
  readonly ifSorted: boolean;
  /** Null where the list was not read whole, or where its sum is too long a fraction. */
  readonly exact: Exact | null;
}

export function goalOf(options: Options): SumGoal {
  const method = SUM_METHODS.find((name) => name === (options.method ?? "bracket"));
  if (method === undefined) {
    throw new UsageError({ kind: "no-such-method", given: options.method!, methods: SUM_METHODS });
  }
  const { budget } = options;
  if (budget !== undefined && method !== "bracket") {
    throw new UsageError({ kind: "method-takes-no-budget", method });
  }
  const budgetAlone = budget !== undefined && options.epsilon === undefined;
  return { method, budget, epsilon: budgetAlone ? null : (options.epsilon ?? DEFAULTS.epsilon) };
}

export function sumList(list: ListData, goal: SumGoal, onProgress?: (queries: number) => void): ListSum {
  const { method, budget } = goal;
  const { n, read } = openList(list);
  const settings = settingsOf({ n, budget, epsilon: goal.epsilon ?? Exact.from("1e-9") });
  const descending = read(1n).gt(read(n));
  /** Converts a position in ascending order to the position in the list as it was given. */
  const own = (position: bigint): bigint => (descending ? n + 1n - position : position);
  const least = read(own(1n));
  if (least.sign() < 0) {
    throw new UsageError({ kind: "sum-of-negative", place: placeOf(list, own(1n)), value: String(least) });
  }
  checkWholeOrder(list, descending);

  const exact = list.kind === "stretches" ? shortSum(list.stretches, (stretch) => sumOf([stretch])) : null;
  const cuts = list.kind !== "npy" && exact === null;
  let wasCut = false;
  const readShort = (position: bigint): Exact => {
    const value = read(own(position));
    if (!cuts || value.den === 1n) return value;
    const short = value.isWhole() ? Exact.of(value.floor()) : roundDown(value, DIGITS).max(value.floor());
    wasCut ||= !short.eq(value);
    return short;
  };
  // Entries are rounded down to DIGITS digits, so d is tightened to make up for that error.
  const d = cuts ? settings.d.div(CUT) : settings.d;
  const terms = { ...settings, d, epsilon: d.sub(1n) };
  const limit = limitOutOfReach(method, terms, readShort);
  if (limit !== null) throw tooManyQueries(method, limit);
  // The forecast's reads are not part of the result.
  wasCut = false;
  let bits = 0;
  const onQuery = (query: Query): void => {
    bits += bitsOf(query);
    if (bits > MOST_BITS) throw tooManyQueries(method, game.queries.length);
    onProgress?.(game.queries.length);
  };
  const game: Game = new Game(activateList(readShort), terms, { onQuery });
  const { queries, answer, fault } = runBuiltIn(algorithmEntry(method).run, game);
  const sorted = byPosition(queries);
  checkOrder(list, sorted[0]?.index === 1n ? sorted : [{ index: 1n, value: readShort(1n) }, ...sorted], own);
  if (causeOf(fault) === "query-limit") throw tooManyQueries(method, QUERY_LIMIT);
  if (answer === null) throw new Error(faultWords(fault!));

  // Every method reads X[n], so both ends are bounded.
  const envelope = envelopeOf(settings, sorted);
  const [low, high] = [envelope.low!, envelope.high!.mul(wasCut ? CUT : Exact.ONE)];
  return {
    ...goal,
    n,
    descending,
    estimate: answer,
    low,
    high,
    worstFactor: worstFactorOf(answer, low, high),
    queries: queries.length,
    ifSorted: !isCheckedWhole(list) && queries.length < n,
    exact,
  };
}

function checkOrder(list: ListData, sorted: Transcript, own: (position: bigint) => bigint): void {
  const fall = sorted.findIndex(({ value }, at) => at > 0 && value.lt(sorted[at - 1]!.value));
  if (fall < 0) return;
  const [one, other] = [own(sorted[fall - 1]!.index), own(sorted[fall]!.index)];
  throw one < other ? outOfOrder(list, one, other, false) : outOfOrder(list, other, one, true);
}

const tooManyQueries = (method: string, limit: number): UsageError =>
  new UsageError({
    kind: "sum-needs-too-many",
    method,
    limit,
    longNumbers: limit < QUERY_LIMIT,
    readsAll: method === "scan",
  });
