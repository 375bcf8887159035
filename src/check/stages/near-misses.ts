// Code shared by the stages "two-levels" and "climb". They score a list twice: by how near the answer
// is to being too high, and to being too low. A score above 1 is a wrong answer. The two are kept apart
// because a right algorithm often scores exactly 1 on one side, which would hide progress on the other. The
// scores are doubles and only steer the search. The referee judges every run exactly.
import type { Exact } from "../../support/exact/exact.js";
import { type Attempt, listPlayed } from "../attempt.js";
import type { ScoredShape } from "../findings.js";
import { type Findings, hasFailed, type Known } from "../known.js";
import { listOfShape, raised, type Shape, shapeOf, twoLevels } from "../lists/shapes.js";
import type { Examiner, Work } from "../stage.js";

export const SIDES = [0, 1] as const;
const MOST_LEADS = 12;
/** Scores that are closer than this differ by rounding alone. */
export const SAME_SCORE = 1e-12;

/** A promising list, which the search keeps changing in order to raise one of its two scores. */
interface Lead {
  readonly side: 0 | 1;
  best: ScoredShape;
}

function scoresOf({ match: { settings }, judgement: { answer, low, high } }: Attempt): ScoredShape["scores"] {
  if (!answer || !low?.sign() || !high || answer.sign() <= 0) return [0, 0];
  const d = settings.d.toNumber();
  return [ratioOf(answer, low) / d, ratioOf(high, answer) / d];
}

/** Exact division is slow, so it is kept for numbers that do not fit in a double. */
function ratioOf(one: Exact, other: Exact): number {
  const rough = one.toNumber() / other.toNumber();
  return rough > 0 && Number.isFinite(rough) ? rough : one.div(other).toNumber();
}

export const scoreShapes = (
  { settings }: Known,
  work: Work,
  shapes: readonly Shape[],
): Promise<(ScoredShape | null)[]> =>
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
  const shapes = Array.from({ length: work.runsLeft }, () => draw(known.settings, known.affordable, random));
  return (await scoreShapes(known, work, shapes)).filter((scored) => scored !== null);
}

/** Picks the best few lists by each score. Of lists that tie, only the first is taken. */
function leadsAmong(all: readonly ScoredShape[], count: number): Lead[] {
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
 * Tries each lead's variants, and moves the lead to the best one that raises its score.
 * Gives false once there is no use in going on, because the budget is spent or the algorithm has failed.
 */
async function improveLeads(
  examiner: Examiner,
  work: Work,
  leads: Lead[],
  vary: (shape: Shape) => Shape[],
): Promise<boolean> {
  if (hasFailed(examiner.known)) return false;
  const tries = leads.flatMap((lead) => vary(lead.best.shape).map((shape) => ({ lead, shape })));
  const results = await scoreShapes(
    examiner.known,
    work,
    tries.map(({ shape }) => shape),
  );
  for (const [at, { lead }] of tries.entries()) {
    const result = results[at];
    if (result && result.scores[lead.side] > lead.best.scores[lead.side] + SAME_SCORE) lead.best = result;
  }
  return results.some(Boolean);
}

// Tries random lists with two values (levels), and then tunes the upper value of those that came nearest to
// failing. The worst case lies just before the value at which the algorithm starts to make different queries.
// Halving the adjustment each round finds that case, however narrow it is.

/** After this many halvings, the adjustment is finer than one part in a million. */
const ROUNDS = 21;

export async function narrowTwoLevels(
  { settings }: Known,
  examiner: Examiner,
  shares: { readonly scan: number; readonly narrow: number },
): Promise<Findings> {
  const scored = await scoreRandomShapes(examiner, examiner.allow(shares.scan), twoLevels);
  const work = examiner.allow(shares.narrow, "narrow");
  const leads = leadsAmong(scored, scored.length / (4 * ROUNDS));
  for (let round = 0; round < ROUNDS; round++) {
    const factor = Math.exp(2 ** -round);
    const vary = (shape: Shape): Shape[] =>
      [factor, 1 / factor].map((by) =>
        // Under --max the top level may have no room to rise, so the levels below it are moved instead.
        settings.max
          ? raised(raised(shape, 0, by), shape.length - 1, 1 / by)
          : raised(shape, shape.length - 1, by),
      );
    if (!(await improveLeads(examiner, work, leads, vary))) break;
  }
  return { nearMisses: leads.map(({ best }) => best) };
}
