// The game tree as a board: under each position, its reply and the fewest queries in all that can still win.

import type { PictureRow } from "../../game/picture.js";
import { fitsBoard } from "../../scene/board.js";
import { valuesAt } from "../../scene/layers.js";
import type { Scale } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { namesOf, type Step } from "../../scene/step.js";
import type { Exact } from "../../support/exact/exact.js";
import { greatest, keyOf, least } from "../../support/exact/integer.js";
import { showPosition, showWithin } from "../../support/exact/show.js";
import { inBands } from "../../support/text/layout.js";
import {
  BLANK,
  fit,
  type Line,
  line,
  type Size,
  type Style,
  styled,
  widthOf,
} from "../../support/text/line.js";
import { allPositions, LISTED, type Move } from "../../verify/fewest/search.js";
import { fewestCell } from "../../verify/report/words.js";
import { drawListsPlot } from "../draw/lists-picture.js";
import { drawRow } from "../draw/picture.js";
import { MOST_READS, type TreeFacts } from "./use-tree.js";

const LABEL = 9;

interface Column {
  readonly position: bigint;
  readonly cells: readonly Line[];
  readonly width: number;
}

export interface TreeBoard {
  readonly scene: Scene;
  readonly step: Step;
  readonly tree: TreeFacts;
  readonly cursor: bigint | undefined;
}

/** How a move stands beside the best run from here. */
function styleOf(move: Move, { here }: TreeFacts): Style {
  const best = here?.best.queries?.length;
  if (best === undefined) return "plain";
  return move.enough !== null && move.enough <= best ? "good" : move.atLeast > best ? "bad" : "plain";
}

/** Up to LISTED entries every position has a column, so the board holds still while the search is at work. */
function columnsOf({ scene, step, tree, cursor }: TreeBoard, withLists: boolean): Column[] {
  const { n } = scene.settings;
  const { queries } = scene.timeline;
  const reads = new Map(
    queries.slice(0, Math.min(step.k, MOST_READS)).map((read) => [keyOf(read.index), read]),
  );
  const moves = new Map(tree.here?.moves.map((move) => [keyOf(move.index), move]));
  const left = tree.departure ? queries[tree.departure.query - 1]?.index : undefined;
  const known = [...reads.values(), ...moves.values()].map(({ index }) => index);
  const positions =
    n <= LISTED ? allPositions(n) : [...new Set([...known, cursor ?? n])].sort((a, b) => (a < b ? -1 : 1));
  return positions.map((position) => {
    const [read, move] = [reads.get(keyOf(position)), moves.get(keyOf(position))];
    const reply = (read ?? move)?.value;
    const values = withLists ? (valuesAt(step.lists.layers.sliceAt(position), position) as Exact[]) : [];
    const differs = values.length > 1 && !values[0]!.eq(values[1]!);
    const cells = [
      styled(position === cursor ? "latest" : "faint", showPosition(position, n).replaceAll(",", "")),
      styled(read ? "strong" : "plain", reply ? showWithin(reply, 6).replaceAll(",", "") : ""),
      read
        ? styled("strong", "●")
        : move
          ? styled(styleOf(move, tree), fewestCell(move))
          : styled("faint", "·"),
      line(position === left && styled("bad", "!"), position === cursor && styled("latest", "▲")),
      ...values.map((value, at) =>
        styled(differs ? (at === 0 ? "key" : "latest") : "plain", showWithin(value, 6).replaceAll(",", "")),
      ),
      ...(withLists ? [styled("bad", differs ? "≠" : "")] : []),
    ];
    return { position, cells, width: 1 + Math.max(2, ...cells.map(widthOf)) };
  });
}

function drawBand(
  columns: readonly Column[],
  labels: readonly Line[],
  picture: PictureRow | undefined,
): Line[] {
  const rows = labels.map((label, row) =>
    line(
      fit(label, LABEL),
      ...columns.map(({ cells, width }) => line(" ".repeat(width - widthOf(cells[row]!)), cells[row]!)),
    ),
  );
  if (!picture) return rows;
  const edgeOf = (position: bigint): number =>
    columns.reduce((edge, column) => (column.position < position ? edge + column.width : edge), 0);
  const [first, last] = [columns[0]!.position, columns.at(-1)!.position];
  const spans = picture.spans?.map((span) => ({
    ...span,
    from: greatest(first, span.from),
    to: least(last, span.to),
  }));
  const marks = picture.marks?.filter(({ at }) => first <= at && at <= last);
  const axis = {
    width: edgeOf(last + 1n),
    edgeOf,
    columnOf: (position: bigint) => edgeOf(position + 1n) - 2,
  };
  return [
    line(fit(styled("faint", picture.label), LABEL + 1), drawRow({ label: "", spans, marks }, axis)),
    ...rows,
  ];
}

const TREE_LABELS = [styled("faint", "position"), line("reply"), styled("strong", "fewest"), BLANK];

/** The whole list with its two lists, if that fits. Otherwise the band round the cursor, over a plot of the two. */
export function drawTree(board: TreeBoard, scale: Scale, { width, height }: Size): Line[] {
  const { scene, step, cursor } = board;
  const bandsOf = (columns: readonly Column[], room: number): Column[][] =>
    inBands(
      columns.map((column) => column.width),
      room,
    ).map((band) => band.map((at) => columns[at]!));

  if (fitsBoard(scene.settings.n)) {
    const names = namesOf(step.lists, true).map((name, at) => styled(at === 0 ? "key" : "latest", name));
    const labels = [...TREE_LABELS, ...names, BLANK];
    const bands = bandsOf(columnsOf(board, true), width - LABEL);
    const picture = step.rows.find(({ text }, at) => at === 0 && text === undefined);
    for (const shown of [picture, undefined]) {
      const lines = bands.flatMap((band) => drawBand(band, labels, shown));
      if (lines.length <= height) return lines;
    }
  }
  const bands = bandsOf(columnsOf(board, false), width - LABEL - 2);
  const at = Math.max(
    0,
    bands.findIndex((band) => band.some(({ position }) => position === cursor)),
  );
  const labels = TREE_LABELS.with(0, styled("faint", at > 0 ? "position←" : "position"));
  const [top, ...rest] = drawBand(bands[at]!, labels, undefined);
  return [
    line(top!, at < bands.length - 1 && styled("faint", " →")),
    ...rest,
    ...drawListsPlot(scene, step, { scale, cursor }, { width, height: height - 4 }),
  ];
}
