import { Exact } from "../../support/exact/exact.js";
import { showNumber, showPercent } from "../../support/exact/show.js";
import { counted, oneLine, withCommas } from "../../support/plain-text.js";
import { bullets, paragraphs, table, WIDTH, wrap } from "../../support/text/layout.js";
import { type Line, type Text, unstyled, widthOf } from "../../support/text/line.js";
import { marked } from "../plot/scales.js";
import { terminalPlot } from "../plot/terminal-plot.js";
import {
  AXIS_NAMES,
  boundName,
  type ChartOptions,
  chartOf,
  contestOf,
  groupRows,
  isPlottable,
  labeller,
  pairOf,
  pointName,
  valueOn,
} from "./chart.js";
import { brokenBoundWords, claimWords, showCount, showQuotient } from "./claim-words.js";
import { growthFormula } from "./growth.js";
import { breaksBound, isBoundClaimed, isRefuted, type Sweep, type SweepRow } from "./results.js";

export function sweepReport(sweep: Sweep, width = WIDTH, options: ChartOptions = {}): string {
  if (sweep.rows.length === 0) return "Interrupted before the first row.\n";
  const chart = chartOf(sweep, options);
  return paragraphs(
    sweep.claim === null ? [] : claimWords(sweep, width),
    ...brokenBoundWords(sweep).map((words) => wrap(words, width)),
    chart.titled ? [...wrap(chart.title, width), ...wrap(chart.subtitle, width)] : [],
    isPlottable(chart) ? [chart.y.label, ...terminalPlot(chart, width)] : [],
    ...tablesAndRemarks(sweep, width),
  );
}

/** The report without its plot, for a screen that has drawn that already. */
export const sweepTables = (sweep: Sweep, width: number): string =>
  paragraphs(
    ...brokenBoundWords(sweep).map((words) => wrap(words, width)),
    ...tablesAndRemarks(sweep, width),
  );

const tablesAndRemarks = (sweep: Sweep, width: number): (readonly Text[])[] => [
  ...groupRows(sweep.rows, contestOf).flatMap((rows) => tables(sweep, rows, width)),
  bullets(remarks(sweep), width),
];

const showClaim = (claim: Exact): string => marked(showNumber(claim, 4), claim);

function cellOf(row: SweepRow | undefined): [count: string, words: string] {
  if (row === undefined) return ["–", ""];
  const { queries, verdict, cause, rounding, outsidePromise, trials, quotient } = row;
  const excuse = rounding ? " (rounding)" : outsidePromise ? "*" : "";
  const words = verdict === "survived" ? "" : `${cause ?? verdict}${excuse}`;
  const failed =
    trials && `[${trials.failures} failed, ${showPercent(trials.low)} to ${showPercent(trials.high)}]`;
  return [
    withCommas(queries),
    [
      quotient !== null && `(${showQuotient(quotient)})`,
      failed,
      words,
      row.aboveClaim && "above the claim",
      isBoundClaimed(row) && breaksBound(row) && "breaks the claimed bound",
    ]
      .filter(Boolean)
      .join(" "),
  ];
}

/** One adversary's rows, with a column for each algorithm, in as many tables as the width needs. */
function tables(sweep: Sweep, rows: readonly SweepRow[], width: number): Text[][] {
  const { over, claim } = sweep;
  const formula = claim && growthFormula(claim);
  const hasColumn = claim !== null && formula === null;
  const label = labeller(sweep);
  const points = groupRows(rows, (row) => row[over]!);
  const labels = points.map(([row]) => label(valueOn(over, row!)));
  const lead = table(
    [
      [AXIS_NAMES[over], boundName(rows), ...(hasColumn ? ["claim"] : [])],
      ...points.map((point, at) => {
        const bound = point.find((row) => row.bound !== null)?.bound;
        return [
          labels[at]!,
          bound ? showCount(bound) : "–",
          ...(hasColumn ? [showClaim(Exact.from(point[0]!.claim!))] : []),
        ];
      }),
    ],
    "rrr",
    "  ",
  );
  const blocks = [lead];
  for (const algorithm of new Set(rows.map((row) => row.algorithm))) {
    const cells = points.map((point) => cellOf(point.find((row) => row.algorithm === algorithm)));
    const digits = Math.max(...cells.map(([count]) => count.length));
    const column = [
      oneLine(algorithm, 40),
      ...cells.map(([count, words]) => `${count.padStart(digits)} ${words}`),
    ];
    const beside = (block: Line[]): Line[] => table(block.map((line, at) => [unstyled(line), column[at]!]));
    const last = blocks.at(-1)!;
    if (last === lead || beside(last).every((line) => widthOf(unstyled(line)) <= width))
      blocks[blocks.length - 1] = beside(last);
    else blocks.push(beside(lead));
  }
  const { adversary, problem } = rows[0]!;
  const brackets = formula
    ? `, and in brackets their quotient by ${oneLine(formula, 200)}, to three digits`
    : "";
  const heading = wrap(`Queries vs ${oneLine(adversary, 60)} (${problem})${brackets}:`, width);
  return blocks.map((block) => [...heading, ...block]);
}

