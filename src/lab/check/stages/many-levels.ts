// Makes random changes to lists, and keeps each change that brings the algorithm's answer nearer to being wrong.
// It starts from random staircases, and from the near misses among the lists of two levels.

import { nudged, staircase } from "../../lists/random-shapes.js";
import type { Shape } from "../../lists/shapes.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";
import { improveLeads, leadsAmong, SAME_SCORE, scoreRandomShapes } from "./near-misses.js";

export async function climbManyLevels(
  { nearMisses }: Known,
  examiner: Examiner,
  shares: { readonly scan: number; readonly climb: number },
): Promise<Findings> {
  const scored = await scoreRandomShapes(examiner, examiner.allow(shares.scan), staircase);
  const work = examiner.allow(shares.climb);
  const count = Math.min(4, scored.length / 100);
  const leads = [...leadsAmong(nearMisses, count), ...leadsAmong(scored, count)];
  const vary = (shape: Shape): Shape[] =>
    [0, 1, 2].map(() => nudged(shape, examiner.known.affordable, examiner.random));
  // A change that leaves the score the same is kept too, so that the search can cross a flat stretch.
  for (let going = true; going; ) going = await improveLeads(examiner, work, leads, vary, -SAME_SCORE);
  return {};
}
