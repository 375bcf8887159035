// All that a frame of a duel is drawn from, besides the cursor.

import { oneLine } from "../base/text.js";
import type { Settings } from "../core/types.js";
import type { Duel, Reference } from "../duel/duel.js";
import type { About } from "../game/adversary.js";
import type { AdversaryView } from "./adversary-view.js";
import { Timeline } from "./timeline.js";

export interface Scene {
  readonly settings: Settings;
  /** The players' names, safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  readonly about: About;
  readonly bound: bigint | null;
  readonly timeline: Timeline;
  readonly adversaryView: AdversaryView;
  /** The real algorithm. Its timeline is empty where only its count was kept, as in a certificate. */
  readonly real: (Omit<Reference, "queries"> & { readonly timeline: Timeline }) | null;
}

type Played = Pick<
  Duel,
  "settings" | "algorithm" | "adversary" | "about" | "bound" | "queries" | "reference"
>;

export function sceneOf(played: Played, adversaryView: AdversaryView): Scene {
  const { settings, about, bound, queries, reference } = played;
  return {
    settings,
    algorithm: oneLine(played.algorithm),
    adversary: oneLine(played.adversary),
    about,
    bound,
    timeline: new Timeline(settings, queries),
    adversaryView,
    real: reference && {
      ...reference,
      algorithm: oneLine(reference.algorithm),
      timeline: new Timeline(settings, reference.queries),
    },
  };
}
