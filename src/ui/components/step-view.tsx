// A duel after its first k queries: one picture, its words and one meter. A wide terminal adds the rest.

import { Box, Spacer } from "ink";
import { type ReactNode, useMemo } from "react";
import { type CodeStep, codeAt } from "../../duel/views/code.js";
import { TRACE_LIMIT } from "../../game/trace.js";
import { fitsBoard } from "../../scene/board.js";
import type { Scene } from "../../scene/scene.js";
import { type Step, stepOf } from "../../scene/step.js";
import { taskOf } from "../../scene/story.js";
import { clamp, wrap } from "../../support/text/layout.js";
import { type Line, line, type Size, styled } from "../../support/text/line.js";
import { BAND_KEY, drawBand } from "../draw/band.js";
import { drawBars } from "../draw/bars.js";
import { drawBoard } from "../draw/board.js";
import { drawPanel } from "../draw/code.js";
import { alongsideLane, codeLanes, type Lane } from "../draw/lanes.js";
import {
  axisFor,
  drawCursor,
  drawListsPicture,
  drawListsPlot,
  type PictureView,
} from "../draw/lists-picture.js";
import { drawAbout, drawMeters } from "../draw/meters.js";
import { labelled } from "../draw/plot.js";
import { drawQueryTable, drawSliceTable } from "../draw/tables.js";
import { drawAdversary, drawAlongsideBand, drawReads, knownWords } from "../draw/workings.js";
import type { CodeLook } from "../hooks/use-code.js";
import { BlankRow, Heading, PANEL_MARGIN, Pane, Paragraph, Rows, SidePanel } from "./text.js";

export const SIDE_WIDTH = 56;
/** From this height there is room for a second picture. */
const TALL = 36;

/** The width left for the pictures. */
export const stageWidth = (width: number): number =>
  width >= 140 ? width - SIDE_WIDTH - PANEL_MARGIN : width;

interface Props extends PictureView {
  readonly scene: Scene;
  readonly k: number;
  readonly size: Size;
  /** Show the detailed view (every list that fits, and the adversary's state) in place of the two lists. */
  readonly more: boolean;
  /** Shown in place of the words for query k. */
  readonly words?: Line;
  /** A counter that rises when more of the adversary's data arrives from the host, to force a redraw. */
  readonly arrivals: number;
  /** How the algorithm's side is shown, if it is. */
  readonly code?: CodeLook | null;
  /** Show the code as it was when it answered, and not at query k. */
  readonly isEnd?: boolean;
}

/** The fewest rows in which a picture of the two lists can still be read. */
const LEAST_PICTURE = 7;

export function StepView(props: Props): ReactNode {
  const { scene, k, size, more, words, arrivals, scale, cursor, isEnd } = props;
  const width = stageWidth(size.width);
  // `arrivals` is a dependency because `stepOf` gives more once the adversary's data has arrived.
  const step = useMemo(() => stepOf(scene, k), [scene, k, arrivals]);
  const meters = useMemo(() => drawMeters(scene, step, width), [scene, step, width]);
  const look = more ? null : props.code;
  const code = useMemo(
    () =>
      look && scene.algorithmView && codeAt(scene.algorithmView, scene.timeline.queries, isEnd ? k + 1 : k),
    [scene, k, isEnd, look],
  );

  const isRoomy = size.height >= 26;
  const task = code && !isRoomy ? [] : wrap(taskOf(scene.settings), width);
  const said = words ?? line(styled("good", step.words.lead), step.words.text);
  const wordRows = more
    ? clamp(wrap(said, width).length, 3, 6)
    : code
      ? isRoomy
        ? 3
        : 2
      : size.height > 20 && meters.length < 3
        ? 4
        : 3;
  const [gapAbove, gapBelow] = [isRoomy && (!code || size.height >= TALL), !code || size.height >= TALL];
  // On a small screen the code takes the place of the last meter, whose count the title bar has too.
  const shownMeters = code && !isRoomy ? meters.slice(0, -1) : meters;
  const room =
    size.height - task.length - wordRows - shownMeters.length - Number(gapAbove) - Number(gapBelow);
  const lanes = look && code ? codeLanes(code, Math.min(look.shape.lanes, isRoomy ? 2 : 1)) : [];
  const panel =
    look && code
      ? drawPanel(scene, code, look.shape, { width, height: room - LEAST_PICTURE - lanes.length })
      : [];
  const stage = { scene, step, scale, cursor, width, height: room - panel.length };
  // The code has taken rows from the words, so they get back any that a board leaves empty.
  const extraRows = code && !look?.showsBars ? Math.min(2, rowsLeftByBoard({ ...stage, lanes })) : 0;
  const pictures = { ...stage, height: stage.height - extraRows };
  return (
    <Box flexShrink={0} height={size.height}>
      <Pane width={width}>
        <Rows lines={task} />
        {gapAbove && <BlankRow />}
        <Box flexDirection="column" flexShrink={0} height={pictures.height} overflowY="hidden">
          {more ? (
            <Workings {...pictures} />
          ) : look?.showsBars && code ? (
            <Regions {...pictures} code={code} />
          ) : (
            <Lists {...pictures} lanes={lanes} />
          )}
        </Box>
        <Rows lines={panel} />
        {gapBelow && <BlankRow />}
        <Paragraph text={said} rows={wordRows + extraRows} more={more ? "…" : "… (m: more)"} />
        <Spacer />
        <Rows lines={shownMeters} />
      </Pane>
      {width < size.width && <Side scene={scene} step={step} height={size.height} />}
    </Box>
  );
}

