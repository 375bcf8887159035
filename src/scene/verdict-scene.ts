// A finished duel, ready to draw. Anything that needs a pass over its lists is computed once, in advance, so
// that no key press has to wait for it.
import { countQueries } from "../base/text.js";
import type { Range } from "../core/envelope.js";
import type { AdversaryView } from "../duel/adversary-view.js";
import type { Duel } from "../duel/duel.js";
import {
  caveats,
  envelopeWords,
  failureWords,
  headline,
  measureName,
  noteLines,
  trueErrorWords,
} from "../duel/duel-words.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showNumber } from "../exact/show.js";
import { claimOf, commonRange, measure, rightRange } from "../problems/rules.js";
import { differencesOf, envelopeLayers, type Interval, type Layers, witnessLayers } from "./layers.js";
import { type Scene, type SceneIndex, sceneOf } from "./scene.js";

/** The answers that are right for one list, or for all that agree. */
export interface Target extends Range {
  readonly title: string;
  /** Which of the duel's lists these answers are for, counting from 0. It is 0 too if they are for all that agree. */
  readonly list: number;
}

/** What a verdict shows, as plain data. */
export interface VerdictFacts {
  readonly differences: readonly Interval[];
  /** The measure of each witness list. */
  readonly totals: readonly Exact[];
  /** In rising order. */
  readonly targets: readonly Target[];
  /** How many digits to print, so that the answer and the ends of the targets all look different. */
  readonly digits: number;
  readonly headline: string;
  /** The sentences about the verdict, the most important first. */
  readonly findings: readonly string[];
}

export interface VerdictScene extends VerdictFacts {
  readonly duel: Duel;
  readonly scene: Scene;
  readonly layers: Layers;
}

/** For a long duel, the caller passes in `facts` and `index`, which a worker thread has computed. */
export function verdictSceneOf(
  duel: Duel,
  adversaryView: AdversaryView,
  facts = verdictFactsOf(duel),
  index?: SceneIndex,
): VerdictScene {
  const scene = sceneOf(duel, adversaryView, index);
  const layers =
    duel.lists.length > 0
      ? witnessLayers(duel.lists, facts.differences)
      : envelopeLayers(scene.timeline, duel.queries.length, ["at least", "at most"]);
  return { ...facts, duel, scene, layers };
}

export function verdictFactsOf(duel: Duel, byHand = false): VerdictFacts {
  const { settings, lists, answer, verdict } = duel;
  const totals = lists.map((list) => measure(settings, list));
  const targets = targetsOf(duel, totals);
  const ends = targets.flatMap(({ from, to }) => [from, to]);
  const [failure, ...worst] = verdict === "fault" ? [] : failureWords(duel, byHand ? "Your" : "Its");
  // If the rerun behaved the same, the first caveat says so. That supports the verdict, where the other
  // caveats weaken it, so it is split off and shown last.
  const all = byHand ? noteLines(duel) : caveats(duel);
  const [rerun, limits] = duel.reproduced ? [all.slice(0, 1), all.slice(1)] : [[], all];
  return {
    differences: differencesOf(lists),
    totals,
    targets,
    digits: digitsToTellApart(answer ? [claimOf(settings, answer), ...ends] : ends),
    headline: byHand ? handHeadline(duel) : headline(duel),
    findings: [failure, trueErrorWords(duel), ...limits, ...worst, ...rerun].filter(
      (sentence) => typeof sentence === "string",
    ),
  };
}

function targetsOf(duel: Duel, truths: readonly Exact[]): Target[] {
  const { settings, lists, verdict, low, high } = duel;
  const what = measureName(settings);
  if (verdict === "survived")
    return [{ ...commonRange(settings, low!, high!)!, list: 0, title: envelopeWords(duel) }];
  const digits = digitsToTellApart(truths);
  return truths
    .map((truth, at) => ({
      ...rightRange(settings, truth),
      list: at,
      title: `${lists.length > 1 ? `L${at + 1}` : "this list"} has ${what} ${showNumber(truth, digits)}`,
    }))
    .sort((a, b) => a.from.compare(b.from));
}

function handHeadline(duel: Duel): string {
  const asked = countQueries(duel.queries.length);
  switch (duel.verdict) {
    case "survived":
      return `SURVIVED: your answer is right for every list that fits your ${asked}. ${score(duel)}`;
    case "wrong":
      return `WRONG: you read enough, but your answer is wrong for a list that fits your ${asked}. ${score(duel)}`;
    case "forced":
      return `FORCED: after ${asked}, you cannot tell two lists apart, and no answer is right for both. ${score(duel)}`;
    case "fault":
      return headline(duel);
  }
}

function score({ bound, distribution, queries, verdict }: Duel): string {
  if (distribution) return "This was one random draw.";
  if (bound === null) return "This adversary claims no bound.";
  const over = BigInt(queries.length) - bound;
  const mark = `the bound of ${showNumber(bound)}`;
  if (over < 0n)
    return verdict === "forced"
      ? `Every algorithm loses with fewer than ${mark}.`
      : `That breaks ${mark} that the adversary claims.`;
  if (verdict === "forced") return `Reaching ${mark} is not enough by itself.`;
  if (over > 0n) return `That is ${showNumber(over)} over ${mark}.`;
  return verdict === "survived"
    ? `That meets ${mark}: no algorithm does better.`
    : `That just meets ${mark}.`;
}
