// A win or a fault counts only if it happens again on a fresh copy of the adversary. If it does not, the adversary
// remembers something outside its state, and that is reported as its fault.

import type { Certificate } from "../certificate/format.js";
import { Breakdown } from "../game/breakdown.js";
import { judge } from "../game/referee.js";
import type { Transcript } from "../game/types.js";
import type { Runner } from "../players/runner.js";
import type { Task } from "../players/tasks.js";
import { firstWhere } from "../support/exact/integer.js";
import {
  asking,
  audited,
  impurity,
  isWon,
  judgedRun,
  type Names,
  RuleBroken,
  safeAnswer,
  type Watched,
  watchedTask,
} from "./runs.js";
import type { Tested } from "./settings.js";
import { strategy } from "./under-bound/strategies.js";

const PROBE_QUERIES = 12;

export const sameReplies = (one: Transcript, other: Transcript): boolean =>
  one.length === other.length &&
  one.every(({ index, value }, at) => index === other[at]!.index && value.eq(other[at]!.value));

/** Plays these strategies in turn. A pure adversary gives each the same replies in any order. */
export const probeTask = watchedTask<number[], Transcript[]>("verify-probe", (adversary, settings, order) =>
  order.map((k) => judgedRun(adversary, settings, strategy(k, PROBE_QUERIES, settings)).queries),
);

/**
 * Replays the positions that made the adversary break a rule, and throws that Breakdown. If the fault does
 * not happen again, it throws a Breakdown saying that the adversary is not pure.
 */
export const breachTask: Task<readonly bigint[], never> = {
  name: "verify-breach",
  run(adversary, settings, positions) {
    try {
      judgedRun(adversary, settings, asking(positions));
    } catch (error) {
      if (!(error instanceof RuleBroken)) throw error;
      throw new Breakdown(error.fault, error.fault.stack ?? "");
    }
    throw impurity();
  },
};

/** Asks a win's queries again, stops as soon as one answer fits, and certifies that it survives. */
export const winTask = watchedTask<Names & { queries: Transcript }, Certificate>(
  "verify-win",
  (adversary, settings, { queries: expected, ...names }) => {
    const all = judgedRun(adversary, settings, asking(expected.map(({ index }) => index))).queries;
    if (!sameReplies(all, expected)) throw impurity();
    const needed = firstWhere(all.length, (count) => isWon(settings, all.slice(0, count)));
    const queries = all.slice(0, needed);
    const run = { queries, answer: safeAnswer(settings, queries), fault: null };
    return audited(settings, judge(settings, run), names);
  },
);

/** Does tasks with one adversary at one setting. A fault is thrown as a Breakdown once a fresh copy has repeated it. */
export class Inspector {
  /** The positions that showed the fault, if there has been one. */
  breach: readonly bigint[] = [];

  constructor(
    readonly runner: Runner,
    readonly tested: Tested,
  ) {}

  async inspect<Input, Result>(task: Task<Input, Watched<Result>>, input: Input): Promise<Result> {
    const { adversary, settings } = this.tested;
    const outcome = await this.runner.inspect(task, adversary, settings, input);
    if ("result" in outcome) return outcome.result;
    this.breach = outcome.breach;
    return this.runner.inspect(breachTask, adversary, settings, this.breach);
  }
}
