// All that a frame of a duel is drawn from, besides the cursor.
import { oneLine } from "../../base/text.js";
import type { Duel, Reference } from "../../duel/record.js";
import type { Settings } from "../../game/types.js";
import type { Narrator } from "./narrator.js";
import { Timeline } from "./timeline.js";

export interface Scene {
  readonly settings: Settings;
  /** The players' names, safe for a terminal. */
  readonly algorithm: string;
  readonly adversary: string;
  readonly bound: bigint | null;
  readonly timeline: Timeline;
  readonly narrator: Narrator;
  /** The real algorithm. Its timeline is empty where only its count was kept, as in a certificate. */
  readonly real: (Omit<Reference, "queries"> & { readonly timeline: Timeline }) | null;
}

type Played = Pick<Duel, "settings" | "algorithm" | "adversary" | "bound" | "queries" | "reference">;

export function sceneOf(played: Played, narrator: Narrator): Scene {
  const { settings, bound, queries, reference } = played;
  return {
    settings,
    algorithm: oneLine(played.algorithm),
    adversary: oneLine(played.adversary),
    bound,
    timeline: new Timeline(settings, queries),
    narrator,
    real: reference && {
      ...reference,
      algorithm: oneLine(reference.algorithm),
      timeline: new Timeline(settings, reference.queries),
    },
  };
}
