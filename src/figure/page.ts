// A duel as one HTML page that steps through it, with no outside resources.

import { alongsideWords } from "../duel/report/alongside-words.js";
import { settingsWords } from "../duel/report/duel-words.js";
import { MOST_QUERIES_FOR_PAIR } from "../duel/views/adversary-view.js";
import { type CodeStep, codeAt, codeAtEnd } from "../duel/views/code.js";
import { reach } from "../game/problems/rules.js";
import type { Settings } from "../game/types.js";
import { alongsideAt } from "../scene/alongside.js";
import type { Scene } from "../scene/scene.js";
import { COVERED, type Doubt, listsAt, type Step, stepOf, verdictStill } from "../scene/step.js";
import { answersTitle, scoreWords, taskOf } from "../scene/story.js";
import type { VerdictScene } from "../scene/verdict-scene.js";
import { verdictSentences } from "../scene/verdict-words.js";
import { showFactorMarked } from "../support/exact/show.js";
import { causeOf, faultWords } from "../support/messages/faults.js";
import { countQueries, withCommas } from "../support/plain-text.js";
import { answersFigure, targetWords } from "./answers.js";
import { barsFigure } from "./bars.js";
import { algorithmSide } from "./code.js";
import { figures, listsOf, pageShell } from "./page-shell.js";
import { MOST_STEPS, OPENING_STEPS, stepsShown } from "./page-steps.js";
import { titleOf } from "./slide.js";
import { escaped, round } from "./svg.js";

/** Gives a function from a step to its lists' totals, by which a change of list is seen. */
async function totalsAt(scene: Scene): Promise<(k: number) => string> {
  const { adversaryView, timeline } = scene;
  for (let k = 0; k <= Math.min(timeline.length, MOST_QUERIES_FOR_PAIR); k++) await adversaryView.load(k);
  const known = new Map<number, string>();
  return (k) => {
    if (!known.has(k)) known.set(k, listsAt(scene, k).totals.join());
    return known.get(k)!;
  };
}

/** Says which queries are left out between two steps, and whether they changed the lists. */
function gapHtml(before: number, k: number, totals: (k: number) => string): string {
  if (k - before <= 1) return "";
  const [first, last] = [withCommas(before + 1), withCommas(k - 1)];
  const which = first === last ? `Query ${first} is` : `Queries ${first} to ${last} are`;
  const changed = totals(before) === totals(k - 1) ? "" : ", and the lists changed there";
  return `<p class="faint">${which} left out${changed}.</p>`;
}

export async function pageOf(verdictScene: VerdictScene): Promise<string> {
  const { scene, duel } = verdictScene;
  const count = duel.queries.length;
  const totals = await totalsAt(scene);
  const shown = stepsShown(count, totals);
  const sections: string[] = [];
  for (const [at, k] of shown.entries()) {
    await scene.adversaryView.load(k);
    sections.push(stepSection(verdictScene, k, gapHtml(shown[at - 1] ?? k, k, totals)));
  }
  const thinned = `This long duel is thinned: the page shows ${MOST_STEPS} of its ${countQueries(count)}, the first ${OPENING_STEPS} and then chiefly those that change a list. The verdict rests on them all.`;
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
  const [mark, d] = [reach(settings), settings.d].map((factor) => showFactorMarked("about ", factor));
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

function stepSection(verdictScene: VerdictScene, k: number, gap: string): string {
  const { scene, duel } = verdictScene;
  const step = stepOf(scene, k);
  const { words, doubt } = step;
  const name =
    k === 0 ? "Before any query" : `Query ${withCommas(k)} of ${withCommas(scene.timeline.length)}`;
  // Whoever opens the page of a fault wants its cause, and should not have to step to the end for it.
  const fault = k === 0 && duel.verdict === "fault" ? outcomeOf(verdictScene) : "";
  const claims = scene.standing.isProved ? "" : "The adversary claims: ";
  const theorem =
    k === 0 && scene.about.theorem ? `<p>${claims}<b>${escaped(scene.about.theorem)}</b></p>` : "";
  const view = scene.algorithmView;
  const code = view && codeAt(view, duel.queries, k);
  return `<section id="${k}" data-name="${name}">${fault}${picturesOf(scene, step, code)}${code ? algorithmSide(scene.algorithm, code) : ""}${theorem}${gap}
<p><b class="good">${escaped(words.lead)}</b>${escaped(words.text)}</p>
${doubtLineOf(scene.settings, doubt, k === 0)}${alongsideHtml(scene, k)}${scoreOf(scene, k)}</section>`;
}

/** The code of a faulty algorithm, at the line where it broke down. */
function faultyCodeOf({ duel, scene }: VerdictScene): string {
  const { algorithmView: view, algorithm } = scene;
  const isToBlame = view !== null && causeOf(duel.fault) !== "adversary";
  return isToBlame ? algorithmSide(algorithm, codeAtEnd(view, duel)) : "";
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
  const sentences = [...verdictSentences(verdictScene, "page"), alongsideWords(duel) ?? []]
    .flat()
    .map((sentence) => `<p>${escaped(sentence)}</p>`);
  return `<section id="verdict" data-name="The verdict">${outcomeOf(verdictScene)}
${pictures}<div class="remarks">${sentences.join("")}${scoreOf({ ...scene, alongside: null }, duel.queries.length, true)}</div></section>`;
}
