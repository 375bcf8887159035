// Marks answers against the true sum, or count, of a fixed list. The list may be far too long to add up,
// so its sum is bracketed, exactly, and the bracket is narrowed until it decides every answer.

import { Breakdown } from "../../game/breakdown.js";
import { Game } from "../../game/game.js";
import { estimateOf, isRight } from "../../game/problems/rules.js";
import { judge } from "../../game/referee.js";
import type { Settings, Transcript } from "../../game/types.js";
import type { Task } from "../../players/tasks.js";
import type { Exact } from "../../support/exact/exact.js";
import { bitLength } from "../../support/exact/integer.js";
import { UsageError } from "../../support/messages/errors.js";
import { type Bracket, survey } from "./survey.js";

// The host looks for all of a sweep's tasks in this file.
export { knownTask } from "./band.js";

/** `unsettled`: the answer is so close to the edge of the allowed error that the bracket cannot decide it. */
export type Mark = "right" | "wrong" | "unsettled";

const MOST_READS = 1_000_000;

/** The truths for which an answer is right form an interval around it, so the bracket's ends decide. */
export function markOf(settings: Settings, { low, high }: Bracket, answer: Exact): Mark {
  const [atLow, atHigh] = [isRight(settings, low, answer), isRight(settings, high, answer)];
  if (atLow && atHigh) return "right";
  const estimate = estimateOf(settings, answer);
  return (!atLow && estimate.le(low)) || (!atHigh && estimate.ge(high)) ? "wrong" : "unsettled";
}

export const isFixedTask: Task<null, boolean> = { name: "sweep-fixed", run: ({ fixed }) => fixed };

/** `seen` holds replies from the trials, which must all have come from this one list. */
export const markTask: Task<{ answers: Exact[]; seen: Transcript }, Mark[]> = {
  name: "sweep-mark",
  run(adversary, settings, { answers, seen }) {
    if (seen.some(({ index, value }) => !adversary.reply(adversary.start, index)[0].eq(value))) {
      throw new UsageError({ kind: "trials-with-changing-list" });
    }
    if (answers.length === 0) return [];
    const game = new Game(adversary, { ...settings, budget: undefined });
    const mostReads = MOST_READS / Math.ceil(bitLength(settings.n) / 128);
    let [open, nextLook] = [answers, 0];
    const bracket = survey(game, (soFar) => {
      if (game.queries.length < nextLook) return false;
      nextLook = Math.min(1.25 * game.queries.length, mostReads);
      open = open.filter((answer) => markOf(settings, soFar, answer) === "unsettled");
      return open.length === 0 || game.queries.length >= mostReads;
    });
    const { fault } = judge(settings, { queries: game.queries, answer: null, fault: null });
    if (fault) throw new Breakdown(fault, "");
    return answers.map((answer) => markOf(settings, bracket, answer));
  },
};
