// A duel as one HTML page that steps through it, with no outside resources.

import { countQueries, withCommas } from "../../base/text.js";
import { measureName, settingsWords } from "../../duel/duel-words.js";
import { faultWords } from "../../messages/faults.js";
import type { Scene } from "../../scene/scene.js";
import { COVERED, stepOf, verdictStill } from "../../scene/step.js";
import { answersTitle, scoreWords, taskOf, verdictSentences } from "../../scene/story.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { answersFigure } from "./answers.js";
import { figures, listsOf, pageShell } from "./page-shell.js";
import { titleOf } from "./slide.js";
import { escaped, round } from "./svg.js";

const MOST_STEPS = 60;
/**
 * A duel of more than MOST_STEPS queries is shown only in part. This many of its first steps are always kept,
 * since most is decided early.
 */
const OPENING_STEPS = 20;

/** The steps that a page shows, from 0 to `count`. */
export function stepsShown(count: number): number[] {
  const spread = MOST_STEPS - OPENING_STEPS;
  return Array.from({ length: Math.min(count, MOST_STEPS) + 1 }, (_, at) =>
    count <= MOST_STEPS || at <= OPENING_STEPS
      ? at
      : OPENING_STEPS + Math.round(((at - OPENING_STEPS) * (count - OPENING_STEPS)) / spread),
  );
}

export async function pageOf(verdictScene: VerdictScene): Promise<string> {
  const { scene, duel } = verdictScene;
  const count = duel.queries.length;
  const shown = stepsShown(count);
  const sections: string[] = [];
  for (const k of shown) {
    await scene.adversaryView.load(k);
    sections.push(stepSection(scene, k));
  }
  const thinned = `This long duel is thinned: the page shows ${MOST_STEPS} of its ${countQueries(count)}, the first ${OPENING_STEPS} and then evenly spaced ones. The verdict rests on them all.`;
  return pageShell({
    title: titleOf(scene),
    header: `<p>${escaped(taskOf(duel.settings))} <span class="faint">${escaped(settingsWords(duel.settings))}</span></p>
${count > MOST_STEPS ? `<p class="faint">${thinned}</p>` : ""}`,
    sections: [...sections, verdictSection(verdictScene)],
    lastName: "Verdict",
  });
}

const scoreOf = (scene: Scene, k: number, over = false): string =>
  `<p class="faint">Queries: ${escaped(scoreWords(scene, k, over ? "over" : "playing"))}</p>`;

function stepSection(scene: Scene, k: number): string {
  const step = stepOf(scene, k);
  const { words, gap } = step;
  const name =
    k === 0 ? "Before any query" : `Query ${withCommas(k)} of ${withCommas(scene.timeline.length)}`;
  const meter = `<span class="meter"><i style="width:${round(100 * gap.share)}%"></i><b style="left:${100 * COVERED}%"></b></span>`;
  const theorem = k === 0 && scene.about.theorem ? `<p><b>${escaped(scene.about.theorem)}</b></p>` : "";
  return `<section data-name="${name}">${listsOf(scene, step)}${theorem}
<p><b class="good">${escaped(words.lead)}</b>${escaped(words.text)}</p>
<p>The ${measureName(scene.settings)}s<span class="${gap.forced ? "bad" : "good"}">${meter}${escaped(gap.words)}</span></p>${scoreOf(scene, k)}</section>`;
}

function verdictSection(verdictScene: VerdictScene): string {
  const { duel, scene, headline } = verdictScene;
  const reason =
    duel.verdict === "fault"
      ? `<p>${escaped(faultWords(duel.fault!).slice(0, 1000))}</p>`
      : figures(answersTitle(duel), ({ width, type }) => answersFigure(verdictScene, width, type + 1));
  const sentences = verdictSentences(verdictScene).map((sentence) => `<p>${escaped(sentence)}</p>`);
  return `<section data-name="The verdict"><p><b class="${duel.verdict === "survived" ? "good" : "bad"}">${escaped(headline)}</b></p>
${listsOf(scene, verdictStill(verdictScene), 0.85)}${reason}${sentences.join("")}${scoreOf(scene, duel.queries.length, true)}</section>`;
}
