// A duel as one HTML page that steps through it, with no outside resources.

import { alongsideWords } from "../duel/report/alongside-words.js";
import { settingsWords } from "../duel/report/duel-words.js";
import { type CodeStep, codeAt } from "../duel/views/code.js";
import { reach } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import { alongsideAt } from "../scene/alongside.js";
import type { Scene } from "../scene/scene.js";
import { COVERED, type Doubt, type Step, stepOf, verdictStill } from "../scene/step.js";
import { answersTitle, scoreWords, taskOf, verdictSentences } from "../scene/story.js";
import type { VerdictScene } from "../scene/verdict-scene.js";
import { showFactor } from "../support/exact/show.js";
import { causeOf, faultWords } from "../support/messages/faults.js";
import { countQueries, withCommas } from "../support/plain-text.js";
import { answersFigure, targetWords } from "./answers.js";
import { barsFigure } from "./bars.js";
import { algorithmSide } from "./code.js";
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

    sections.push(stepSection(verdictScene, k));
  }
  const thinned = `This long duel is thinned: the page shows ${MOST_STEPS} of its ${countQueries(count)}, the first ${OPENING_STEPS} and then evenly spaced ones. The verdict rests on them all.`;
  return pageShell({
    title: titleOf(scene),
    header: `<p>${escaped(taskOf(duel.settings))} <span class="faint">${escaped(settingsWords(duel.settings, { brief: true }))}</span></p>
${count > MOST_STEPS ? `<p class="faint">${thinned}</p>` : ""}`,
    sections: [...sections, verdictSection(verdictScene)],
    lastName: "Verdict",
  });
}

const scoreOf = (scene: Scene, k: number, over = false): string =>
  `<p class="faint">Queries: ${escaped(scoreWords(scene, k, over ? "over" : "playing"))}</p>`;

/** Says where the meter's mark stands. For sums it is at d², which surprises a reader who was told d. */
function markWords(settings: Settings): string {
  const [mark, d] = [showFactor(reach(settings)), showFactor(settings.d)];
  return reach(settings).eq(settings.d)
    ? `The bar must shrink to its mark, where the greatest possible count is ${mark} the least.`
    : `The bar must shrink to its mark, where the greatest possible sum is ${mark} the least. Then one answer is within ${d} of both.`;
}

const meterOf = ({ share }: Doubt): string =>
  `<span class="meter" aria-hidden="true"><i style="width:${round(100 * share)}%"></i><b style="left:${100 * COVERED}%"></b></span>`;

/** The second lane: how far the algorithm alongside has come in its own duel. */
function alongsideHtml(scene: Scene, k: number): string {
  const other = alongsideAt(scene, k);
  if (other === null) return "";
  const { doubt, wordings } = other;
  return `<p>Alongside <span class="${doubt.forced ? "bad" : "good"}">${meterOf(doubt)}</span> ${escaped(wordings[0]!)}.</p>`;
}

/** The lists, with the algorithm's own picture under them, and its regions if it has found any. */
function picturesOf(scene: Scene, step: Step, code: CodeStep | null): string {
  if (code === null) return listsOf(scene, step);
  const marks = code.pointers.map(({ at, label }) => ({ at, label: `▲ ${label}` }));
  const below = [...(marks.length > 0 ? [{ label: "", marks }] : []), ...code.rows];
  if (code.bars.length === 0) return listsOf(scene, { ...step, below }, 0.8);
  const reads = scene.timeline.queries.slice(0, step.k);
  return (
    listsOf(scene, { ...step, below }, 0.65) +
    figures("Its regions as rectangles", ({ width, height, type }) =>
      barsFigure(code.bars, reads, scene.settings.n, { width, height: height / 2 }, type),
    )
  );
}

function doubtLineOf(settings: Settings, doubt: Doubt, isFirst: boolean): string {
  const mark = isFirst || !doubt.forced ? ` <span class="faint">${escaped(markWords(settings))}</span>` : "";
  const outcome = doubt.forced ? "so no answer is safe yet" : "so it is safe to answer";
  return `<p>Doubt <span class="${doubt.forced ? "bad" : "good"}">${meterOf(doubt)} The replies alone allow ${escaped(doubt.words)}, ${outcome}.</span>${mark}</p>`;
}

/** The verdict's headline, and after it the cause of a fault. */
function outcomeOf({ duel, headline }: VerdictScene): string {
  const cause = duel.verdict === "fault" ? `<p>${escaped(faultWords(duel.fault!).slice(0, 1000))}</p>` : "";
  return `<p><b class="${duel.verdict === "survived" ? "good" : "bad"}">${escaped(headline)}</b></p>${cause}`;
}

function stepSection(verdictScene: VerdictScene, k: number): string {
  const { scene, duel } = verdictScene;
  const step = stepOf(scene, k);
  const { words, doubt } = step;
  const name =
    k === 0 ? "Before any query" : `Query ${withCommas(k)} of ${withCommas(scene.timeline.length)}`;
  // Whoever opens the page of a fault wants its cause, and should not have to step to the end for it.
  const fault = k === 0 && duel.verdict === "fault" ? outcomeOf(verdictScene) : "";
  const theorem = k === 0 && scene.about.theorem ? `<p><b>${escaped(scene.about.theorem)}</b></p>` : "";
  const view = scene.algorithmView;
  const code = view && codeAt(view, duel.queries, k);
  return `<section id="${k}" data-name="${name}">${fault}${picturesOf(scene, step, code)}${code ? algorithmSide(scene.algorithm, code) : ""}${theorem}
<p><b class="good">${escaped(words.lead)}</b>${escaped(words.text)}</p>
${doubtLineOf(scene.settings, doubt, k === 0)}${alongsideHtml(scene, k)}${scoreOf(scene, k)}</section>`;
}

/** The code of a faulty algorithm, at the line where it broke down. */
function faultyCodeOf({ duel, scene }: VerdictScene): string {
  const { algorithmView: view, algorithm } = scene;
  const isToBlame = view !== null && causeOf(duel.fault) !== "adversary";
  return isToBlame
    ? algorithmSide(algorithm, codeAt(view, duel.queries, duel.queries.length + 1, duel.fault?.place))
    : "";
}

function verdictSection(verdictScene: VerdictScene): string {
  const { duel, scene } = verdictScene;
  const pictures =
    duel.verdict === "fault"
      ? faultyCodeOf(verdictScene)
      : listsOf(scene, verdictStill(verdictScene), 0.85) +
        figures(
          answersTitle(duel),
          ({ width, type }) => answersFigure(verdictScene, width, type),
          `${answersTitle(duel)}. ${verdictScene.targets.map((target) => targetWords(verdictScene, target)).join(". ")}`,
        );
  const sentences = [...verdictSentences(verdictScene), alongsideWords(duel) ?? []]
    .flat()
    .map((sentence) => `<p>${escaped(sentence)}</p>`);
  return `<section id="verdict" data-name="The verdict">${outcomeOf(verdictScene)}
${pictures}<div class="remarks">${sentences.join("")}${scoreOf({ ...scene, alongside: null }, duel.queries.length, true)}</div></section>`;
}
