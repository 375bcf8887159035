// A scene holds all the data needed to draw a duel at any step. The current step is kept elsewhere.

import { type BestKnown, bestKnownAbove } from "../duel/best-known.js";
import { type Standing, standingOf } from "../duel/claim.js";
import type { Alongside, Duel } from "../duel/duel.js";
import type { AdversaryView } from "../duel/views/adversary-view.js";
import type { AlgorithmView } from "../duel/views/algorithm-view.js";
import type { About } from "../game/adversary.js";
import type { Settings } from "../game/types.js";
import { oneLine } from "../support/plain-text.js";
import { Timeline, type TimelineIndex } from "./timeline.js";

export interface Scene {
  readonly settings: Settings;
  /** The players' names, safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  readonly about: About;
  readonly bound: bigint | null;
  /** The best known lower bound, where it is higher than this adversary's. */
  readonly bestKnown: BestKnown | null;
  /** Whether the bound is proved or claimed, and whether all these queries break the claim. */
  readonly standing: Standing;
  readonly distribution: Duel["distribution"];
  readonly timeline: Timeline;
  readonly adversaryView: AdversaryView;
  /** The algorithm's own side of each query; null where there is nothing to show. */
  readonly algorithmView: AlgorithmView | null;
  /** The algorithm alongside, with the timeline of its own duel. That is null where it has no lane to show. */
  readonly alongside: (Omit<Alongside, "queries"> & { readonly timeline: Timeline | null }) | null;
}

type Played = Pick<
  Duel,
  "settings" | "algorithm" | "adversary" | "about" | "bound" | "distribution" | "queries" | "alongside"
> &
  Partial<Pick<Duel, "fault" | "randomized">>;

export interface SceneIndex {
  readonly own: TimelineIndex;
  readonly alongside: TimelineIndex | undefined;
}

export interface SceneExtras {
  readonly index?: SceneIndex;
  readonly algorithmView?: AlgorithmView | null;
}

export function sceneOf(played: Played, adversaryView: AdversaryView, extras: SceneExtras = {}): Scene {
  const { settings, about, bound, queries, alongside } = played;
  // A second lane would only repeat the first if the algorithm alongside is the one that is playing.
  const isSameDuel = alongside?.algorithm === played.algorithm && alongside.count === queries.length;
  const { index, algorithmView = null } = extras;
  const timeline = new Timeline(settings, queries, index?.own);
  return {
    settings,
    algorithm: oneLine(played.algorithm),
    adversary: oneLine(played.adversary),
    about,
    bound,
    bestKnown: bestKnownAbove(played),
    distribution: played.distribution,
    standing: standingOf(played, timeline.envelopeAt(queries.length)),
    timeline,
    adversaryView,
    algorithmView,
    alongside: alongside && {
      ...alongside,
      algorithm: oneLine(alongside.algorithm),
      timeline:
        alongside.queries.length === 0 || isSameDuel
          ? null
          : new Timeline(settings, alongside.queries, index?.alongside),
    },
  };
}
