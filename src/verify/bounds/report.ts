import { Exact } from "../../support/exact/exact.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { toJson } from "../../support/files/json.js";
import { bullets, paragraphs, table, wrap } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { Bounds } from "./bounds.js";
import type { Model } from "./known.js";

const HEADINGS = ["problem", "lower bound", "by", "upper bound", "by"];

export const countWords = (queries: bigint, n: string): string =>
  String(queries) === n && queries > 9999n ? "n" : showNumber(queries);

export function boundsReport(bounds: Bounds<bigint>): string {
  const { n, failureRate, min, max, rows, notes } = bounds;
  const count = (queries: bigint): string => countWords(queries, n);
  const tableOf = (model: Model): Text[] => {
    const own = rows.filter((row) => row.model === model);
    const hasPaper = own.some(({ paper }) => paper !== null);
    const cells = own.map((row) => [
      row.problem,
      count(row.forced),
      row.adversary,
      count(row.needed),
      row.algorithm,
      ...(hasPaper ? [row.paper === null ? "–" : count(row.paper)] : []),
    ]);
    return table([[...HEADINGS, ...(hasPaper ? ["paper's lower"] : [])], ...cells], "lrlrlr", "  ");
  };
  const paperWords = rows.some(({ paper }) => paper !== null)
    ? " Paper's lower: the lower bound that the paper itself proves."
    : "";
  const commands = rows.flatMap(({ command }) => (command ? `  ${command}` : []));
  const tooLarge = (min ?? max) === null && commands.length < rows.length;
  return paragraphs(
    [
      ...wrap(
        `Queries at n = ${showSize(BigInt(n))}, ${termWords(bounds).join(", ")}, for deterministic algorithms:`,
      ),
      ...tableOf("deterministic"),
    ],
    [
      ...wrap(`For randomised algorithms that may be wrong with chance ${failureRate}:`),
      ...tableOf("randomized"),
    ],
    wrap(
      `Lower bound: every correct algorithm needs this many queries on some list. Upper bound: the algorithm named needs no more on any list.${paperWords}`,
    ),
    commands.length > 0 ? ["To see each pair play:", ...commands] : [],
    bullets([
      ...notes,
      tooLarge &&
        `${commands.length > 0 ? "The other" : "These"} pairs are too large to play at this setting.`,
    ]),
  );
}

/** The parts of the setting other than n. */
export function termWords({ d, ratio, min, max }: Bounds<bigint>): string[] {
  const said = (words: string, value: string | null): string[] =>
    value === null ? [] : [`${words} ${showNumber(Exact.from(value), 12)}`];
  return [
    `ε = ${showNumber(Exact.from(d).sub(1n), 12)}`,
    ...said("ratio ≤", ratio),
    ...said("entries ≥", min),
    ...said("entries ≤", max),
  ];
}

/**
 * The bounds as JSON. A query count can be too large for a double, so each is written as a string and then
 * has its quotes removed, which leaves a JSON number with all its digits.
 */
export function boundsDocument(bounds: Bounds<bigint> | Bounds<bigint>[]): string {
  const spelled = (each: Bounds<bigint>): object => ({
    ...each,
    rows: each.rows.map((row) => ({
      ...row,
      forced: String(row.forced),
      needed: String(row.needed),
      paper: row.paper?.toString() ?? null,
    })),
  });
  return toJson(Array.isArray(bounds) ? bounds.map(spelled) : spelled(bounds)).replace(
    /("(?:forced|needed|paper)":)"(\d+)"/g,
    "$1$2",
  );
}
