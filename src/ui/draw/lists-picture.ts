// The one picture of a step or a verdict: the board if the list fits, and else two lines.

import { PositionAxis, type Scale } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import type { Still } from "../../scene/step.js";
import { BLANK, type Line, line, type Size } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import { drawBoard } from "./board.js";
import { drawLaneRow, type Lane } from "./lanes.js";
import { drawLines, linesKey } from "./lines.js";
import { drawRow } from "./picture.js";
import { GUTTER, labelled } from "./plot.js";

export interface PictureView {
  readonly scale: Scale;
  /** The position that a player is about to read. */
  readonly cursor?: bigint;
  readonly lanes?: readonly Lane[];
}

export const axisFor = ({ settings }: Scene, width: number, scale: Scale): PositionAxis =>
  new PositionAxis(settings.n, width - GUTTER, scale);

export const drawCursor = (axis: PositionAxis, cursor: bigint | undefined): Line[] =>
  cursor === undefined
    ? []
    : [labelled("next", new Strip(axis.width).put(axis.columnOf(cursor), "▲", "good").toLine())];

export const drawLanesAlong = (lanes: readonly Lane[], axis: PositionAxis): Line[] =>
  lanes.map((lane) => labelled(lane.row.label, drawLaneRow(lane, axis), lane.style));

export function drawListsPicture(scene: Scene, still: Still, view: PictureView, size: Size): Line[] {
  const board = drawBoard(scene, still, size, view.cursor, view.lanes);
  if (board === null) return drawListsPlot(scene, still, view, size);
  return board.length + 2 <= size.height ? [BLANK, ...board] : board;
}

export function drawListsPlot(
  scene: Scene,
  still: Still,
  view: PictureView,
  { width, height }: Size,
): Line[] {
  const axis = axisFor(scene, width, view.scale);
  const { lanes = [] } = view;
  const room = height - lanes.length;
  const shown = room >= 16 ? 4 : room >= 9 ? 1 : 0;
  const below = [
    ...drawCursor(axis, view.cursor),
    ...still.rows.slice(0, shown).map((row) => labelled(row.label, drawRow(row, axis))),
    ...drawLanesAlong(lanes, axis),
  ];
  return [
    line(" ".repeat(GUTTER), linesKey(scene, still, axis.width)),
    ...drawLines(scene, still, axis, Math.max(3, height - below.length - 2)),
    ...below,
  ];
}
