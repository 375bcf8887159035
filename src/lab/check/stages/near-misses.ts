// Code shared by the stages "two-levels" and "many-levels". They score a list twice: by how near the answer
// is to being too high, and to being too low. A score above 1 is a wrong answer. The two are kept apart
// because a right algorithm often scores exactly 1 on one side, which would hide progress on the other. The
// scores are doubles and only steer the search. The referee judges every play exactly.

import { claimOf, rightRange } from "../../../problems/rules.js";
import type { twoLevels } from "../../lists/random-shapes.js";
import type { Shape } from "../../lists/shapes.js";
import { listOfShape, shapeOf } from "../../lists/shapes.js";
import type { Attempt } from "../attempt.js";
import { listPlayed } from "../attempt.js";
import type { ScoredShape } from "../findings.js";
import type { Known } from "../known.js";
import { hasFailed } from "../known.js";
import type { Examiner, Work } from "../stage.js";

const SIDES = [0, 1] as const;
const MOST_LEADS = 12;
/** Scores that are closer than this differ by rounding alone. */
export const SAME_SCORE = 1e-12;

/** A promising list, which the search keeps changing in order to raise one of its two scores. */
export interface Lead {
  readonly side: 0 | 1;
  best: ScoredShape;
}

function scoresOf({ match: { settings }, judgement: { answer, low, high } }: Attempt): ScoredShape["scores"] {
  if (!answer || !low?.sign() || !high || answer.sign() <= 0) return [0, 0];
  const claim = claimOf(settings, answer);
  return [
    claim.div(rightRange(settings, low).to).toNumber(),
    rightRange(settings, high).from.div(claim).toNumber(),
  ];
}

const score = ({ settings }: Known, work: Work, shapes: readonly Shape[]): Promise<(ScoredShape | null)[]> =>
  work.tryLists(
    shapes.map((shape) => listOfShape(settings, shape)),
    (attempt) => ({ shape: shapeOf(listPlayed(attempt)!), scores: scoresOf(attempt) }),
  );

/** Scores as many random lists as the budget pays for. */
export async function scoreRandomShapes(
  { known, random }: Examiner,
  work: Work,
  draw: typeof twoLevels,
): Promise<ScoredShape[]> {
  const shapes = Array.from({ length: work.playsLeft }, () => draw(known.settings, known.affordable, random));
  return (await score(known, work, shapes)).filter((scored) => scored !== null);
}

/** Picks the best few lists by each score. Of lists that tie, only the first is taken. */
export function leadsAmong(all: readonly ScoredShape[], count: number): Lead[] {
  return SIDES.flatMap((side) =>
    all
      .toSorted((a, b) => b.scores[side] - a.scores[side])
      .filter(
        ({ scores }, at, sorted) => at === 0 || sorted[at - 1]!.scores[side] - scores[side] > SAME_SCORE,
      )
      .slice(0, Math.max(1, Math.min(MOST_LEADS, Math.floor(count))))
      .map((best) => ({ side, best })),
  );
}

/**
 * Tries each lead's variants, and moves the lead to the best one that raises its score by more than `gain`.
 * Gives false once there is no use in going on, because the budget is spent or the algorithm has failed.
 */
export async function improveLeads(
  examiner: Examiner,
  work: Work,
  leads: Lead[],
  vary: (shape: Shape) => Shape[],
  gain: number,
): Promise<boolean> {
  if (hasFailed(examiner.known)) return false;
  const tries = leads.flatMap((lead) => vary(lead.best.shape).map((shape) => ({ lead, shape })));
  const results = await score(
    examiner.known,
    work,
    tries.map(({ shape }) => shape),
  );
  for (const [at, { lead }] of tries.entries()) {
    const result = results[at];
    if (result && result.scores[lead.side] > lead.best.scores[lead.side] + gain) lead.best = result;
  }
  return results.some(Boolean);
}
