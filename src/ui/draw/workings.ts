// What lies behind a step's picture: every list that still fits, the reads, and the adversary's own state.

import { basename } from "node:path";
import { totalName } from "../../duel/report/duel-words.js";
import { showQuery, showSpread } from "../../duel/report/list-words.js";
import type { PositionAxis } from "../../scene/position-axis.js";
import type { Scene } from "../../scene/scene.js";
import { adversaryTitle, choiceWords } from "../../scene/story.js";
import { digitsToTellApart, showEquals, showRounded } from "../../support/exact/show.js";
import { withCommas } from "../../support/plain-text.js";
import { rule } from "../../support/text/layout.js";
import { BLANK, type Line, line, styled } from "../../support/text/line.js";
import { drawBand, drawLane } from "./band.js";
import { alongsideLane } from "./lanes.js";
import { drawLanesAlong } from "./lists-picture.js";
import { drawRow } from "./picture.js";
import { GUTTER, labelled } from "./plot.js";

/** The limits on the total after k queries. */
export function knownWords({ settings, timeline }: Scene, k: number): string {
  const { low, high } = timeline.envelopeAt(k);
  const digits = low && high ? digitsToTellApart([low, high]) : 6;
  const what = totalName(settings);
  if (low && high?.eq(low)) return `${what} ${showEquals(low)}`;
  return `${low ? showRounded(low, "down", digits) : "−∞"} ≤ ${what} ≤ ${high ? showRounded(high, "up", digits) : "∞"}`;
}

/** Where the algorithm has read, and where the one alongside has after as many queries. */
export const drawReads = (scene: Scene, k: number, axis: PositionAxis): Line[] => [
  labelled(basename(scene.algorithm), drawLane(scene.timeline, k, axis, "strong"), "strong"),
  ...drawLanesAlong(alongsideLane(scene, k, axis), axis),
];

export function drawAdversary(scene: Scene, k: number, axis: PositionAxis): Line[] {
  const { title, caption } = adversaryTitle(scene, k);
  const rows = scene.adversaryView.picture(k)?.rows.map((row) => labelled(row.label, drawRow(row, axis)));
  return [rule(title, caption, axis.width + GUTTER), ...(rows ?? drawReplyHistory(scene, k))];
}

/**
 * For an adversary with no picture, shows the replies that were possible at query k and its recent replies.
 */
function drawReplyHistory(scene: Scene, k: number): Line[] {
  if (k === 0) return [labelled("replies", styled("faint", "none yet")), BLANK];
  const earlier = scene.timeline.queries.slice(Math.max(0, k - 9), k - 1).reverse();
  const history = earlier.map((reply) => showQuery(reply, scene.settings.n)).join("   ");
  return [
    labelled("possible", line(`${choiceWords(scene, k)}, given the earlier replies`)),
    labelled("earlier", styled("faint", history || "none")),
  ];
}

/** The band of the algorithm alongside, under its title. Nothing where its queries were not kept. */
export function drawAlongsideBand(
  { alongside }: Scene,
  k: number,
  axis: PositionAxis,
  height: number,
): Line[] {
  if (!alongside?.timeline) return [];
  const { algorithm, count } = alongside;
  const { timeline } = alongside;
  const step = Math.min(k, count);
  const progress = `query ${withCommas(step)} of ${withCommas(count)}, lists ${showSpread(timeline.envelopeAt(step))} apart`;
  const title = styled("alongside", `Alongside: ${algorithm}, against its own copy of the adversary`);
  return [
    BLANK,
    rule(title, progress, axis.width + GUTTER),
    ...drawBand(timeline, step, axis, height - 3, "alongside"),
  ];
}
