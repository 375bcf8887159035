// Turns the attempt that failed into the duel that the report shows, and looks for the cause by experiment.

import { wasCutShort } from "../../duel/duel.js";
import { recordDuel } from "../../duel/play-duel.js";
import { type Unsettled, unsettledOf } from "../../game/problems/unsettled.js";
import { lengthOf } from "../../game/stretches.js";
import { bitLength } from "../../support/exact/integer.js";
import { builtInThatWorks, worstCase } from "../advice.js";
import { type Attempt, breakingList, isWorse, listOf, listPlayed } from "../attempt.js";
import { diagnose } from "../causes/diagnose.js";
import { type Experiments, experimentsOn, isRightWhenCut } from "../causes/experiments.js";
import { admit, type Findings, failingAttempt, type Known, queriesAllowed } from "../known.js";
import { shortened } from "../lists/simpler-lists.js";
import type { Examiner, Work } from "../stage.js";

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
  const clearest = ground === "answer" ? await clearestFailure(known, work, attempt) : null;
  const onClearest = clearest && experimentsOn(examiner, work, clearest);
  const mistake = ground === "cost" ? null : await diagnose(experiments, onClearest);
  const isWorst = run.answer !== null && worstLoss !== null && !isWorse(worstLoss, attempt, 1e-3);
  const worst = ground !== "answer" ? null : isWorst ? attempt : worstLoss;
  const widest = [clearest, worst].filter((other) => other !== null);
  const failure = {
    ground,
    duel: await recordDuel(examiner.runner, match, run, true),
    list,
    example: list ?? breakingList(attempt),
    allowed: queriesAllowed(known, match.settings),
    mistake,
    pastPower: mistake || ground === "cost" ? null : await powerJustPassed(experiments, onClearest),
    clearest: known.clearest,
    hintHolds: widest.every((other) => unsettledBy(other).kind === unsettledBy(attempt).kind),
    unsettledOnClearest: widest[0] ? unsettledBy(widest[0]) : null,
    lines: known.failingLines,
    works: list && (await builtInThatWorks(examiner, match.settings, list)),
    worst: worst && worstCase(worst),
  };
  return { failure };
}

/** The run on the list with a far larger error, if there is one. */
async function clearestFailure({ clearest }: Known, work: Work, { match }: Attempt): Promise<Attempt | null> {
  const attempt = clearest && (await work.onList(clearest.list, match.settings.seed));
  return attempt?.outcome === "lost" ? attempt : null;
}

const unsettledBy = ({ match, run }: Attempt): Unsettled => unsettledOf(match.settings, run.queries);

/** Among short lengths, too many lie just past a power of two for that to be a clue. */
const LEAST_POWER = 5;

/**
 * Gives k if the failing list is just longer than 2^k, and the algorithm is right on such lists of 2^k entries. That
 * is no cause, but it points to a fixed size or depth in the code.
 */
async function powerJustPassed(
  experiments: Experiments,
  clearest: Experiments | null,
): Promise<number | null> {
  const { known, failure, list } = experiments;
  const n = lengthOf(list);
  const power = bitLength(n - 1n) - 1;
  if (power < LEAST_POWER || wasCutShort(failure.run)) return null;
  const edge = 2n ** BigInt(power);
  if (n - edge > 1n + edge / 1000n) return null;
  if (!shortened(list, edge).some((shorter) => admit(known, shorter) === shorter)) return null;
  const holds =
    (await isRightWhenCut(experiments, edge)) && (!clearest || (await isRightWhenCut(clearest, edge)));
  return holds ? power : null;
}
