// A scene holds all the data needed to draw a duel at any step. The current step is kept elsewhere.

import { oneLine } from "../base/text.js";
import type { Settings } from "../core/types.js";
import type { AdversaryView } from "../duel/adversary-view.js";
import type { AlgorithmView } from "../duel/algorithm-view.js";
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
  /** The algorithm's own side of each query; null where there is nothing to show. */
  readonly algorithmView: AlgorithmView | null;
  /** The algorithm alongside, with the timeline of its own duel. That is null where it has no lane to show. */
  readonly reference: (Omit<Reference, "queries"> & { readonly timeline: Timeline | null }) | null;
}

type Played = Pick<
  Duel,
  "settings" | "algorithm" | "adversary" | "about" | "bound" | "distribution" | "queries" | "reference"
>;

export interface SceneIndex {
  readonly own: TimelineIndex;
  readonly reference: TimelineIndex | undefined;
}

export interface SceneExtras {
  readonly index?: SceneIndex;
  readonly algorithmView?: AlgorithmView | null;
}

export function sceneOf(played: Played, adversaryView: AdversaryView, extras: SceneExtras = {}): Scene {
  const { settings, about, bound, queries, reference } = played;
  // A second lane would only repeat the first if the algorithm alongside is the one that is playing.
  const isSameDuel = reference?.algorithm === played.algorithm && reference.count === queries.length;
  const { index, algorithmView = null } = extras;
  return {
    settings,
    algorithm: oneLine(played.algorithm),
    adversary: oneLine(played.adversary),
    about,
    bound,
    distribution: played.distribution,
    timeline: new Timeline(settings, queries, index?.own),
    adversaryView,
    algorithmView,
    reference: reference && {
      ...reference,
      algorithm: oneLine(reference.algorithm),
      timeline:
        reference.queries.length === 0 || isSameDuel
          ? null
          : new Timeline(settings, reference.queries, index?.reference),
    },
  };
}
