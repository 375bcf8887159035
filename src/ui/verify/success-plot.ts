// Against a distribution: the best chance of a right answer, plotted against the budget.

import { Exact } from "../../support/exact/exact.js";
import { showPercent } from "../../support/exact/show.js";
import { countQueries } from "../../support/plain-text.js";
import { type Line, line, type Size, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import type { Theory } from "../../verify/distribution/curve.js";
import { scoreWords } from "../../verify/report/curve.js";
import type { Score } from "../../verify/results.js";

const AXIS = 7;

/** `best` is missing until the draws have been made. */
export type Point = Theory["points"][number] & { readonly best?: Score };

export function drawSuccess(
  points: readonly Point[],
  failureRate: Exact,
  bound: string | null,
  chosen: number,
  { width, height }: Size,
): Line[] {
  const [room, top] = [width - AXIS - 4, height - 4];
  const columnOf = (queries: number): number =>
    1 + Math.round((queries / Math.max(1, points.at(-1)!.queries)) * (room - 1));
  const rowOf = (chance: number): number => Math.round(chance * top);
  const strips = Array.from({ length: top + 1 }, () => new Strip(room + 3));
  const target = Exact.ONE.sub(failureRate).toNumber();
  strips[rowOf(target)]!.fill(0, room, "╌", "faint");
  const ruler = new Strip(room + 3).fill(0, room, "─", "faint");
  const under = new Strip(room + 3);
  for (const [at, { queries, exact, best }] of points.entries()) {
    const column = columnOf(queries);
    if (String(queries) === bound) for (const strip of strips) strip.put(column, "│", "latest");
    if (exact !== null) strips[rowOf(exact)]!.put(column - 1, "───", exact >= target ? "good" : "bad");
    if (best) strips[rowOf(best.wins / best.draws)]!.put(column, "●", "open");
    if (at === 0 || column - columnOf(points[at - 1]!.queries) > String(queries).length)
      ruler.put(column, String(queries), "plain");
    if (at === chosen) under.put(column, "▲", "latest");
  }
  const labels = new Map([
    [0, "0%"],
    [top, "100%"],
    [rowOf(target), showPercent(target)],
  ]);
  const key = line(
    styled("open", "● measured   "),
    points.some(({ exact }) => exact !== null) && "─── best in theory   ",
    styled("faint", "╌ right often enough   "),
    bound !== null && styled("latest", "│ the bound"),
  );
  return [
    line(" ".repeat(AXIS), key),
    ...strips
      .map((strip, row) =>
        line(
          styled("faint", (labels.has(row) ? `${labels.get(row)} ┤` : "│").padStart(AXIS)),
          strip.toLine(),
        ),
      )
      .reverse(),
    line(styled("faint", "budget└"), ruler.toLine()),
    line(" ".repeat(AXIS), under.toLine()),
  ];
}

export function pointWords({ queries, exact, best }: Point): string {
  const theory =
    exact === null
      ? ""
      : `With ${countQueries(queries)}, no algorithm is right on more than about ${showPercent(exact)} of the draws. `;
  return best ? `${theory}The best one tried: ${scoreWords(best)}.` : theory;
}
