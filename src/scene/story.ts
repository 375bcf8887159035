// The words that go with the pictures, for someone who has not read the paper.

import type { Duel } from "../duel/duel.js";
import { alongsideName } from "../duel/report/alongside-words.js";
import { briefBest, briefBound } from "../duel/report/bound-words.js";
import { showQuery } from "../duel/report/list-words.js";
import { wordsOf } from "../game/problems/words.js";
import type { Settings } from "../game/types.js";
import { showAbout, showEntry, showMarked, showRounded, showWithin } from "../support/exact/show.js";
import { withCommas } from "../support/plain-text.js";
import type { Scene } from "./scene.js";

const GENERAL_STORY =
  "Nothing is read yet, so the list may be any sorted list. Each reply fixes one entry, and so limits its neighbours. An answer is safe only once it is right for every list that is left.";

export const storyOf = ({ about }: Scene): string => about.story ?? GENERAL_STORY;

export const taskOf = (settings: Settings): string => wordsOf(settings).task(settings);

export function adversaryTitle(
  { adversaryView, adversary, about }: Scene,
  k: number,
): { title: string; caption: string } {
  if (adversary === "list") return { title: "The list", caption: "fixed in advance" };
  const caption = adversaryView.picture(k)?.caption ?? about.summary;
  if (caption === undefined) return { title: "The adversary", caption: adversary };
  return { title: about.source ? `${adversary}, ${about.source}` : adversary, caption };
}

export interface Words {
  /** The query and its reply; empty before the first. */
  readonly lead: string;
  readonly text: string;
}

/** Query k and why the adversary replied so; before any query, its story. */
export function stepWords(scene: Scene, k: number): Words {
  const query = scene.timeline.queries[k - 1];
  if (query === undefined) return { lead: "", text: storyOf(scene) };
  return {
    lead: `Query ${withCommas(k)}: ${showQuery(query, scene.settings.n)}. `,
    text:
      scene.adversaryView.explain(k) ??
      `The earlier replies allowed ${choiceWords(scene, k)}. The list is sorted, so no entry before it is greater, and none after it is less.`,
  };
}

/** The replies to query k that would have kept the list sorted. */
export function choiceWords({ timeline, settings }: Scene, k: number): string {
  const { index } = timeline.queries[k - 1]!;
  const [low, high] = timeline.limitsAt(index, k - 1);
  const entry = showEntry(index, settings.n, showMarked);
  return low && high?.eq(low)
    ? `only ${showAbout(low)} at ${entry}`
    : `${low ? showRounded(low, "down") : "−∞"} ≤ ${entry} ≤ ${high ? showRounded(high, "up") : "∞"}`;
}

/** The words after the count of queries. `brief` is for a line that is too narrow for the others. */
const SCORE_STYLES = { playing: " so far", over: " made", brief: "" };

function boundWords(scene: Scene, k: number, isBrief: boolean): string {
  const { bound, bestKnown, distribution, standing, timeline } = scene;
  const [claimed, room] = distribution?.bound ? [distribution.bound, 9] : [bound, 13];
  if (claimed === null) return "no lower bound is claimed";
  // A claim is not broken until the last query has been shown.
  const now = k < timeline.length ? { ...standing, brokenIn: null } : standing;
  const shown = showWithin(claimed, room, "down");
  const words = isBrief
    ? briefBound(claimed, now, room)
    : now.isProved
      ? `${bestKnown ? "this adversary's" : "the"} lower bound is ${shown}`
      : `the claimed lower bound ${now.brokenIn === null ? `is ${shown}` : `of ${shown} is broken`}`;
  const own = distribution?.bound && !(isBrief && bestKnown) ? `${words}, even with coin flips` : words;
  return bestKnown ? `${own} · ${briefBest(bestKnown, room)}` : own;
}

/** The queries so far, beside the lower bound and the algorithm alongside. */
export function scoreWords(scene: Scene, k: number, style: keyof typeof SCORE_STYLES = "playing"): string {
  const { alongside, settings } = scene;
  return [
    `${withCommas(k)}${SCORE_STYLES[style]}`,
    boundWords(scene, k, style === "brief"),
    alongside &&
      `${alongsideName(settings, alongside.algorithm)} takes ${alongside.verdict === null ? "over " : ""}${withCommas(alongside.count)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** What the number line under a verdict shows. */
export const answersTitle = ({ verdict }: Duel): string =>
  verdict === "forced"
    ? "No answer is right for both"
    : verdict === "wrong"
      ? "The answer is wrong for it"
      : "The answer is right for all";

export const capitalised = (words: string): string => words.replace(/^[a-z]/, (first) => first.toUpperCase());
