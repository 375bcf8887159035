// How the examiner orders a run: under what limits, and with which guards round the players.

import { QUERY_LIMIT } from "../game/game.js";
import type { Settings } from "../game/types.js";
import type { TimedRun } from "../players/job.js";
import { withWholeReplies } from "../players/kinds/adversary-kinds.js";
import { withInterrupts } from "../players/kinds/algorithm-kinds.js";
import type { LoadedAdversary } from "../players/players.js";
import type { RunOrder } from "../players/runner.js";
import { isWorthWatching } from "./evidence.js";
import { hasFailed, type Known, queriesAllowed, shortLimitMs } from "./known.js";
import type { Examiner, RunExtras } from "./stage.js";

export function orderFor(
  known: Known,
  adversary: LoadedAdversary,
  settings: Settings,
  extras: RunExtras = {},
): RunOrder {
  const cap = extras.maxQueries ?? known.queryCap;
  const maxQueries = Math.min(QUERY_LIMIT, Math.max(cap, (queriesAllowed(known, settings) ?? 0) + 1));
  // A short time limit finds an endless loop sooner. A run that outlasts it is repeated with the full limit.
  const patienceMs =
    shortLimitMs(known) + (known.hang ? 0 : 1000 + (maxQueries * known.effort.perQuery) / 500);
  const timeout =
    extras.timeout ?? (Number.isFinite(known.quickestMs) ? Math.ceil(patienceMs / 100) / 10 : undefined);
  const coverage = extras.coverage ?? (isWorthWatching(known.unreached) && !hasFailed(known));
  const { forgiving, calledBefore } = extras;
  return { adversary, settings, maxQueries, timeout, coverage, forgiving, calledBefore };
}

/** Runs the algorithm under test. The orders are copied, so that attempts still name the players as the user gave them. */
export function runOrders(
  { known, runner }: Pick<Examiner, "known" | "runner">,
  orders: readonly RunOrder[],
): Promise<TimedRun[]> {
  const { algorithm, options } = known;
  const rounded = ({ adversary, ...order }: RunOrder): RunOrder => ({
    adversary: { ...adversary, code: withWholeReplies(adversary.code) },
    ...order,
  });
  const code = withInterrupts(algorithm.code);
  return runner.runAll({ ...algorithm, code }, options.whole ? orders.map(rounded) : orders);
}
