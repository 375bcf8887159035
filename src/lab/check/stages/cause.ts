// Turns the attempt that failed into the duel that the report shows, and looks for the cause by experiment.

import { recordDuel } from "../../../duel/play-duel.js";
import { builtInThatWorks, worstCase } from "../advice.js";
import { breakingList, isWorse, listOf, listPlayed } from "../attempt.js";
import { diagnose } from "../causes/diagnose.js";
import { experimentsOn } from "../causes/experiments.js";
import { powerJustPassed } from "../causes/power-of-two.js";
import type { Findings, Known } from "../known.js";
import { failingAttempt, queriesAllowed } from "../known.js";
import type { Examiner } from "../stage.js";

export async function explainFailure(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { ground, attempt: found } = failingAttempt(known)!;
  const work = examiner.allow(shares);
  // No command can repeat a duel with an adversary whose replies were rounded, so a fixed list stands in for it.
  const attempt =
    found.whole && !listPlayed(found) ? await work.onList(listOf(found), found.match.settings.seed) : found;
  const { match, play } = attempt;
  const { worstLoss } = known.evidence;
  const list = listPlayed(attempt);
  const experiments = experimentsOn(examiner, work, attempt);
  const mistake = ground === "cost" ? null : await diagnose(experiments);
  const failure = {
    ground,
    duel: await recordDuel(examiner.runner, match, play, true),
    list,
    example: list ?? breakingList(attempt),
    allowed: queriesAllowed(known, match.settings),
    mistake,
    pastPower: mistake || ground === "cost" ? null : await powerJustPassed(experiments),
    clearest: known.clearest,
    lines: known.failingLines,
    works: list && (await builtInThatWorks(examiner, match.settings, list)),
    worst:
      ground === "answer" && worstLoss
        ? worstCase(play.answer && !isWorse(worstLoss, attempt, 1e-3) ? attempt : worstLoss)
        : null,
  };
  return { failure };
}
