// A scene holds all the data needed to draw a duel at any step. The current step is kept elsewhere.

import { oneLine } from "../base/text.js";
import type { Settings } from "../core/types.js";
import type { AdversaryView } from "../duel/adversary-view.js";
import type { Duel, Reference } from "../duel/duel.js";
import type { About } from "../game/adversary.js";
import { Timeline, type TimelineIndex } from "./timeline.js";

export interface Scene {
  readonly settings: Settings;
  /** The players' names, safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  readonly about: About;
  readonly bound: bigint | null;
  readonly distribution: Duel["distribution"];
  readonly timeline: Timeline;
  readonly adversaryView: AdversaryView;
  /** The paper's algorithm. Its timeline is empty where only its count was kept, as in a certificate. */
  readonly reference: (Omit<Reference, "queries"> & { readonly timeline: Timeline }) | null;
}

type Played = Pick<
  Duel,
  "settings" | "algorithm" | "adversary" | "about" | "bound" | "distribution" | "queries" | "reference"
>;

export interface SceneIndex {
  readonly own: TimelineIndex;
  readonly reference: TimelineIndex | undefined;
}

export function sceneOf(played: Played, adversaryView: AdversaryView, index?: SceneIndex): Scene {
  const { settings, about, bound, queries, reference } = played;
  return {
    settings,
    algorithm: oneLine(played.algorithm),
    adversary: oneLine(played.adversary),
    about,
    bound,
    distribution: played.distribution,
    timeline: new Timeline(settings, queries, index?.own),
    adversaryView,
    reference: reference && {
      ...reference,
      algorithm: oneLine(reference.algorithm),
      timeline: new Timeline(settings, reference.queries, index?.reference),
    },
  };
}
