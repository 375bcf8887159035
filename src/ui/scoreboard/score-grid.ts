// The scoreboard as a grid, for the screen and for text.
import { sep } from "node:path";
import { isAlgorithmName } from "../../catalog.js";
import { settingsWords } from "../../duel/report/duel-words.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { oneLine } from "../../support/plain-text.js";
import { bullets, paragraphs, table, wrap } from "../../support/text/layout.js";
import { line, styled, tailOf, unstyled, widthOf } from "../../support/text/line.js";
import type { Grid } from "../draw/grid.js";
import { type Board, isEntrant, rankOf, type Score, statusOf } from "./score.js";
import { cellOf, columnsOf, headingOf, headlineOf, passedOverWords, queriesWords, tallyOf } from "./words.js";

/** Wide enough for "refuted" and "ok 127", so that columns hold still as the results come in. */
const NARROWEST = { own: 7, adversary: 6 };
const WIDEST_HEADING = 14;

/** The names of the rows, without the folder that all the files share. */
function namesOf({ scores }: Board): string[] {
  const isPath = ({ submission: { name, kind } }: Score): boolean =>
    kind !== "command" && !isAlgorithmName(name);
  const paths = scores.filter(isPath).map(({ submission }) => submission.name);
  const folderOf = (path: string): string => path.slice(0, path.slice(0, -1).lastIndexOf(sep) + 1);
  let folder = folderOf(paths[0] ?? "");
  while (!paths.every((path) => path.startsWith(folder))) folder = folderOf(folder);
  const hasOneLeague = scores.filter((score) => !isEntrant(score)).length === 1;
  return scores.map((score) => {
    const { name, student } = score.submission;
    if (!isEntrant(score)) return hasOneLeague ? "best known" : `best: ${name}`;
    return oneLine(student ?? (isPath(score) ? name.slice(folder.length) : name));
  });
}

export function scoreGrid(board: Board, nameRoom = Number.POSITIVE_INFINITY): Grid {
  const [{ scores }, columns, names] = [board, columnsOf(board), namesOf(board)];
  const count = scores.filter(isEntrant).length;
  const headings = columns.map((column) => tailOf(headingOf(column), WIDEST_HEADING));
  const widths = columns.map((column, at) =>
    Math.max(
      NARROWEST[typeof column === "string" ? "own" : "adversary"],
      widthOf(headings[at]!),
      ...scores.map((score) => widthOf(cellOf(score, column))),
    ),
  );
  return {
    corner: "",
    labels: scores.map((score, at) => {
      const rank = count > 1 ? `${String(rankOf(score, board) ?? "").padStart(String(count).length)} ` : "";
      return line(
        rank,
        styled(isEntrant(score) ? "plain" : "faint", tailOf(names[at]!, nameRoom - rank.length)),
      );
    }),
    columns: columns.length,
    cellWidth: widths,
    heading: (at) => styled("faint", headings[at]!),
    cell: (row, at) => cellOf(scores[row]!, columns[at]!),
  };
}

export function boardSettingsWords({ scores }: Board): string | null {
  const settings = scores.find((score) => score.settings)?.settings;
  return settings ? settingsWords(settings, { brief: true }) : null;
}

/** The whole grid, with no cursor and nothing cut off. */
export function scoreboardText(board: Board): string {
  const { labels, columns, heading, cell } = scoreGrid(board);
  const across = Array.from({ length: columns }, (_, at) => at);
  const rows = labels.map((label, row) => [label, ...across.map((at) => cell(row, at))]);
  const settings = boardSettingsWords(board);
  const notes = board.scores.map((score) => {
    const { refusal, submission, check } = score;
    if (!isEntrant(score)) return queriesWords(score, board);
    if (refusal)
      return `${oneLine(submission.name)}: ${oneLine(refusalWords(refusal).replace(/\s+/g, " "), 600)}`;
    // The column for the check does not explain why this one has no rank.
    const isSurprise = check?.verdict === "passed" && statusOf(score) !== "passed";
    const said = isSurprise ? [unstyled(headlineOf(score))] : (check?.warnings.map(({ text }) => text) ?? []);
    return said.length > 0 && `${oneLine(submission.name)}: ${said.join(" ")}`;
  });
  return paragraphs(
    wrap(line(tallyOf(board), " A pass is evidence, not proof.")),
    table([["", ...across.map(heading)], ...rows], `l${"r".repeat(columns)}`),
    bullets([
      settings &&
        `The duels are at ${settings}. "ok" is a duel survived, with its queries, and "queries" is the most in any duel.`,
      ...notes,
      passedOverWords(board),
    ]),
  );
}
