// The body of the scoreboard's screen: the answer, the grid, and what the chosen row and cell mean.
import { adversaryEntry, isAdversaryName } from "../../catalog.js";
import { capitalised } from "../../scene/story.js";
import { oneLine } from "../../support/plain-text.js";
import { clamp, hanging, rule, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, fit, type Line, line, type Size, styled, tailOf } from "../../support/text/line.js";
import { textLines } from "../components/pager.js";
import { drawGrid, type GridCursor } from "../draw/grid.js";
import { type Board, isEntrant, type Score, statusOf } from "./score.js";
import { scoreGrid } from "./score-grid.js";
import {
  type Column,
  changeWords,
  checkWords,
  columnsOf,
  duelWords,
  headingOf,
  headlineOf,
  passedOverWords,
  queriesWords,
  tallyOf,
} from "./words.js";

/** The rows under the grid, which a long grid must leave free. */
const DETAIL_ROWS = 9;
const NAME_WIDTH = 12;

function cellWords(score: Score, column: Column): string {
  if (score.refusal || column === "check") return checkWords(score);
  if (column === "queries")
    return isEntrant(score)
      ? "The most queries that it made in any duel of this row. Another list may take more."
      : `${score.submission.name} never makes more queries than this, whatever the list.`;
  const { adversary } = column;
  const about = isAdversaryName(adversary) && `${adversary}: ${adversaryEntry(adversary).about.summary}.`;
  return [duelWords(score.cells[adversary], score), about].filter(Boolean).join("\n");
}

export function drawScoreboard(
  board: Board,
  cursor: GridCursor,
  progress: string | null,
  { width, height }: Size,
): Line[] {
  const [score, column] = [board.scores[cursor.row]!, columnsOf(board)[cursor.column]!];
  const isOne = board.scores.filter(isEntrant).length === 1;
  const aside = progress === null ? (passedOverWords(board) ?? "") : capitalised(progress);
  const top = [
    ...toHeight(wrap(isOne ? headlineOf(board.scores[0]!) : tallyOf(board), width), 1, width),
    ...toHeight(wrap(styled("faint", aside), width), 1, width),
  ];
  const grid = drawGrid(scoreGrid(board, clamp(width - 65, isOne ? 13 : 20, 24)), cursor, {
    width,
    height: height - top.length - DETAIL_ROWS,
  });
  const isSurprise = !isOne && score.check?.verdict === "passed" && statusOf(score) !== "passed";
  const title = `${tailOf(oneLine(score.submission.name), 40)} · ${headingOf(column)}`;
  const details = [
    BLANK,
    ...(isSurprise ? wrap(headlineOf(score), width) : []),
    ...wrap(queriesWords(score, board), width),
    ...toHeight(wrap(styled("latest", changeWords(score, board) ?? ""), width), 2, width),
    rule(title, "", width),
    ...textLines(cellWords(score, column), width),
  ];
  const opponents = [
    BLANK,
    rule("The adversaries", "", width),
    ...board.adversaries.filter(isAdversaryName).flatMap((name) => {
      const { summary = "", story = summary } = adversaryEntry(name).about;
      return hanging(fit(line(name), NAME_WIDTH), story, width);
    }),
  ];
  const room = height - top.length - grid.length;
  const hasRoom =
    !score.refusal &&
    board.adversaries.length > 0 &&
    Math.max(details.length, DETAIL_ROWS) + opponents.length <= room;
  const below = hasRoom
    ? [...toHeight(details, Math.max(details.length, DETAIL_ROWS), width), ...opponents]
    : details;
  return [...top, ...grid, ...toHeight(below, room, width)];
}
