// A win or a fault counts only if it happens again on a fresh copy of the adversary. If it does not, the adversary
// remembers something outside its state, and that is reported as its fault.

import type { Certificate } from "../certificate/format.js";
import { Breakdown } from "../game/breakdown.js";
import { byPosition } from "../game/envelope.js";
import { commonRange, envelopeOf, rulesOf } from "../game/problems/rules.js";
import { isForced, judge } from "../game/referee.js";
import type { Transcript } from "../game/types.js";
import type { Task } from "../players/tasks.js";
import { firstWhere } from "../support/exact/integer.js";
import { asking, audited, impurity, judgedRun, type Names, RuleBroken, watchedTask } from "./runs.js";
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
    const envelopeAfter = (count: number) => envelopeOf(settings, byPosition(all.slice(0, count)));
    const needed = firstWhere(all.length, (count) => !isForced(settings, envelopeAfter(count)));
    const { low, high } = envelopeAfter(needed);
    const rules = rulesOf(settings);
    const answer = rules.answerOf(settings, rules.roundEstimate(commonRange(settings, low!, high!)!));
    const run = { queries: all.slice(0, needed), answer, fault: null };
    return audited(settings, judge(settings, run), names);
  },
);
