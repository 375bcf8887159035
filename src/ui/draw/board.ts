// The board in a terminal, wrapped into bands.

import type { PictureRow } from "../../game/picture.js";
import { type Board, bandsOf, boardOf, type Cell, partOver } from "../../scene/board.js";
import type { Scene } from "../../scene/scene.js";
import type { Still } from "../../scene/step.js";
import { BLANK, fit, type Line, line, type Size, type Style, styled } from "../../support/text/line.js";
import { drawLaneRow, type Lane } from "./lanes.js";

const LABEL = 8;
/** The widths to try for a number, in characters. The first with which the board fits is used. */
const NUMBER_WIDTHS = [9, 6];
/**
 * The layouts to try, tallest first. Without `spaced` there is no row for the ▲ pointer, and no blank row
 * between bands.
 */
const LAYOUTS = [
  { pictureRows: 2, spaced: true },
  { pictureRows: 1, spaced: true },
  { pictureRows: 1, spaced: false },
  { pictureRows: 0, spaced: false },
];

/** Null if the list does not fit. `cursor` is the position that a player is about to read. */
export function drawBoard(
  scene: Scene,
  still: Still,
  { width, height }: Size,
  cursor?: bigint,
  lanes: readonly Lane[] = [],
): Line[] | null {
  for (const room of NUMBER_WIDTHS) {
    const board = boardOf(scene, still, room);
    if (board === null) return null;
    const [space, tail] = [width - LABEL, board.totalWidth + 2];
    const bandsAt = (size: number): Cell[][] =>
      bandsOf(board.cells, (cell) => cell.width + size, space, tail);
    const pad = [3, 2].find((size) => bandsAt(size).length === bandsAt(1).length) ?? 1;
    const bands = bandsAt(pad);
    // A picture's later rows hold the proof's notation, so they are shown only on a tall screen.
    for (const { pictureRows, spaced } of LAYOUTS.slice(height < 20 ? 1 : 0)) {
      const rows = still.rows.slice(0, pictureRows).filter(({ text }) => text === undefined);
      const perBand = Math.min(pictureRows, still.rows.length) + lanes.length + (spaced ? 7 : 5);
      if (bands.length * perBand - (spaced ? 1 : 0) > height) continue;
      return bands.flatMap((cells, at) => [
        ...(at > 0 && spaced ? [BLANK] : []),
        ...drawBand(board, cells, { rows, spaced, pad, cursor, lanes }),
      ]);
    }
  }
  return null;
}

interface BandView {
  readonly rows: readonly PictureRow[];
  readonly spaced: boolean;
  readonly pad: number;
  readonly lanes: readonly Lane[];
  readonly cursor: bigint | undefined;
}

function drawBand(
  board: Board,
  cells: readonly Cell[],
  { rows, spaced, pad, cursor, lanes }: BandView,
): Line[] {
  const row = (label: Line, draw: (cell: Cell) => readonly [Style, string]): Line =>
    line(
      fit(label, LABEL),
      ...cells.map((cell) => {
        const [style, text] = draw(cell);
        return styled(style, text.padStart(cell.width + pad));
      }),
    );
  const isPointed = ({ position, latest }: Cell): boolean =>
    cursor === undefined ? latest : position === cursor;
  const lists = board.totals.map((total, at) => {
    const style = at === 0 ? "key" : "latest";
    return line(
      row(styled(style, board.names[at]!), ({ values, differs }) => [differs ? style : "plain", values[at]!]),
      cells.at(-1) === board.cells.at(-1) && styled(style, `  ${total}`),
    );
  });
  return [
    ...rows.map((picture) =>
      line(
        fit(styled("faint", picture.label), LABEL + 1),
        drawAlong({ row: picture, style: "latest" }, cells, pad),
      ),
    ),
    row(styled("faint", "position"), ({ position }) => ["faint", String(position)]),
    row(line("read"), (cell) => {
      if (spaced || !isPointed(cell))
        return cell.read === null ? ["faint", "·"] : [cell.latest ? "good" : "strong", cell.read];
      return ["good", cell.read === null ? "▲" : cursor === undefined ? cell.read : `»${cell.read}`];
    }),
    ...(spaced ? [row(BLANK, (cell) => ["good", isPointed(cell) ? "▲" : ""])] : []),
    ...lists,
    row(BLANK, ({ differs }) => ["strong", differs ? "≠" : ""]),
    ...lanes.map((lane) =>
      line(fit(styled(lane.style, lane.row.label), LABEL + 1), drawAlong(lane, cells, pad)),
    ),
  ];
}

/** The name of a variable at the last position may run this far past the board. */
const OVERHANG = 8;

function drawAlong(lane: Lane, cells: readonly Cell[], pad: number): Line {
  const first = cells[0]!.position;
  const edges = [0];
  for (const { width } of cells) edges.push(edges.at(-1)! + width + pad);
  const edgeOf = (position: bigint): number => edges[Number(position - first)]!;
  const columns = {
    width: edges.at(-1)! + (lane.hasNames ? OVERHANG : 0),
    edgeOf,
    columnOf: (position: bigint) => edgeOf(position + 1n) - 2,
  };
  return drawLaneRow({ ...lane, row: partOver(lane.row, cells) }, columns);
}
