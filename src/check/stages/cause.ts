// Turns the attempt that failed into the duel that the report shows, and looks for the cause by experiment.

import { wasCutShort } from "../../duel/duel.js";
import { recordDuel } from "../../duel/play-duel.js";
import { lengthOf } from "../../game/stretches.js";
import { bitLength } from "../../support/exact/integer.js";
import { builtInThatWorks, worstCase } from "../advice.js";
import { breakingList, isWorse, listOf, listPlayed } from "../attempt.js";
import { diagnose } from "../causes/diagnose.js";
import { type Experiments, experimentsOn } from "../causes/experiments.js";
import { admit, type Findings, failingAttempt, type Known, queriesAllowed } from "../known.js";
import { shortened } from "../lists/simpler-lists.js";
import type { Examiner } from "../stage.js";

export async function explainFailure(known: Known, examiner: Examiner, shares: number): Promise<Findings> {
  const { ground, attempt: found } = failingAttempt(known)!;
  const work = examiner.allow(shares);
  // No command can repeat a duel with an adversary whose replies were rounded, so a fixed list stands in for it.
  const attempt =
    found.whole && !listPlayed(found) ? await work.onList(listOf(found), found.match.settings.seed) : found;
  const { match, run } = attempt;
  const { worstLoss } = known.evidence;
  const list = listPlayed(attempt);
  const experiments = experimentsOn(examiner, work, attempt);
  const mistake = ground === "cost" ? null : await diagnose(experiments);
  const failure = {
    ground,
    duel: await recordDuel(examiner.runner, match, run, true),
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
        ? worstCase(run.answer && !isWorse(worstLoss, attempt, 1e-3) ? attempt : worstLoss)
        : null,
  };
  return { failure };
}

/** Among short lengths, too many lie just past a power of two for that to be a clue. */
const LEAST_POWER = 5;

/**
 * Gives k if the failing list is just longer than 2^k, and the algorithm is right on such lists of 2^k entries. That
 * is no cause, but it points to a fixed size or depth in the code.
 */
async function powerJustPassed({ known, failure, list, isRightOn }: Experiments): Promise<number | null> {
  const n = lengthOf(list);
  const power = bitLength(n - 1n) - 1;
  if (power < LEAST_POWER || wasCutShort(failure.run)) return null;
  const edge = 2n ** BigInt(power);
  if (n - edge > 1n + edge / 1000n) return null;
  const similar = shortened(list, edge).filter((shorter) => admit(known, shorter) === shorter);
  for (const shorter of similar) if (!(await isRightOn(shorter))) return null;
  return similar.length > 0 ? power : null;
}