interface PictureProps extends PictureView, Size {
  readonly scene: Scene;
  readonly step: Step;
}

const lanesOf = ({ scene, step, scale, width, lanes = [] }: PictureProps): Lane[] => [
  ...lanes,
  ...alongsideLane(scene, step.k, axisFor(scene, width, scale)),
];

function rowsLeftByBoard(props: PictureProps): number {
  const { scene, step, cursor, width, height } = props;
  if (!fitsBoard(scene.settings.n)) return 0;
  const board = drawBoard(scene, step, { width, height: height - 2 }, cursor, lanesOf(props));
  return board ? height - 2 - board.length : 0;
}

export function Lists(props: PictureProps): ReactNode {
  const { scene, step, scale, cursor, width, height } = props;
  const lanes = lanesOf(props);
  const board =
    height >= TALL - 12 ? drawBoard(scene, step, { width, height: height - 2 }, cursor, lanes) : null;
  const left = height - 4 - (board?.length ?? 0);
  // A plot has a key of its own for the reads, and a board has none.
  const key = [
    step.lists.layers.differences.length > 0 && "≠ they differ",
    fitsBoard(scene.settings.n) && scene.alongside && step.k > 0 && "● read  ◆ latest read",
  ]
    .filter(Boolean)
    .join("  ");
  return (
    <>
      <Heading title={step.lists.title} remark={key} />
      <Rows
        lines={
          board
            ? [[], ...board]
            : drawListsPicture(scene, step, { scale, cursor, lanes }, { width, height: height - 1 })
        }
      />
      {board && left >= 8 && (
        <>
          <BlankRow />
          <Heading title="The same lists as lines" />
          <Rows lines={drawListsPlot(scene, { ...step, rows: [] }, { scale }, { width, height: left })} />
        </>
      )}
    </>
  );
}

function Regions({ scene, step, code, width, height }: PictureProps & { code: CodeStep }): ReactNode {
  const reads = scene.timeline.queries.slice(0, Math.min(step.k, TRACE_LIMIT));
  return (
    <>
      <Heading title="Its regions so far" remark="their areas add up to its answer" />
      <Rows lines={drawBars(code.bars, reads, scene.settings.n, { width, height: height - 1 })} />
    </>
  );
}

function Workings({ scene, step, scale, cursor, width, height }: PictureProps): ReactNode {
  const lines = useMemo(() => {
    const { k } = step;
    const axis = axisFor(scene, width, scale);
    const below = [
      ...drawCursor(axis, cursor),
      ...drawReads(scene, k, axis),
      ...drawAdversary(scene, k, axis),
      labelled("known", line(knownWords(scene, k))),
      ...(height >= TALL - 8 ? drawAlongsideBand(scene, k, axis, Math.floor(height / 3)) : []),
    ];
    return [...drawBand(scene.timeline, k, axis, Math.max(3, height - below.length - 2)), ...below];
  }, [scene, step, scale, cursor, width, height]);
  return (
    <>
      <Heading title="Lists that still fit" remark={BAND_KEY} />
      <Rows lines={lines} />
    </>
  );
}

function Side({ scene, step, height }: { scene: Scene; step: Step; height: number }): ReactNode {
  const about = useMemo(() => drawAbout(scene, SIDE_WIDTH), [scene]);
  const left = height - about.length;
  const queryRows = left >= 20 ? Math.floor(left / 3) : left - 1;
  const table = { grain: "stretches", position: scene.settings.n, pointed: false, midway: true } as const;
  return (
    <SidePanel width={SIDE_WIDTH} height={height}>
      <Rows lines={about} />
      <Heading title="Queries so far" />
      <Box flexShrink={0} height={queryRows}>
        <Rows lines={drawQueryTable(scene, step.k, step.k, Math.max(2, queryRows))} />
      </Box>
      {left >= 20 && (
        <>
          <BlankRow />
          <Heading title="The two lists, as a table" />
          <Rows
            lines={drawSliceTable({ scene, layers: step.lists.layers }, table, {
              width: SIDE_WIDTH,
              height: left - queryRows - 3,
            })}
          />
        </>
      )}
    </SidePanel>
  );
}
