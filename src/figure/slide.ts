// A verdict as one self-contained SVG in the shape of a slide.

import { alongsideWords, onListsWords } from "../duel/report/alongside-words.js";
import { boundRemark } from "../duel/report/bound-words.js";
import { settingsWords } from "../duel/report/duel-words.js";
import type { Scene } from "../scene/scene.js";
import { type Still, verdictStill } from "../scene/step.js";
import { answersTitle, capitalised, scoreWords, taskOf } from "../scene/story.js";
import type { VerdictScene } from "../scene/verdict-scene.js";
import { faultWords } from "../support/messages/faults.js";
import { oneLine } from "../support/plain-text.js";
import type { Size } from "../support/text/line.js";
import { answersFigure } from "./answers.js";
import { boardFigure } from "./board.js";
import { linesFigure } from "./lines.js";
import { COLOURS, type Drawing, moved, paragraph, SLIDE, stacked, svgFile } from "./svg.js";

const [MARGIN, GAP] = [44, 10];
/** The least height of the picture. If less than this is left for it, the slide is made taller. */
const LEAST_PICTURE = 260;

export const titleOf = ({ about, algorithm, adversary }: Scene): string =>
  `${about.source ? `${capitalised(about.source)}: ` : ""}${algorithm} vs ${adversary}`;

/** The board if the list fits, and else lines. */
const listsFigure = (scene: Scene, still: Still, size: Size, type: number): Drawing =>
  boardFigure(scene, still, size, size.width / 28) ?? linesFigure(scene, still, size, type);

export function slideOf(verdictScene: VerdictScene): string {
  const { duel, scene, headline } = verdictScene;
  const width = SLIDE.width - 2 * MARGIN;
  const still = verdictStill(verdictScene);
  const faint = { colour: COLOURS.faint };
  const heading = (words: string): Drawing => paragraph(words, width, 19, { bold: true });
  const above = [
    stacked(
      [
        paragraph(titleOf(scene), width, 30, { bold: true }),
        paragraph(
          `${taskOf(duel.settings)} (${settingsWords(duel.settings, { brief: true })})`,
          width,
          17,
          faint,
        ),
      ],
      0,
    ),
    paragraph(headline, width, 20, { colour: duel.verdict === "survived" ? COLOURS.good : COLOURS.bad }),
    ...(duel.verdict === "fault" ? [paragraph(oneLine(faultWords(duel.fault!), 400), width, 19)] : []),
    heading(still.lists.title),
  ];
  const notes = [
    `Queries: ${scoreWords(scene, still.k, "over")}.`,
    boundRemark(duel),
    duel.randomized && "The algorithm is randomised, so this holds for this run only.",
  ];
  const compared = onListsWords(duel) ?? alongsideWords(duel);
  const below = [
    ...(duel.verdict === "fault"
      ? []
      : [stacked([heading(answersTitle(duel)), answersFigure(verdictScene, width, 18)], 2)]),
    ...(compared ? [paragraph(compared, width, 17)] : []),
    paragraph(notes.filter(Boolean).join(" "), width, 16, faint),
  ];
  const room = SLIDE.height - 1.4 * MARGIN - stacked([...above, ...below], GAP).height - GAP;
  const height = Math.max(LEAST_PICTURE, room);
  const { shapes, height: used } = listsFigure(scene, still, { width, height }, 17);
  const all = stacked([...above, { shapes: moved(0, (height - used) / 2, shapes), height }, ...below], GAP);
  const total = Math.round(all.height + 1.4 * MARGIN);
  return svgFile(total, [moved(MARGIN, 0.7 * MARGIN, all.shapes)], {
    title: titleOf(scene),
    description: headline,
  });
}
