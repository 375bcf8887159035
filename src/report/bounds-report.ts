import { Exact } from "../exact/exact.js";
import { showNumber, showSize } from "../exact/show.js";
import { toJson } from "../files/json.js";
import type { Bounds, BoundsRow } from "../lab/bounds/bounds.js";
import { bullets, paragraphs, table, wrap } from "../text/layout.js";

const modelWord = ({ model }: BoundsRow<bigint>): string => (model === "randomized" ? "randomised" : model);

export function boundsReport({ n, d, ratio, failureRate, rows, notes }: Bounds<bigint>): string {
  const promise = ratio ? `, ratio ≤ ${showNumber(Exact.from(ratio))}` : "";
  const setting = `n = ${showSize(BigInt(n))}, ε = ${showNumber(Exact.from(d).sub(1n), 12)}${promise}`;
  const count = (queries: bigint): string =>
    String(queries) === n && queries > 9999n ? "n" : showNumber(queries);
  const cells = rows.map((row) => [
    row.problem,
    modelWord(row),
    row.paper === null ? "–" : count(row.paper),
    count(row.forced),
    row.adversary,
    count(row.needed),
    row.algorithm,
  ]);
  const commands = rows.flatMap(({ command }) => (command ? `  ${command}` : []));
  return paragraphs(
    wrap(`Queries at ${setting}, with a failure rate of ${failureRate} if randomised:`),
    table([["problem", "model", "paper", "forced", "by", "needed", "by"], ...cells], "llrrlrl", "  "),
    wrap(
      "No algorithm does with fewer than the queries forced, and the one named never reads more than those needed. The paper's lower bounds are for deterministic algorithms.",
    ),
    commands.length > 0 ? ["To see each pair play:", ...commands] : [],
    bullets([...notes, commands.length < rows.length && "A row with no command is too large to play."]),
  );
}

/**
 * The bounds as JSON. A query count can be too large for a double, so each is written as a string and then
 * has its quotes removed, which leaves a JSON number with all its digits.
 */
export function boundsDocument(bounds: Bounds<bigint>): string {
  const rows = bounds.rows.map((row) => ({
    ...row,
    forced: String(row.forced),
    needed: String(row.needed),
    paper: row.paper?.toString() ?? null,
  }));
  return toJson({ ...bounds, rows }).replace(/("(?:forced|needed|paper)":)"(\d+)"/g, "$1$2");
}
