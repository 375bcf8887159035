// A finished duel, ready to draw. Anything that needs a pass over its lists is computed once, in advance, so
// that no key press has to wait for it.

import type { Duel } from "../duel/duel.js";
import { onListsWords } from "../duel/report/alongside-words.js";
import { handScore } from "../duel/report/bound-words.js";
import {
  digitsFor,
  envelopeWords,
  failureWords,
  headline,
  safeRange,
  totalName,
  trueErrorWords,
  worstCaseWords,
} from "../duel/report/duel-words.js";
import type { AdversaryView } from "../duel/views/adversary-view.js";
import type { Range } from "../game/envelope.js";
import { estimateOf, rightRange, totalOf } from "../game/problems/rules.js";
import type { Exact } from "../support/exact/exact.js";
import { digitsToTellApart, showAbout } from "../support/exact/show.js";
import { countQueries } from "../support/plain-text.js";
import { fewestDigits } from "./brief-numbers.js";
import { differencesOf, envelopeLayers, type Interval, type Layers, witnessLayers } from "./layers.js";
import { type Scene, type SceneExtras, sceneOf } from "./scene.js";

/** The answers that are right for one list, or for all that agree. */
export interface Target extends Range {
  readonly title: string;
  /** Which of the duel's lists these answers are for, counting from 0. It is 0 too if they are for all that agree. */
  readonly list: number;
}

/** What a verdict shows, as plain data. */
export interface VerdictFacts {
  readonly differences: readonly Interval[];
  /** The total of each witness list. */
  readonly totals: readonly Exact[];
  /** In rising order. */
  readonly targets: readonly Target[];
  /** How many digits to print, so that the answer looks inside just those targets that hold it. */
  readonly digits: number;
  /** The same for a screen, where a number may have as few as three digits. */
  readonly briefDigits: number;
  readonly headline: string;
  /** A person made the queries. */
  readonly byHand: boolean;
  /** What happened on the list played, and what the algorithm alongside does on the lists shown. */
  readonly findings: readonly string[];
  /** Which list the answer fails on, if any. */
  readonly failure: string | null;
  /** How far off the answer can be, and which answers were safe. */
  readonly worstCase: readonly string[];
}

export interface VerdictScene extends VerdictFacts {
  readonly duel: Duel;
  readonly scene: Scene;
  readonly layers: Layers;
}

export function verdictSceneOf(
  duel: Duel,
  adversaryView: AdversaryView,
  /** For a long duel, a worker thread has computed `facts` and `index`. */
  { facts = verdictFactsOf(duel), ...extras }: SceneExtras & { readonly facts?: VerdictFacts } = {},
): VerdictScene {
  const scene = sceneOf(duel, adversaryView, extras);
  const layers =
    duel.lists.length > 0
      ? witnessLayers(duel.lists, facts.differences)
      : envelopeLayers(scene.timeline, duel.queries.length, ["at least", "at most"]);
  return { ...facts, duel, scene, layers };
}

export function verdictFactsOf(duel: Duel, byHand = false): VerdictFacts {
  const { settings, lists, verdict, answer } = duel;
  const totals = lists.map((list) => totalOf(settings, list));
  const targets = targetsOf(duel, totals);
  const whose = byHand ? "Your" : "Its";
  const isJudged = verdict !== "fault";
  return {
    differences: differencesOf(lists),
    totals,
    targets,
    digits: digitsFor(duel),
    briefDigits: fewestDigits(totals, targets, answer && estimateOf(settings, answer)),
    headline: byHand ? handHeadline(duel) : headline(duel),
    byHand,
    findings: [trueErrorWords(duel, byHand), onListsWords(duel, byHand)].filter((words) => words !== null),
    failure: isJudged ? failureWords(duel, whose) : null,
    worstCase: isJudged ? worstCaseWords(duel, whose) : [],
  };
}

function targetsOf(duel: Duel, truths: readonly Exact[]): Target[] {
  const { settings, lists, verdict } = duel;
  const what = totalName(settings);
  if (verdict === "survived") return [{ ...safeRange(duel)!, list: 0, title: envelopeWords(duel) }];
  const digits = digitsToTellApart(truths);
  return truths
    .map((truth, at) => ({
      ...rightRange(settings, truth),
      list: at,
      title: `${lists.length > 1 ? `L${at + 1}` : "this list"} has ${what} ${showAbout(truth, digits)}`,
    }))
    .sort((a, b) => a.from.compare(b.from));
}

function handHeadline(duel: Duel): string {
  const asked = countQueries(duel.queries.length);
  switch (duel.verdict) {
    case "survived":
      return `SURVIVED: your answer is right for every list that fits the replies to your ${asked}. ${handScore(duel)}`;
    case "wrong":
      return `WRONG: you read enough, but your answer is wrong for a list that fits the replies to your ${asked}. ${handScore(duel)}`;
    case "forced":
      return `FORCED: after ${asked}, you cannot tell two lists apart, and no answer is right for both. ${handScore(duel)}`;
    case "fault":
      return headline(duel);
  }
}
