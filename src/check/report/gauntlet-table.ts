import { factorWords } from "../../duel/report/duel-words.js";
import type { Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { showRounded } from "../../support/exact/show.js";
import { withCommas } from "../../support/plain-text.js";
import { table } from "../../support/text/layout.js";
import type { Text } from "../../support/text/line.js";
import type { GauntletRow } from "../findings.js";
import { exactSize } from "./list-lines.js";

function verdictWords(row: GauntletRow): string {
  if (row.stopped) return row.cause === "query-limit" ? "stopped" : `stopped: ${row.cause}`;
  return `${row.cause ?? row.verdict}${row.rounding ? " (rounding)" : ""}${row.outsidePromise ? " *" : ""}`;
}

/** Shows powers of 1000, each adversary's last row, and every change of verdict. */
export function gauntletTable(rows: readonly GauntletRow[], settings: Settings): Text[] {
  const shown = rows.filter((row, at) => {
    const [before, after] = [rows[at - 1], rows[at + 1]];
    const changed =
      before?.adversary === row.adversary
        ? verdictWords(before) !== verdictWords(row)
        : row.verdict !== "survived";
    return changed || after?.adversary !== row.adversary || after.stopped || /^1(000)+$/.test(row.n);
  });
  const cells = shown.map((row, at) => [
    row.adversary === shown[at - 1]?.adversary ? "" : row.adversary,
    exactSize(BigInt(row.n)),
    verdictWords(row),
    `${row.cause === "query-limit" ? ">" : ""}${withCommas(row.queries)}`,
    row.bound === null ? "-" : showRounded(Exact.from(row.bound), "down"),
    row.referenceQueries === null ? "stopped" : withCommas(row.referenceQueries),
    row.worstFactor
      ? factorWords(settings, Exact.from(row.worstFactor))
      : row.verdict === "fault"
        ? "-"
        : "unbounded",
  ]);
  return [
    ...table(
      [["adversary", "n", "verdict", "queries", "bound", "the paper", "worst factor"], ...cells],
      "lrlrrrr",
      "  ",
    ),
    ...(rows.some(({ outsidePromise }) => outsidePromise)
      ? ["  * outside its promise (no negative entries), so it does not count"]
      : []),
  ];
}
