// A finished duel, with all that takes a pass over its lists worked out once, ahead of any key.
import { countQueries } from "../base/text.js";
import type { Range } from "../core/envelope.js";
import type { Duel } from "../duel/duel.js";
import {
  caveats,
  envelopeWords,
  failureWords,
  headline,
  measureName,
  trueErrorWords,
} from "../duel/words.js";
import type { Exact } from "../exact/exact.js";
import { digitsToTellApart, showNumber } from "../exact/show.js";
import { claimOf, commonRange, measure, rightRange } from "../problems/rules.js";
import type { AdversaryView } from "./adversary-view.js";
import { differencesOf, envelopeLayers, type Interval, type Layers, witnessLayers } from "./layers.js";
import { type Scene, type SceneIndex, sceneOf } from "./scene.js";

/** The answers that are right for one list, or for all that agree. */
export interface Target extends Range {
  readonly title: string;
}

/** What a verdict shows, as plain data. */
export interface VerdictFacts {
  readonly differences: readonly Interval[];
  /** The measure of each witness list. */
  readonly totals: readonly Exact[];
  /** In rising order. */
  readonly targets: readonly Target[];
  /** Enough to tell the answer from the targets' ends. */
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

/** A long duel brings its facts and its index from another thread. */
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
  const [failure, ...worst] = verdict === "fault" ? [] : failureWords(duel);
  // The rerun is the one caveat that does not limit the verdict.
  const all = byHand ? duel.notes : caveats(duel);
  const [rerun, limits] = duel.reproduced ? [all.slice(0, 1), all.slice(1)] : [[], all];
  return {
    differences: differencesOf(lists),
    totals,
    targets,
    digits: digitsToTellApart(answer ? [claimOf(settings, answer), ...ends] : ends),
    headline: byHand ? handHeadline(duel) : headline(duel),
    findings: [failure, trueErrorWords(duel), ...limits, ...worst, ...rerun]
      .filter((sentence) => typeof sentence === "string")
      .map((sentence) => (byHand ? sentence.replace(/^Its answer/, "Your answer") : sentence)),
  };
}

function targetsOf(duel: Duel, truths: readonly Exact[]): Target[] {
  const { settings, lists, verdict, low, high } = duel;
  const what = measureName(settings);
  if (verdict === "survived") return [{ ...commonRange(settings, low!, high!)!, title: envelopeWords(duel) }];
  const digits = digitsToTellApart(truths);
  return truths
    .map((truth, at) => ({
      ...rightRange(settings, truth),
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
