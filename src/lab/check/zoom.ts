// A search that follows the algorithm's own play toward its worst case. It follows two scores apart, how
// near the answer is to too high and to too low: a correct algorithm often sits at exactly 1 in one of them,
// which would hide the other. The scores are doubles and only steer; the referee judges every run.

import { claimOf, maxWeight, rightRange, rulesOf } from "../../problems/rules.js";
import { listOfShape, nudged, raised, type Shape, shapeOf, staircase, twoLevels } from "../lists/shapes.js";
import { type Attempt, listPlayed } from "./attempt.js";
import type { Examiner } from "./examiner.js";

const SIDES = [0, 1] as const;
const MOST_FOLLOWED = 12;
/** Each round halves the step, so the last is finer than one part in a million. */
const ROUNDS = 21;
/** Scores closer than this differ by rounding alone. */
const SAME = 1e-12;

interface Scored {
  readonly shape: Shape;
  /** Above 1, the answer is too high for the lightest list, or too low for the heaviest. */
  readonly scores: readonly [over: number, under: number];
}

/** A shape that is followed for one of its scores. */
interface Lead {
  readonly side: 0 | 1;
  best: Scored;
}

/** Where all entries weigh the same, or all must be read, the values give a search nothing to follow. */
export const hasValuesToTune = ({ settings }: Examiner): boolean =>
  maxWeight(settings) === null && !rulesOf(settings).signed;

function scoresOf({ match: { settings }, judgement: { answer, low, high } }: Attempt): Scored["scores"] {
  if (!answer || !low?.sign() || !high || answer.sign() <= 0) return [0, 0];
  const claim = claimOf(settings, answer);
  return [
    claim.div(rightRange(settings, low).to).toNumber(),
    rightRange(settings, high).from.div(claim).toNumber(),
  ];
}

const score = (examiner: Examiner, shapes: readonly Shape[]): Promise<(Scored | null)[]> =>
  examiner.hunt(
    shapes.map((shape) => listOfShape(examiner.settings, shape)),
    (attempt) => ({ shape: shapeOf(listPlayed(attempt)!), scores: scoresOf(attempt) }),
  );

async function scan(examiner: Examiner, draw: typeof twoLevels): Promise<Scored[]> {
  const { settings, affordable, random, budget } = examiner;
  const shapes = Array.from({ length: budget.runsLeft }, () => draw(settings, affordable, random));
  return (await score(examiner, shapes)).filter((scored) => scored !== null);
}

/** The best few by each score. Of those that tie, the shortest stands for them all. */
function leadsAmong(all: readonly Scored[], count: number): Lead[] {
  return SIDES.flatMap((side) =>
    all
      .toSorted((a, b) => b.scores[side] - a.scores[side])
      .filter(({ scores }, at, sorted) => at === 0 || sorted[at - 1]!.scores[side] - scores[side] > SAME)
      .slice(0, Math.max(1, Math.min(MOST_FOLLOWED, Math.floor(count))))
      .map((best) => ({ side, best })),
  );
}

/** Tries each lead's variants, and moves it to the best of them that gains more than `gain`. */
async function advance(
  examiner: Examiner,
  leads: Lead[],
  vary: (shape: Shape) => Shape[],
  gain: number,
): Promise<boolean> {
  const tries = leads.flatMap((lead) => vary(lead.best.shape).map((shape) => ({ lead, shape })));
  const results = await score(
    examiner,
    tries.map(({ shape }) => shape),
  );
  for (const [at, { lead }] of tries.entries()) {
    const result = results[at];
    if (result && result.scores[lead.side] > lead.best.scores[lead.side] + gain) lead.best = result;
  }
  return results.some(Boolean) && !examiner.failed;
}

/**
 * Scans lists of two levels, then narrows the height of the step on the best. The worst case lies just before
 * the point where the algorithm changes its play, and halving finds that however thin it is.
 */
async function zoom(examiner: Examiner, shares: number): Promise<Scored[]> {
  examiner.begin("lists of two levels", shares / 2);
  const scanned = await scan(examiner, twoLevels);
  examiner.begin("lists near its worst case", shares / 2);
  const leads = leadsAmong(scanned, scanned.length / (4 * ROUNDS));
  for (let round = 0; round < ROUNDS && !examiner.failed; round++) {
    const factor = Math.exp(2 ** -round);
    const vary = (shape: Shape): Shape[] =>
      [factor, 1 / factor].map((by) =>
        // Under --max the top may have no room to rise, so what lies below it is lowered instead.
        examiner.settings.max
          ? raised(raised(shape, 0, by), shape.length - 1, 1 / by)
          : raised(shape, shape.length - 1, by),
      );
    if (!(await advance(examiner, leads, vary, SAME))) break;
  }
  return leads.map(({ best }) => best);
}

/** Climbs by random changes, from the zoom's best lists and from staircases. A tie is a move too. */
async function climb(examiner: Examiner, shares: number, zoomed: readonly Scored[]): Promise<void> {
  examiner.begin("lists of many levels", shares / 4);
  const scanned = await scan(examiner, staircase);
  examiner.begin("lists of many levels", (3 * shares) / 4);
  const count = Math.min(4, scanned.length / 100);
  const leads = [...leadsAmong(zoomed, count), ...leadsAmong(scanned, count)];
  const vary = (shape: Shape): Shape[] =>
    [0, 1, 2].map(() => nudged(shape, examiner.affordable, examiner.random));
  for (let going = !examiner.failed; going; ) going = await advance(examiner, leads, vary, -SAME);
}

export async function seekWorstCase(
  examiner: Examiner,
  zoomShares: number,
  climbShares: number,
): Promise<void> {
  const zoomed = await zoom(examiner, zoomShares);
  if (!examiner.failed && climbShares > 0) await climb(examiner, climbShares, zoomed);
}
