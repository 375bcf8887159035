// `bounds` at several lengths: one row for each n, and one column for each problem and model.
import { showSize } from "../../support/exact/show.js";
import { bullets, paragraphs, table, wrap } from "../../support/text/layout.js";
import type { Bounds, BoundsRow } from "./bounds.js";
import { MODELS } from "./known.js";
import { countWords, termWords } from "./report.js";

const MODEL_WORDS = { deterministic: "deterministic", randomized: "randomised" };

function cellOf({ forced, needed }: BoundsRow<bigint>, n: string): string {
  const [low, high] = [countWords(forced, n), countWords(needed, n)];
  return forced === needed ? low : `${low}–${high}`;
}

export function rangeReport(all: readonly Bounds<bigint>[]): string {
  const first = all[0]!;
  const inOrder = (rows: readonly BoundsRow<bigint>[]): BoundsRow<bigint>[] =>
    MODELS.flatMap((model) => rows.filter((row) => row.model === model));
  const columns = inOrder(first.rows);
  const lines = [
    ["", ...columns.map(({ model }, at) => (columns[at - 1]?.model === model ? "" : MODEL_WORDS[model]))],
    ["n", ...columns.map(({ problem }) => problem)],
    ...all.map(({ n, rows }) => [showSize(BigInt(n)), ...inOrder(rows).map((row) => cellOf(row, n))]),
  ];
  return paragraphs(
    [
      ...wrap(`Queries needed at ${termWords(first).join(", ")}:`),
      ...table(lines, "r".repeat(lines[0]!.length), "  "),
    ],
    wrap(
      `One number is exact. Two are the best known lower and upper bounds. A randomised algorithm may be wrong with chance ${first.failureRate}. Give one n to see which adversary and algorithm prove each figure.`,
    ),
    bullets([...new Set(all.flatMap(({ notes }) => notes))]),
  );
}
