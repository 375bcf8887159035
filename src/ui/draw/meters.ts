// The score so far: how far apart the two lists are, and the queries against the bound.

import { reach } from "../../game/problems/rules.js";
import { type AlongsideStep, alongsideAt } from "../../scene/alongside.js";
import type { Scene } from "../../scene/scene.js";
import { COVERED, type Doubt, type Step } from "../../scene/step.js";
import { capitalised, scoreWords, storyOf } from "../../scene/story.js";
import { showFactorMarked } from "../../support/exact/show.js";
import { clamp, rule, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Style, styled, widthOf } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";
import { GUTTER, labelled } from "./plot.js";

/**
 * Draws how far apart two lists are. A bar that ends left of the ┃ means that one answer is right for both. The exact
 * `gap.forced` decides the side, so rounding cannot.
 */
function drawDoubt({ forced, share }: Doubt, width: number, style: Style): Line {
  const room = clamp(width - 68, 10, 40);
  const mark = Math.round(room * COVERED);
  const reached = Math.round(share * room);
  return new Strip(room)
    .fill(0, room - 1, "·", "faint")
    .fill(0, forced ? Math.max(reached, mark + 1) : Math.min(reached, mark) - 1, "■", style)
    .put(mark, "┃", "strong")
    .toLine();
}

/** The bar, and the first of the wordings that fits beside it. */
function drawMeter(doubt: Doubt, wordings: readonly string[], width: number, style: Style): Line {
  const bar = line(drawDoubt(doubt, width, style), " ");
  const words = wordings.find((one) => GUTTER + widthOf(bar) + widthOf(one) <= width) ?? wordings.at(-1)!;
  return line(bar, styled(style, words));
}

const drawAlongside = ({ doubt, wordings }: AlongsideStep, width: number): Line =>
  labelled("alongside", drawMeter(doubt, wordings, width, "alongside"), "alongside");

/** A meter for each of the two duels, and the count of queries. */
export function drawMeters(scene: Scene, { doubt, k }: Step, width: number): Line[] {
  const style = doubt.forced ? "bad" : "good";
  const outcome = doubt.forced ? `safe at ┃ = ${showFactorMarked("≈", reach(scene.settings))}` : "safe now";
  const wordings = [
    `the replies alone allow ${doubt.words}; ${outcome}`,
    `the replies allow ${doubt.words}; ${outcome}`,
    `the replies allow ${doubt.words}`,
    doubt.words,
  ];
  const other = alongsideAt(scene, k);
  // The second meter has the count of the algorithm alongside, so the last line need not repeat it.
  const scored = other ? { ...scene, alongside: null } : scene;
  const score = scoreWords(scored, k);
  return [
    labelled("doubt", drawMeter(doubt, wordings, width, style)),
    ...(other ? [drawAlongside(other, width)] : []),
    labelled("queries", line(score.length <= width - GUTTER ? score : scoreWords(scored, k, "brief"))),
  ];
}

/** What the adversary proves and how it plays, for a side panel. */
export function drawAbout(scene: Scene, width: number): Line[] {
  const { theorem, source } = scene.about;
  const title = scene.standing.isProved && source ? capitalised(source) : "The claim";
  const section = (heading: string, text: string): Line[] => [
    rule(heading, "", width),
    ...wrap(text, width),
    BLANK,
  ];
  return [...(theorem ? section(title, theorem) : []), ...section("The idea", storyOf(scene))];
}
