// The runs of `verify` as a wall of cells, and as a grid of algorithms against budgets.

import { countQueries } from "../../support/plain-text.js";
import { inBands } from "../../support/text/layout.js";
import { type Line, line, styled } from "../../support/text/line.js";
import type { VerifyResult } from "../../verify/results.js";
import type { Wall } from "../../verify/under-bound/under-bound.js";
import type { Grid } from "../draw/grid.js";

/** A row of the grid. One with no `positions` stands for every algorithm, and opens the game tree. */
export interface WallRow {
  readonly name: string;
  readonly positions: readonly bigint[] | null;
  /** It loses below `losesBelow` queries, and wins from `winsAt`. Between them nothing is known. */
  readonly losesBelow: number;
  readonly winsAt: number | null;
}

const NEVER = Number.POSITIVE_INFINITY;

export function wallRows({ runs, most }: Wall, result: VerifyResult | undefined): WallRow[] {
  const best = result?.bestRun?.map(BigInt);
  const every = {
    name: "every algorithm",
    positions: null,
    losesBelow: result?.atLeast ?? 0,
    winsAt: result?.enough ?? null,
  };
  const name = result?.counterexample ? "the run that breaks it" : "the best run found";
  return [
    every,
    ...(best ? [{ name, positions: best, losesBelow: best.length, winsAt: best.length }] : []),
    // A run that stopped by itself stays lost on any budget.
    ...runs.map((run) => ({
      ...run,
      losesBelow: run.winsAt ?? (run.positions.length < most ? NEVER : most + 1),
    })),
  ];
}

const outcomeAt = ({ losesBelow, winsAt }: WallRow, budget: number): "won" | "lost" | "unknown" =>
  winsAt !== null && winsAt <= budget ? "won" : budget < losesBelow ? "lost" : "unknown";

export function wallGrid(rows: readonly WallRow[], { bound, most }: Wall): Grid {
  const last = Math.max(most, rows[0]!.winsAt ?? 0);
  return {
    corner: "budget",
    labels: rows.map(({ name, positions }) => (positions ? name : styled("strong", name))),
    columns: last + 1,
    cellWidth: Math.max(7, 4 + String(last).length),
    heading: (budget) =>
      BigInt(budget) === bound ? styled("latest", `┃ ${budget}`) : styled("faint", String(budget)),
    cell(at, budget) {
      const row = rows[at]!;
      const won = styled("good", row.positions ? `won ${row.winsAt}` : "can win");
      return { won, lost: styled("bad", row.positions ? "lost" : "loses"), unknown: styled("faint", "?") }[
        outcomeAt(row, budget)
      ];
    },
  };
}

const MARKS = { won: styled("good", "█"), lost: styled("bad", "×"), unknown: styled("faint", "?") };

/** One cell for each run, at this budget. */
export function drawWall(
  rows: readonly WallRow[],
  budget: number,
  width: number,
): { cells: Line[]; tally: Line } {
  const outcomes = rows.filter(({ positions }) => positions).map((row) => outcomeAt(row, budget));
  const bands = inBands(
    outcomes.map(() => 2),
    width,
  );
  const won = outcomes.filter((outcome) => outcome === "won").length;
  return {
    cells: bands.map((band) => line(...band.map((at) => line(MARKS[outcomes[at]!], " ")))),
    tally: styled(
      won > 0 ? "good" : "bad",
      won > 0 ? `${won} of ${outcomes.length} win (█)` : `all ${outcomes.length} lose (×)`,
    ),
  };
}

/** What Enter opens on this row. */
export function rowWords(row: WallRow, budget: number, isSearching: boolean): string {
  if (row.positions === null)
    return !isSearching && outcomeAt(row, budget) === "unknown"
      ? "At this n the search cannot settle this budget. Press n for a shorter list."
      : "This row comes from the search of the game tree. Enter walks that tree.";
  const outcome =
    outcomeAt(row, budget) === "won"
      ? `wins in ${countQueries(row.winsAt!)}`
      : `is cut off at ${countQueries(Math.min(budget, row.positions.length))}`;
  return `This run ${outcome}. Enter plays it as a duel.`;
}
