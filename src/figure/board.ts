// The board as a figure.
import { type Board, bandsOf, boardOf, type Cell, partOver } from "../scene/board.js";
import type { Scene } from "../scene/scene.js";
import type { Still } from "../scene/step.js";
import type { Size } from "../support/text/line.js";
import { pictureRowShapes, pictureRows } from "./picture-row.js";
import { box, COLOURS, type Drawing, GLYPH, moved, stacked, text } from "./svg.js";

const TYPE_SIZES = [30, 26, 22, 19, 17, 16, 14, 12];
const MOST_WIDENING = 1.7;
/** The width of the label column and the height of a row, as multiples of the font size. */
const [LABEL, ROW] = [4.6, 1.45];
/** The size of positions and labels, as a share of the size of the entries. */
const SMALL = 0.9;

/** Draws the board in the largest font size that fits. Returns null if it fits in none. */
export function boardFigure(
  scene: Scene,
  still: Still,
  { width, height }: Size,
  largest: number,
): Drawing | null {
  const board = boardOf(scene, still, 9);
  if (board === null) return null;
  for (const size of TYPE_SIZES.filter((each) => each <= largest)) {
    const cellWidth = (cell: Cell): number => Math.round((cell.width * GLYPH + 0.7) * size);
    const room = width - LABEL * size;
    const tail = (board.totalWidth + 2) * GLYPH * size;
    const bands = bandsOf(board.cells, cellWidth, room, tail);
    // Wrapping leaves room over, which the cells share.
    const widening = Math.min(
      MOST_WIDENING,
      ...bands.map(
        (cells) =>
          (room - (cells === bands.at(-1) ? tail : 0)) /
          cells.reduce((sum, cell) => sum + cellWidth(cell), 0),
      ),
    );
    const figures = bands.map((cells) =>
      bandFigure(board, still, cells, (cell) => cellWidth(cell) * widening, size),
    );
    const drawing = stacked(figures, size * 0.4);
    if (drawing.height <= height) return { ...drawing, type: size };
  }
  return null;
}

function bandFigure(
  board: Board,
  { rows, below = [] }: Still,
  cells: readonly Cell[],
  cellWidth: (cell: Cell) => number,
  size: number,
): Drawing {
  const edges = [LABEL * size];
  for (const cell of cells) edges.push(edges.at(-1)! + cellWidth(cell));
  const [picture] = rows;
  const top = picture ? size * 1.45 : 0;
  const rowTop = (row: number): number => top + row * ROW * size;
  const baseline = (row: number): number => rowTop(row) + size * 1.07;
  const colours = [COLOURS.one, COLOURS.other];
  const count = board.totals.length;

  const columns = cells.map(({ position, read, latest, values, differs }, at) => {
    const [left, width] = [edges[at]!, edges[at + 1]! - edges[at]!];
    const centred = (row: number, words: string, colour: string, bold = false, scale = 1): string =>
      text(left + width / 2, baseline(row), words, size * scale, { colour, bold, anchor: "middle" });
    const outline = latest ? `rx="4" stroke="${COLOURS.good}" stroke-width="2"` : 'rx="4"';
    return [
      read === null
        ? ""
        : box(left + 1, rowTop(1), width - 2, (count + 1) * ROW * size, COLOURS.goodTint, outline),
      differs ? box(left + 1, rowTop(2), width - 2, count * ROW * size, COLOURS.tint, 'rx="4"') : "",
      centred(0, String(position), COLOURS.faint, false, SMALL),
      centred(1, read ?? "·", read === null ? COLOURS.faint : COLOURS.good, true),
      ...values.map((value, list) =>
        centred(2 + list, value, differs ? colours[list]! : COLOURS.ink, differs),
      ),
      differs ? moved(0, -size * 0.25, centred(2 + count, "≠", COLOURS.bad, false, SMALL)) : "",
    ].join("");
  });
  const lists = board.totals.map((total, list) => {
    const type = { colour: colours[list]!, bold: true };
    const name = text(0, baseline(2 + list), board.names[list]!, size, type);
    const isLast = cells.at(-1) === board.cells.at(-1);
    return name + (isLast ? text(edges.at(-1)! + size * 0.5, baseline(2 + list), total, size, type) : "");
  });
  const faint = { colour: COLOURS.faint };
  const edgeOf = (position: bigint): number => edges[Number(position - cells[0]!.position)]!;
  const bottom = rowTop(2 + count) + size;
  const under = pictureRows(
    below.map((row) => partOver(row, cells)),
    edgeOf,
    edges.at(-1)!,
    size * SMALL,
  );
  return {
    shapes: [
      picture && picture.text === undefined
        ? text(0, size, picture.label.slice(0, 9), size * SMALL, faint) +
          pictureRowShapes(partOver(picture, cells), edgeOf, edges.at(-1)!, size * SMALL)
        : "",
      text(0, baseline(0), "position", size * SMALL, faint),
      text(0, baseline(1), "read", size, { colour: COLOURS.good, bold: true }),
      ...columns,
      ...lists,
      under.shapes && moved(0, bottom, under.shapes),
    ].join(""),
    height: bottom + under.height,
  };
}
