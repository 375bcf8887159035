// The score so far: how far apart the two lists are, and the queries against the bound.

import { measureName } from "../../duel/duel-words.js";
import type { Scene } from "../../scene/scene.js";
import { COVERED, type Step } from "../../scene/step.js";
import { scoreWords } from "../../scene/story.js";
import { clamp } from "../../text/layout.js";
import { type Line, line, styled } from "../../text/line.js";
import { Strip } from "../../text/strip.js";
import { GUTTER, labelled } from "./plot.js";

/**
 * Draws the meter of how far apart the two lists are, and the query count. A bar that ends left of the ┃
 * means that one answer is right for both. The exact `gap.forced` decides the side, so rounding cannot.
 */
export function drawMeter(scene: Scene, { gap, k }: Step, width: number): Line[] {
  const room = clamp(width - 63, 10, 40);
  const mark = Math.round(room * COVERED);
  const reached = Math.round(gap.share * room);
  const style = gap.forced ? "bad" : "good";
  const score = scoreWords(scene, k);
  const bar = new Strip(room)
    .fill(0, room - 1, "·", "faint")
    .fill(0, gap.forced ? Math.max(reached, mark + 1) : Math.min(reached, mark) - 1, "■", style)
    .put(mark, "┃", "strong");
  return [
    labelled(`${measureName(scene.settings)}s`, line(bar.toLine(), " ", styled(style, gap.words))),
    labelled("queries", line(score.length <= width - GUTTER ? score : scoreWords(scene, k, "brief"))),
  ];
}
