// What became of each claim, the user's and an adversary's. A sweep's report opens with this.

import { Exact } from "../../support/exact/exact.js";
import { showNumber } from "../../support/exact/show.js";
import { counted, oneLine, withCommas } from "../../support/plain-text.js";
import { bullets, wrap } from "../../support/text/layout.js";
import type { Line } from "../../support/text/line.js";
import { marked } from "../plot/scales.js";
import { contestOf, groupRows, pairOf, pointName, valueOn } from "./chart.js";
import { breaksBound, type CurveGrowth, isBoundClaimed, isRefuted, type Sweep } from "./results.js";

const DIRECTIONS = { n: "as n grows", epsilon: "as ε falls", ratio: "as the ratio grows" };

export const showQuotient = (quotient: number): string => showNumber(quotient, 3);

export const showCount = (count: bigint | string): string =>
  marked(showNumber(BigInt(count)), Exact.from(count));

export function claimWords(sweep: Sweep, width: number): Line[] {
  const { growth } = sweep;
  if (growth === null) return wrap(plainWords(sweep), width);
  const curves = growth.map((fit) => curveWords(sweep, fit));
  return [...wrap(growthWords(sweep, growth), width), ...bullets(curves, width)];
}

/** One sentence for each adversary whose claimed bound was beaten. */
export const brokenBoundWords = (sweep: Sweep): string[] =>
  groupRows(
    sweep.rows.filter((row) => isBoundClaimed(row) && breaksBound(row)),
    contestOf,
  ).map(([first]) => {
    const { adversary, algorithm, bound, queries, verdict } = first!;
    const won = verdict === "survived" ? "won with" : "left a right answer to give after";
    return `BROKEN CLAIM: at ${pointName(sweep, valueOn(sweep.over, first!))}, ${oneLine(adversary, 60)} claims that every algorithm needs ${showCount(bound!)} queries, but ${oneLine(algorithm, 60)} ${won} ${withCommas(queries)}.`;
  });

/** Few queries are no evidence for a bound unless they gave a right answer. */
const unsolvedIn = ({ rows }: Sweep): number =>
  rows.filter((row) => isRefuted(row) || row.verdict === "fault").length;

function plainWords(sweep: Sweep): string {
  const { claim, over, rows } = sweep;
  const formula = oneLine(claim!, 200);
  const above = rows.filter(({ aboveClaim }) => aboveClaim);
  const [row] = above;
  if (row === undefined) {
    const none = `none of the ${counted(rows.length, "point")} is above ${formula}`;
    const unsolved = unsolvedIn(sweep);
    return unsolved > 0
      ? `THE CLAIM IS NOT SHOWN: ${none}, but at ${withCommas(unsolved)} of them the algorithm was refuted or gave no answer.`
      : `WITHIN THE CLAIM: ${none}. That is evidence, not proof.`;
  }
  const where = pointName(sweep, valueOn(over, row));
  return `ABOVE THE CLAIM at ${withCommas(above.length)} of ${counted(rows.length, "point")}: at ${where}, ${oneLine(row.algorithm, 60)} read ${withCommas(row.queries)} against ${oneLine(row.adversary, 60)}, where ${formula} allows ${showCount(Exact.from(row.claim!).floor())}.`;
}

function growthWords(sweep: Sweep, growth: readonly CurveGrowth[]): string {
  const claim = oneLine(sweep.claim!, 200);
  const quotient = `${DIRECTIONS[sweep.over]}, the queries divided by the formula`;
  if (growth.some(({ drifts }) => drifts)) return `FASTER THAN ${claim}: ${quotient} keep rising.`;
  if (growth.some(({ drifts }) => drifts === null))
    return `THE CLAIM IS NOT SHOWN: too few points were finished to test ${claim}.`;
  // A run that met a limit only ends its curve, and the points before it still show the growth.
  const unsolved = unsolvedIn({ ...sweep, rows: sweep.rows.filter(({ limited }) => !limited) });
  return unsolved > 0
    ? `THE CLAIM IS NOT SHOWN: the queries are within ${claim}, but at ${counted(unsolved, "point")} the algorithm was refuted or gave no answer.`
    : `WITHIN ${claim}: ${quotient} do not keep rising. That is evidence, not proof.`;
}

function curveWords(sweep: Sweep, fit: CurveGrowth): string {
  const { over, rows } = sweep;
  const name = `${oneLine(fit.algorithm, 60)} vs ${oneLine(fit.adversary, 60)}`;
  const points = rows
    .filter((row) => pairOf(row) === pairOf(fit) && row.quotient !== null)
    .sort((a, b) => valueOn(over, a).compare(valueOn(over, b)) * (over === "epsilon" ? -1 : 1));
  if (fit.drifts === null || points.length === 0)
    return `${name}: ${counted(points.length, "point")} finished, too few or too close together to tell. Give easier values, or higher limits.`;
  const [first, last] = [points[0]!, points.at(-1)!].map(
    (row) => `${showQuotient(row.quotient!)} at ${pointName(sweep, valueOn(over, row))}`,
  );
  return fit.drifts
    ? `${name}: no constant fits. The quotient is about ${first}, and ${last}.`
    : `${name}: the constant ${showNumber(fit.constant!)} fits. The quotient is about ${first}, and ${last}.`;
}