function remarks(sweep: Sweep): string[] {
  const { over, rows, skipped, failureRate, interrupted, notes } = sweep;
  const where = (algorithm: string, adversary: string, value: Exact): string =>
    `${oneLine(algorithm, 60)} vs ${oneLine(adversary, 60)}, ${pointName(sweep, value)}`;
  const more = (count: number): string => (count > 1 ? ` and ${withCommas(count - 1)} more` : "");

  const faults = groupRows(
    rows.filter(({ verdict }) => verdict === "fault"),
    pairOf,
  ).map(
    ([row, ...rest]) =>
      `${where(row!.algorithm, row!.adversary, valueOn(over, row!))}${more(rest.length + 1)}: ${oneLine(row!.message ?? "", 600)}`,
  );
  const unplayed = [...new Set(skipped.map(pairOf))].map((pair) => {
    const points = skipped.filter((point) => pairOf(point) === pair);
    const { algorithm, adversary, at, reason } = points[0]!;
    return `Not played: ${where(algorithm, adversary, Exact.from(at))}${more(points.length)}. ${oneLine(reason, 600)}`;
  });
  const drawn = rows.filter(({ distribution }) => distribution).length;
  const refuted = rows.filter(isRefuted);
  const unsettled = rows.reduce((sum, { trials }) => sum + (trials?.unsettled ?? 0), 0);
  return [
    interrupted && `Interrupted: these are the ${counted(rows.length, "row")} finished so far.`,
    refuted.length > 0 && `Refuted at ${withCommas(refuted.length)} of ${counted(rows.length, "point")}.`,
    failureRate === null
      ? rows.some(({ verdict }) => verdict === "survived") &&
        `The algorithm survived ${rows.every(({ verdict }) => verdict === "survived") ? "each of these duels" : "the duels that have no word beside their count"}. It may still be wrong on other lists.`
      : `Each count is the most queries that any trial made. The brackets say how many trials gave a wrong answer for ${drawn === 0 ? "the list" : "the list that they were given"}, and the range in which the true failure rate lies. A point is marked wrong only if it is 99% sure that the rate is above ${showPercent(failureRate)}. ${drawn === 0 ? "The bound is for deterministic algorithms only." : "Where the adversary draws its list at random, its bound is for randomised algorithms too."}`,
    rows.some(({ verdict, cause }) => verdict === "forced" && cause === null) &&
      "forced: the algorithm read too little, so no answer was right for every list that fits the replies.",
    rows.some(({ verdict }) => verdict === "undecided") &&
      "An undecided point failed too often, but in too few trials to be sure. Raise --trials.",
    unsettled > 0 &&
      `${counted(unsettled, "answer")} could not be marked right or wrong, since the true sum is not known closely enough. None of those counts as a failure.`,
    ...refuted
      .filter(({ randomized, trials }) => randomized && !trials)
      .map(
        ({ algorithm }) =>
          `${oneLine(algorithm, 60)} is randomised, so a loss shows only that it fails with this seed. --trials judges it by its failure rate.`,
      ),
    rows.some(({ verdict, outsidePromise }) => outsidePromise && verdict !== "survived") &&
      "* Lists with a negative entry are not lists that this algorithm is meant for, so the loss does not count.",
    ...faults,
    ...unplayed,
    ...notes,
  ].filter((sentence) => typeof sentence === "string");
}
