// The algorithm alongside, after as many queries as the duel has had.

import { ownDuelName, ownDuelWords } from "../duel/report/alongside-words.js";
import { totalName } from "../duel/report/duel-words.js";
import { countQueries, oneLine, withCommas } from "../support/plain-text.js";
import type { Scene } from "./scene.js";
import { type Doubt, doubtOf } from "./step.js";

export interface AlongsideStep {
  /** How far apart the lists that fit its own duel can be. */
  readonly doubt: Doubt;
  /** Who it is and where it stands, and then shorter ways to say that, for a narrow line. */
  readonly wordings: readonly string[];
}

/** Gives null where no algorithm runs alongside, or its queries were not kept. */
export function alongsideAt(
  { alongside, settings, algorithm: player }: Scene,
  k: number,
): AlongsideStep | null {
  if (!alongside?.timeline) return null;
  const { algorithm, count, verdict, timeline } = alongside;
  const envelope = timeline.envelopeAt(Math.min(k, count));
  const doubt = doubtOf(settings, envelope);
  const over = verdict === null ? "over " : "";
  const doubtWords = envelope.low && envelope.high ? doubt.words : `unlimited ${totalName(settings)}s`;
  const standing =
    k === 0
      ? `will take ${over}${countQueries(count)}`
      : k > count
        ? ownDuelWords(settings, alongside)
        : `after query ${withCommas(k)} of ${over}${withCommas(count)}: ${doubtWords}`;
  const names = [ownDuelName(settings, algorithm, player), oneLine(algorithm)];
  return { doubt, wordings: [...names.map((name) => `${name} ${standing}`), standing] };
}
