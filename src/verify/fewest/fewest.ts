// The second test. Against a deterministic adversary, an algorithm is only a sequence of positions. So a search over
// the sequences covers every algorithm, and the shortest one that wins gives the exact number of queries needed.

import type { ActiveAdversary } from "../../game/active-adversary.js";
import type { Settings, Transcript } from "../../game/types.js";
import { asking, judgedRun, watchedTask } from "../runs.js";
import { fewestAdaptive } from "./adaptive.js";
import { type Fewest, fewestAmong } from "./fixed.js";
import { StateGraph } from "./state-graph.js";
import { stretchEnds } from "./stretch-ends.js";

/** The most positions that are searched. */
export const SEARCHED = { fixed: 10_000n, adaptive: 1000n };

export interface Searched {
  readonly atLeast: number;
  /** A win in `atLeast` queries; null if the search met its cap first. */
  readonly queries: Transcript | null;
}

/** Its input says whether to search past the limit on n, where that is possible. */
export const fewestTask = watchedTask<boolean, Searched | null>(
  "verify-fewest",
  (adversary, settings, thorough) => {
    const isShort = settings.n <= (adversary.fixed ? SEARCHED.fixed : SEARCHED.adaptive);
    // Passing over a position proves something only if the list is sorted there. That is known of a built-in,
    // but a user's list would have to be read whole.
    const maySkip = thorough && adversary.fixed && !adversary.untrusted;
    const found = isShort ? search(adversary, settings) : maySkip ? searchEnds(adversary, settings) : null;
    if (found === null) return null;
    const { atLeast, sequence } = found;
    return { atLeast, queries: sequence && judgedRun(adversary, settings, asking(sequence)).queries };
  },
);

function searchEnds(adversary: ActiveAdversary, settings: Settings): Fewest | null {
  const ends = stretchEnds(adversary, settings, Number(SEARCHED.fixed));
  return ends && fewestAmong(settings, ends);
}

function search(adversary: ActiveAdversary, settings: Settings): Fewest {
  const positions = Array.from({ length: Number(settings.n) }, (_, at) => BigInt(at + 1));
  if (!adversary.fixed) {
    const graph = new StateGraph(adversary, positions);
    // An adaptive adversary whose state never changes is really a fixed list, so it gets the faster search.
    if (graph.movesFrom(graph.start).some((move) => move?.next !== graph.start))
      return fewestAdaptive(adversary, settings, graph);
  }
  return fewestAmong(settings, judgedRun(adversary, settings, asking(positions)).queries);
}
