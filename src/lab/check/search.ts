// The stages of a check at one ε, in order, and the share of the work that each gets.

import type { Runs } from "../../core/runs.js";
import { huntDisguised, huntFractions } from "./disguises.js";
import type { Examiner } from "./examiner.js";
import { type Gauntlet, runGauntlet } from "./gauntlet.js";
import { drawnLists, huntGenerated, huntTiny, type TinyHunt } from "./hunt.js";
import { coverSteps, type Steps } from "./steps.js";
import { hasValuesToTune, seekWorstCase } from "./zoom.js";

export interface Search {
  readonly tiny: TinyHunt;
  readonly gauntlet: Gauntlet;
  readonly steps: Steps | null;
  /** Lists that are hard for any randomised algorithm. */
  readonly drawn: readonly Runs[];
}

/** Whole numbers come before fractions, so that code for whole numbers is first shown a list that it can read. */
export async function search(examiner: Examiner): Promise<Search> {
  const isOpen = async (): Promise<boolean> => {
    // One loss settles it only if it is no accident of the seed.
    const { lost } = examiner.evidence.first;
    if (lost) await examiner.probe(lost, 1);
    return !examiner.failed;
  };
  const tunes = hasValuesToTune(examiner);
  const tiny = await huntTiny(examiner, 0.3);
  const gauntlet = await runGauntlet(examiner);
  // Even after a failure these are worth a few runs, to learn how wrong it gets.
  if (!examiner.givenUp) await huntGenerated(examiner, (await isOpen()) ? 1 : 0.3);
  if (await isOpen()) await huntFractions(examiner, 0.2);
  if (await isOpen()) await huntDisguised(examiner, 0.4);
  const steps = (await isOpen()) ? await coverSteps(examiner, tunes ? 2.5 : 4) : null;
  const drawn = (await isOpen()) ? await drawnLists(examiner) : [];
  examiner.begin("lists drawn by the randomised bounds", 0.15);
  await examiner.hunt(drawn);
  if (tunes && (await isOpen())) await seekWorstCase(examiner, 1.5, 1);
  return { tiny, gauntlet, steps, drawn };
}

/** A small part of the same, for an ε that the user did not ask about. */
export async function glance(examiner: Examiner): Promise<void> {
  await huntTiny(examiner, 0.02);
  await runGauntlet(examiner, { brief: true });
  const tunes = hasValuesToTune(examiner);
  if (!examiner.failed) await coverSteps(examiner, tunes ? 0.1 : 0.25);
  if (tunes && !examiner.failed) await seekWorstCase(examiner, 0.2, 0);
}
