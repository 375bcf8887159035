// Tries random lists with two values (levels), and then tunes the upper value of those that came nearest to
// failing. The worst case lies just before the value at which the algorithm starts to make different queries.
// Halving the adjustment each round finds that case, however narrow it is.

import { twoLevels } from "../../lists/random-shapes.js";
import type { Shape } from "../../lists/shapes.js";
import { raised } from "../../lists/shapes.js";
import type { Findings, Known } from "../known.js";
import type { Examiner } from "../stage.js";
import { improveLeads, leadsAmong, SAME_SCORE, scoreRandomShapes } from "./near-misses.js";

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
    if (!(await improveLeads(examiner, work, leads, vary, SAME_SCORE))) break;
  }
  return { nearMisses: leads.map(({ best }) => best) };
}
