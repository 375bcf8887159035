// A duel after its first k queries: one picture, its words and one meter. A wide terminal adds the rest.
import { Box, Spacer } from "ink";
import { type ReactNode, useMemo } from "react";
import type { Scene } from "../../scene/scene.js";
import { type Step, stepOf } from "../../scene/step.js";
import { taskOf } from "../../scene/story.js";
import { clamp, wrap } from "../../text/layout.js";
import { type Line, line, type Size, styled } from "../../text/line.js";
import { drawAbout } from "../draw/about.js";
import { BAND_KEY, drawBand } from "../draw/band.js";
import { drawBoard } from "../draw/board.js";
import {
  axisFor,
  drawCursor,
  drawListsPicture,
  drawListsPlot,
  type PictureView,
} from "../draw/lists-picture.js";
import { drawMeter } from "../draw/meters.js";
import { labelled } from "../draw/plot.js";
import { drawQueryTable } from "../draw/query-table.js";
import { drawSliceTable } from "../draw/slice-table.js";
import { drawAdversary, drawLanes, drawReferenceBand, knownWords } from "../draw/workings.js";
import { Gap, Heading, PANEL_MARGIN, Pane, Paragraph, Rows, SidePanel } from "./text.js";

const SIDE_WIDTH = 56;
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
}

export function StepView({ scene, k, size, more, words, arrivals, scale, cursor }: Props): ReactNode {
  // `arrivals` is a dependency because `stepOf` gives more once the adversary's data has arrived.
  const step = useMemo(() => stepOf(scene, k), [scene, k, arrivals]);
  const width = stageWidth(size.width);
  const task = wrap(taskOf(scene.settings), width);
  const said = words ?? line(styled("good", step.words.lead), step.words.text);
  const wordRows = more ? clamp(wrap(said, width).length, 3, 6) : size.height > 20 ? 4 : 3;
  const hasSpareRows = size.height >= 26;
  const height = size.height - task.length - wordRows - (hasSpareRows ? 5 : 3);
  const pictures = { scene, step, scale, cursor, width, height };
  return (
    <Box flexShrink={0} height={size.height}>
      <Pane width={width}>
        <Rows lines={task} />
        {hasSpareRows && <Gap />}
        <Box flexDirection="column" flexShrink={0} height={height} overflowY="hidden">
          {more ? <Workings {...pictures} /> : <Lists {...pictures} />}
        </Box>
        <Gap />
        <Paragraph text={said} rows={wordRows} more={more ? "…" : "… (m: more)"} />
        <Spacer />
        <Rows lines={drawMeter(scene, step, width)} />
      </Pane>
      {width < size.width && <Side scene={scene} step={step} height={size.height} />}
    </Box>
  );
}

interface PictureProps extends PictureView, Size {
  readonly scene: Scene;
  readonly step: Step;
}

function Lists({ scene, step, scale, cursor, width, height }: PictureProps): ReactNode {
  const [first, title, second] = useMemo((): [Line[], string?, Line[]?] => {
    const view = { scale, cursor };
    if (height < TALL - 12) return [drawListsPicture(scene, step, view, { width, height: height - 1 })];
    const board = drawBoard(scene, step, { width, height: height - 2 }, cursor);
    const left = height - 4 - (board?.length ?? 0);
    if (board)
      return left < 8
        ? [[[], ...board]]
        : [
            [[], ...board],
            "The same lists as lines",
            drawListsPlot(scene, { ...step, rows: [] }, { scale }, { width, height: left }),
          ];
    const axis = axisFor(scene, width, scale);
    const lanes = drawLanes(scene, step.k, axis);
    const plot = drawListsPlot(scene, step, view, { width, height: height - 3 - lanes.length });
    return [plot, "Where each has read", lanes];
  }, [scene, step, scale, cursor, width, height]);
  return (
    <>
      <Heading title={step.lists.title} remark="≠ they differ" />
      <Rows lines={first} />
      {title && second && (
        <>
          <Gap />
          <Heading title={title} />
          <Rows lines={second} />
        </>
      )}
    </>
  );
}

function Workings({ scene, step, scale, cursor, width, height }: PictureProps): ReactNode {
  const lines = useMemo(() => {
    const { k } = step;
    const axis = axisFor(scene, width, scale);
    const below = [
      ...drawCursor(axis, cursor),
      ...drawLanes(scene, k, axis),
      ...drawAdversary(scene, k, axis),
      labelled("known", line(knownWords(scene, k))),
      ...(height >= TALL - 8 ? drawReferenceBand(scene, k, axis, Math.floor(height / 3)) : []),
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
  const table = { grain: "runs", position: scene.settings.n, pointed: false, midway: true } as const;
  return (
    <SidePanel width={SIDE_WIDTH} height={height}>
      <Rows lines={about} />
      <Heading title="Queries so far" />
      <Box flexShrink={0} height={queryRows}>
        <Rows lines={drawQueryTable(scene, step.k, step.k, Math.max(2, queryRows))} />
      </Box>
      {left >= 20 && (
        <>
          <Gap />
          <Heading title="The two lists, run by run" />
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
