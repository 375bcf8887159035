// The words that go with the pictures, for someone who has not read the paper.

import { withCommas } from "../base/text.js";
import type { Settings } from "../core/types.js";
import { rulesOf } from "../problems/rules.js";
import { type Line, line, styled } from "../text/line.js";
import { showQuery } from "./numbers.js";
import type { Scene } from "./scene.js";
import type { VerdictScene } from "./verdict-scene.js";

const GENERAL_STORY =
  "Nothing is read yet, so the list may be any sorted list. Each reply fixes one entry, and so limits its neighbours. An answer is safe only once it is right for every list that is left.";

export const storyOf = ({ about }: Scene): string => about.story ?? GENERAL_STORY;

export const taskOf = (settings: Settings): string => rulesOf(settings).words.task(settings);

export function adversaryTitle(
  { adversaryView, adversary, about }: Scene,
  k: number,
): { title: string; caption: string } {
  if (adversary === "list") return { title: "The list", caption: "fixed in advance" };
  const caption = adversaryView.picture(k)?.caption ?? about.summary;
  if (caption === undefined) return { title: "The adversary", caption: adversary };
  return { title: about.source ? `${adversary}, ${about.source}` : adversary, caption };
}

/** Query k and the case of the proof that applied; before any query, the adversary's story. */
export function stepWords(scene: Scene, k: number): Line {
  const query = scene.timeline.queries[k - 1];
  if (query === undefined) return line(storyOf(scene));
  const reply = showQuery(query, scene.settings.n);
  const general = "The list is sorted, so no entry before it is greater, and none after it is less.";
  return line(
    styled("latest", `Query ${withCommas(k)}: ${reply}. `),
    scene.adversaryView.explain(k) ?? general,
  );
}

/** Why the two lists could differ unseen: the step from this duel to the lower bound. */
export function moralOf({ duel, scene }: VerdictScene): string {
  if (duel.witness !== "proof")
    return "Between the reads, L1 stays as low as a sorted list can, and L2 goes high.";
  const picture = scene.adversaryView.picture(scene.timeline.length);
  return picture?.difference ?? "The adversary's own two lists differ only where no query fell.";
}
