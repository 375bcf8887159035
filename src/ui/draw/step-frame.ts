// The duel after its first k queries.
import { basename } from "node:path";
import { withCommas } from "../../base/text.js";
import { showSpread } from "../../scene/numbers.js";
import type { Scene } from "../../scene/scene.js";
import { adversaryTitle, stepWords, storyOf, taskOf } from "../../scene/story.js";
import { beside, clamp, DIVIDER, rule, toHeight, wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, styled, widthOf } from "../../text/line.js";
import { BAND_KEY, drawBand, drawLane, LATEST_KEY } from "./band.js";
import { drawMeters } from "./meters.js";
import { drawPicture } from "./picture.js";
import { GUTTER, labelled, PositionAxis, type Scale } from "./position-axis.js";
import { drawQueryTable } from "./query-table.js";

const SIDE_WIDTH = 56;

export interface StepView {
  readonly k: number;
  readonly scale: Scale;
  /** The position that a player is about to read. */
  readonly cursor?: bigint;
  /** Shown in place of the words for query k. */
  readonly words?: Line;
}

/** The width left for the pictures. A wide terminal gives the rest to a panel at the side. */
const stageWidth = (width: number): number => (width >= 140 ? width - SIDE_WIDTH - widthOf(DIVIDER) : width);

export const axisFor = (scene: Scene, width: number, scale: Scale): PositionAxis =>
  new PositionAxis(scene.settings.n, stageWidth(width) - GUTTER, scale);

export function drawStep(scene: Scene, view: StepView, size: Size): Line[] {
  const width = stageWidth(size.width);
  const stage = drawStage(scene, view, axisFor(scene, size.width, view.scale), {
    width,
    height: size.height,
  });
  return width === size.width ? stage : beside(stage, width, drawSide(scene, view.k, size.height));
}

function drawStage(scene: Scene, view: StepView, axis: PositionAxis, { width, height }: Size): Line[] {
  const { timeline, real } = scene;
  const { k, cursor } = view;
  const gap = height >= 28 ? [BLANK] : [];
  const { title, caption } = adversaryTitle(scene, k);
  // Sized by the first and last steps, so that the plot holds still from one step to the next.
  const sampled = [0, Math.min(1, timeline.length), timeline.length];
  const wordRows = clamp(Math.max(...sampled.map((at) => wrap(stepWords(scene, at), width).length)), 3, 4);
  const realBand =
    real && real.timeline.length > 0 && height >= 40 ? drawRealBand(scene, k, axis, width, height) : [];
  const below = [
    labelled(basename(scene.algorithm), drawLane(timeline, k, axis, "strong"), "strong"),
    ...(cursor === undefined
      ? []
      : [labelled("next", axis.strip().put(axis.columnOf(cursor), "▲", "key").toLine())]),
    ...(real && real.timeline.length > 0
      ? [
          labelled(
            real.algorithm.length > 4 ? "real one" : `real: ${real.algorithm}`,
            drawLane(real.timeline, k, axis, "real"),
            "real",
          ),
        ]
      : []),
    ...gap,
    rule(title, caption, width),
    ...drawPicture(scene, k, axis),
    ...gap,
    ...toHeight(wrap(view.words ?? stepWords(scene, k), width), wordRows, width),
    ...drawMeters(scene, k, width),
    ...realBand,
  ];
  return [
    rule("Lists that still fit", line(k > 0 && LATEST_KEY, BAND_KEY), width),
    ...drawBand(timeline, k, axis, Math.max(3, height - below.length - 2), { latest: true }),
    ...below,
  ];
}

function drawRealBand({ real }: Scene, k: number, axis: PositionAxis, width: number, height: number): Line[] {
  const { algorithm, timeline, count } = real!;
  const step = Math.min(k, count);
  const progress = `query ${withCommas(step)} of ${withCommas(count)}, lists ${showSpread(timeline.envelopeAt(step))} apart`;
  return [
    BLANK,
    rule(
      styled("real", `The real algorithm, ${algorithm}, against its own copy of the adversary`),
      progress,
      width,
    ),
    ...drawBand(timeline, step, axis, Math.floor(height / 5), { latest: k <= count, style: "real" }),
  ];
}

function drawSide(scene: Scene, k: number, height: number): Line[] {
  const top = [
    rule("The task", "", SIDE_WIDTH),
    ...wrap(taskOf(scene.settings), SIDE_WIDTH),
    BLANK,
    rule("The idea", "", SIDE_WIDTH),
    ...wrap(storyOf(scene), SIDE_WIDTH),
    BLANK,
    rule("Queries so far", "", SIDE_WIDTH),
  ];
  return toHeight([...top, ...drawQueryTable(scene, k, k, height - top.length)], height, SIDE_WIDTH);
}
