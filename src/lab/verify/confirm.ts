// Tasks that check that an adversary's replies are repeatable. An escape or a fault found on a copy that has
// played many times is replayed here on a fresh copy.

import type { Certificate } from "../../certificate/format.js";
import { byPosition } from "../../core/envelope.js";
import type { Transcript } from "../../core/types.js";
import { firstWhere } from "../../exact/integer.js";
import { Breakdown } from "../../game/breakdown.js";
import { isForced, judge } from "../../game/referee.js";
import type { Task } from "../../plugins/tasks.js";
import { commonRange, envelopeOf, rulesOf } from "../../problems/rules.js";
import { asking, audited, impurity, type Names, playOut, RuleBroken, watchedTask } from "./plays.js";
import { strategy } from "./strategies.js";

const PROBE_QUERIES = 12;

export const sameReplies = (one: Transcript, other: Transcript): boolean =>
  one.length === other.length &&
  one.every(({ index, value }, at) => index === other[at]!.index && value.eq(other[at]!.value));

/** Plays these strategies in turn. A pure adversary gives each the same replies in any order. */
export const probeTask = watchedTask<number[], Transcript[]>("verify-probe", (adversary, settings, order) =>
  order.map((k) => playOut(adversary, settings, strategy(k, PROBE_QUERIES, settings)).queries),
);

/**
 * Replays the positions that made the adversary break a rule, and throws that Breakdown. If the fault does
 * not happen again, it throws a Breakdown saying that the adversary is not pure.
 */
export const breachTask: Task<readonly bigint[], never> = {
  name: "verify-breach",
  run(adversary, settings, positions) {
    try {
      playOut(adversary, settings, asking(positions));
    } catch (error) {
      if (!(error instanceof RuleBroken)) throw error;
      throw new Breakdown(error.fault, error.fault.stack ?? "");
    }
    throw impurity();
  },
};

/** Asks an escape's queries again, stops as soon as one answer fits, and certifies that it survives. */
export const escapeTask = watchedTask<Names & { queries: Transcript }, Certificate>(
  "verify-escape",
  (adversary, settings, { queries: expected, ...names }) => {
    const all = playOut(adversary, settings, asking(expected.map(({ index }) => index))).queries;
    if (!sameReplies(all, expected)) throw impurity();
    const envelopeAfter = (count: number) => envelopeOf(settings, byPosition(all.slice(0, count)));
    const needed = firstWhere(all.length, (count) => !isForced(settings, envelopeAfter(count)));
    const { low, high } = envelopeAfter(needed);
    const rules = rulesOf(settings);
    const answer = rules.answerOf(settings, rules.roundClaim(commonRange(settings, low!, high!)!));
    const play = { queries: all.slice(0, needed), answer, fault: null };
    return audited(settings, judge(settings, play), names);
  },
);
