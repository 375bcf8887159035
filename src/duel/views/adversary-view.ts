// The adversary's side of a duel: its two lists, its state as a picture, and each query in words.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { Picture } from "../../game/picture.js";
import type { Pair } from "../../game/referee.js";
import type { Transcript } from "../../game/types.js";

/**
 * The adversary's side of a duel, step by step. A method returns null if the adversary does not provide that
 * part, or if it has not arrived from the host yet.
 */
export interface AdversaryView {
  /** Set when the adversary runs in this process, so nothing has to be fetched from the host. */
  readonly isLocal?: true;
  /** The state after the first k queries. */
  picture(k: number): Picture | null;
  /** Query k in words. */
  explain(k: number): string | null;
  /** Its two lists after the first k queries, unchecked. This costs a pass over those queries. */
  pair(k: number): Pair | null;
  /** Resolves once the picture, the explanation and the pair for step k have all been fetched. */
  load(k: number): Promise<void>;
}

/**
 * Working out a step's two lists takes a pass over all its queries. Past this many queries a step shows the
 * envelope instead, so that a key press never waits for a long pass.
 */
export const MOST_QUERIES_FOR_PAIR = 1000;

export const EMPTY_VIEW: AdversaryView = {
  picture: () => null,
  explain: () => null,
  pair: () => null,
  load: async () => {},
};

export function localView(adversary: ActiveAdversary, queries: Transcript): AdversaryView {
  return {
    isLocal: true,
    picture: (k) => adversary.picture(queries, k),
    explain: (k) => adversary.explain(queries, k),
    pair: (k) => adversary.pair(queries.slice(0, k)),
    load: async () => {},
  };
}
