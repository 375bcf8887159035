// The stages of a check, in order, and all that each of them may spend. Allowances are in shares (see effort.ts).
// A new stage needs a file in stages/, a row here, and its words in report/stage-words.ts.
import { maxWeight } from "../game/problems/rules.js";
import { type Findings, failingAttempt, hasGivenUp, hasValuesToTune, type Known } from "./known.js";
import type { Examiner, StageFunction } from "./stage.js";
import { tryStepsBesideReads } from "./stages/beside-reads.js";
import { explainFailure } from "./stages/cause.js";
import { findClearestMiss } from "./stages/clearest.js";
import { climbFromNearMisses } from "./stages/climb.js";
import { hasSuspects, measureFailureRate } from "./stages/failure-rate.js";
import { playAdversaries } from "./stages/gauntlet.js";
import { tryDrawnLists, tryGeneratedLists } from "./stages/generated.js";
import { findFailingLines, hasLinesToShow } from "./stages/lines.js";
import { narrowTwoLevels } from "./stages/near-misses.js";
import { coverOneStepLists, type OneStepAllowance } from "./stages/one-step.js";
import { runPastQueryCap, wasStoppedByQueryCap } from "./stages/past-query-cap.js";
import { tryShallowSlopes } from "./stages/probes.js";
import { tryRescaledLists } from "./stages/rescaled.js";
import { callTwice, canBeCalledTwice } from "./stages/second-call.js";
import { shrinkFailure } from "./stages/shrinking.js";
import { tryFractions, tryShortListsWithSeeds, tryTinyLists } from "./stages/tiny.js";
import { tryTurningLists } from "./stages/turns.js";

type Given<Allowance> = Allowance | ((known: Known) => Allowance);

interface Row<Allowance> {
  /** The stage is left out unless this holds. */
  readonly when?: (known: Known) => boolean;
  readonly allowance: Given<Allowance>;
  /** The allowance in a glance at another ε. A stage without one is left out of a glance. */
  readonly glance?: Given<Allowance>;
  /** What changes once the algorithm is sure to fail: the stage is skipped, or it gets this smaller allowance. */
  readonly afterFailure?: "skip" | Allowance;
}

export interface Stage {
  appliesTo(known: Known): boolean;
  /** Whether the stage is skipped or shortened after a failure. If so, the driver first confirms the loss. */
  readonly mindsFailure: boolean;
  /** Runs the stage with the allowance that fits, or finds nothing if a failure makes it pointless. */
  run(known: Known, examiner: Examiner, hasFailed: boolean): Promise<Findings>;
}

function stage<Allowance>(run: StageFunction<Allowance>, row: NoInfer<Row<Allowance>>): Stage {
  const { when = () => true, allowance, glance, afterFailure } = row;
  return {
    appliesTo: (known) => (!known.isGlance || glance !== undefined) && when(known),
    mindsFailure: afterFailure !== undefined,
    async run(known, examiner, hasFailed) {
      if (hasFailed && afterFailure === "skip") return {};
      const given = (hasFailed && afterFailure) || (known.isGlance ? glance : allowance);
      return run(known, examiner, (given instanceof Function ? given(known) : given) as Allowance);
    },
  };
}

/** Divides the allowance for lists with one step among the groups of lengths. */
const byLength = (shares: number, runsPerLength: number): OneStepAllowance => ({
  runsPerLength,
  short: 0.25 * shares,
  longest: 0.45 * shares,
  round: 0.1 * shares,
  middling: 0.35 * shares,
  anyScale: 0.2 * shares,
});

const needsManySeeds = (known: Known): boolean => known.randomized && !hasGivenUp(known) && !known.hang;

const SHRINKING = { values: 0.5, length: 3, jumps: 1, repeats: 1 };

// Whole numbers come before fractions, so that code for whole numbers is first shown lists that it can read.
export const STAGES = {
  tiny: stage(tryTinyLists, { allowance: 0.3, glance: 0.02 }),
  gauntlet: stage(playAdversaries, {
    allowance: { perDuel: 1, brief: false },
    glance: { perDuel: 1, brief: true },
  }),
  "past-query-cap": stage(runPastQueryCap, { when: wasStoppedByQueryCap, allowance: 1 }),
  // Even after a failure these lists are worth a few runs, to learn how wrong the answer can get.
  generated: stage(tryGeneratedLists, {
    when: (known) => !hasGivenUp(known),
    allowance: 1,
    afterFailure: 0.3,
  }),
  fractions: stage(tryFractions, {
    when: ({ options }) => !options.whole,
    allowance: 0.2,
    afterFailure: "skip",
  }),
  rescaled: stage(tryRescaledLists, { allowance: 0.4, afterFailure: "skip" }),
  // Where "two-levels" and "climb" do not apply, this stage gets a part of their allowance.
  "one-step": stage(coverOneStepLists, {
    allowance: (known) =>
      hasValuesToTune(known) ? { ...byLength(2.5, 400), middling: 0.55, anyScale: 0.35 } : byLength(4, 400),
    // A glance claims no proof, so a half-done length is no loss. It begins more at a time, to save round trips.
    glance: (known) => byLength(hasValuesToTune(known) ? 0.06 : 0.25, 10),
    afterFailure: "skip",
  }),
  draws: stage(tryDrawnLists, { allowance: 0.15, afterFailure: "skip" }),
  "two-levels": stage(narrowTwoLevels, {
    when: hasValuesToTune,
    allowance: { scan: 0.55, narrow: 0.55 },
    glance: { scan: 0.06, narrow: 0.05 },
    afterFailure: "skip",
  }),
  climb: stage(climbFromNearMisses, {
    when: hasValuesToTune,
    allowance: { scan: 0.3, climb: 0.9 },
    afterFailure: "skip",
  }),
  slopes: stage(tryShallowSlopes, { when: hasValuesToTune, allowance: 0.2, afterFailure: "skip" }),
  turns: stage(tryTurningLists, { allowance: 0.8, afterFailure: "skip" }),
  // A search for a threshold is cheap to play, and most of its bugs are of this kind.
  "beside-reads": stage(tryStepsBesideReads, {
    allowance: ({ settings }) => (maxWeight(settings) === null ? 0.3 : 2.5),
    afterFailure: "skip",
  }),
  shrinking: stage(shrinkFailure, { allowance: SHRINKING, glance: SHRINKING }),
  "tiny-seeds": stage(tryShortListsWithSeeds, { when: needsManySeeds, allowance: 3 }),
  "failure-rate": stage(measureFailureRate, {
    when: (known) => needsManySeeds(known) && (!known.isGlance || hasSuspects(known)),
    allowance: { perRound: 1.25, perFinalist: 2 },
    glance: { perRound: 0.2, perFinalist: 2 },
  }),
  "second-call": stage(callTwice, { when: canBeCalledTwice, allowance: 0.5 }),
  clearest: stage(findClearestMiss, {
    when: (known) => failingAttempt(known)?.ground === "answer",
    allowance: { climb: 0.5, simplify: 0.3 },
  }),
  lines: stage(findFailingLines, { when: hasLinesToShow, allowance: 0.6 }),
  cause: stage(explainFailure, { when: (known) => failingAttempt(known) !== null, allowance: 1, glance: 1 }),
} satisfies Record<string, Stage>;

export type StageName = keyof typeof STAGES;
