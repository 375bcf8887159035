// What `verify` says of a distribution.

import { Exact } from "../../support/exact/exact.js";
import { showPercent } from "../../support/exact/show.js";
import { countQueries, oneLine, withCommas } from "../../support/plain-text.js";
import { table, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { Score, SuccessCurve, VerifyResult } from "../results.js";

const rateOf = ({ wins, draws }: Score): string => showPercent(wins / draws);
const targetOf = ({ failureRate }: SuccessCurve): number => Exact.ONE.sub(failureRate).toNumber();
/** How often an algorithm must be right, such as "66.7%". */
export const targetWords = (curve: SuccessCurve): string => showPercent(targetOf(curve));
const BAR = 10;

export const scoreWords = (score: Score): string =>
  `${oneLine(score.strategy)}, with at most ${countQueries(score.queries)}, was right on ${withCommas(score.wins)} of ${withCommas(score.draws)} fresh draws`;

/** The success rate that the distribution's formula gives for one query fewer than the bound, or null. */
const exactUnder = ({ distribution, bound }: VerifyResult): number | null =>
  distribution?.points.find(({ queries }) => String(queries + 1) === bound)?.exact ?? null;

/** The reason that a distribution's bound is broken, worded to complete "the bound is false …, where". */
export function brokenWords(result: VerifyResult): string {
  const curve = result.distribution!;
  const allowed = `An algorithm need only be right on ${targetWords(curve)}`;
  if (BigInt(result.bound!) > BigInt(result.n)) return "reading all n entries is always right.";
  if (result.basis === "evidence")
    return `${scoreWords(curve.test!)}. ${allowed}, and at 99% confidence this one is right on at least ${showPercent(curve.test!.low)}.`;
  const chance = exactUnder(result);
  return `by its exact formula the best algorithm with one query fewer is right ${chance === null ? "often enough" : `on ${showPercent(chance)} of the draws`}. ${allowed}.`;
}

/** `figure` is what the number under test is called: a lower bound or a claim. */
export function curveTable(result: VerifyResult, figure: string, setting: string, width?: number): Text[] {
  const { distribution, bound } = result;
  const curve = distribution!;
  const withFormula = curve.points.some(({ exact }) => exact !== null);
  const bar = (share: number): string => "█".repeat(Math.round(share * BAR)).padEnd(BAR, "·");
  const rows = curve.points.map(({ queries, exact, best }) => [
    `${String(queries) === bound ? `${figure}: ` : ""}${withCommas(queries)}`,
    exact === null ? "–" : showPercent(exact),
    rateOf(best),
    `${showPercent(best.low)} to ${showPercent(best.high)}`,
    bar(best.wins / best.draws),
    best.strategy,
  ]);
  const kept = [["queries", "in theory", "measured", "99% range", "", "by"], ...rows].map((row) =>
    withFormula ? row : row.toSpliced(1, 1),
  );
  const goal =
    bound === null
      ? ""
      : ` For the ${figure} to hold, the chance must stay below ${targetWords(curve)} with fewer than ${countQueries(BigInt(bound))}.`;
  return [
    ...wrap(`The best chance of a right answer, at ${setting}.${goal}`, width),
    ...table(kept, withFormula ? "rrrr" : "rrr", "  "),
  ];
}

/** The cells of a distribution's row, after its setting and its bound. */
export function curveCells(result: VerifyResult): string[] {
  const { test, points } = result.distribution!;
  // The test stops as soon as it is sure, so the curve's figure is often from more draws.
  const under = points.find(({ queries }) => queries === Number(result.bound) - 1)?.best;
  const score = test && under && !test.breaks && under.draws > test.draws ? under : test;
  const chance = exactUnder(result);
  return [
    chance === null ? "–" : showPercent(chance),
    score ? rateOf(score) : "–",
    score ? oneLine(score.strategy, 30) : "",
  ];
}

/**
 * A warning if the distribution's success formula contradicts its bound, or a strategy did better than the
 * formula allows. Null otherwise.
 */
export function formulaRemark(result: VerifyResult): string | null {
  const { distribution: curve, holds } = result;
  const beaten = curve?.points.find(({ exact, best }) => exact !== null && best.low > exact);
  if (beaten)
    return `Its success(${beaten.queries}) is ${showPercent(beaten.exact!)}, which is too low: ${scoreWords(beaten.best)}.`;
  const chance = exactUnder(result);
  return holds && result.basis === "evidence" && chance !== null && chance >= targetOf(curve!)
    ? `Its own formula gives ${showPercent(chance)} with one query fewer than the lower bound, so the formula or the bound is false.`
    : null;
}

export const CURVE_IN_BRIEF =
  "Each percentage is the chance of a right answer with one query fewer than the bound. Luck can lift the measured one above the theory. An algorithm named as fitted is not a built-in: it learned where to read by practising on other lists from this adversary.";

export const CURVE_LEGEND = [
  'in theory: the best chance of a right answer that any algorithm has, by the adversary\'s formula for it. The formula of a built-in adversary is proved. "best in theory" is that chance with one query fewer than the lower bound.',
  "measured: how often the best strategy tried was right, on newly drawn lists. This is evidence, and by luck it can be above the theory. Where a 99% range is shown, the strategy's true chance lies in it.",
  "by: a built-in algorithm, or one of two strategies trained on other draws. A fitted tree picks each query from the replies so far. A fitted poll always reads the same positions, and answers from their total.",
];
