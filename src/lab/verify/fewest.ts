// The second test: for small n, a search over every deterministic algorithm.

import type { Settings, Transcript } from "../../core/types.js";
import type { ActiveAdversary } from "../../game/active-adversary.js";
import { fewestAdaptive } from "./fewest-adaptive.js";
import { type Fewest, fewestAmong } from "./fewest-fixed.js";
import { asking, playOut, watchedTask } from "./plays.js";
import { StateGraph } from "./state-graph.js";

/** The largest n that is searched. */
export const SEARCHED = { fixed: 10_000n, adaptive: 1000n };

export interface Searched {
  readonly atLeast: number;
  /** An escape in `atLeast` queries; null if the search met its cap first. */
  readonly queries: Transcript | null;
}

export const fewestTask = watchedTask<null, Searched | null>("verify-fewest", (adversary, settings) => {
  if (settings.n > (adversary.fixed ? SEARCHED.fixed : SEARCHED.adaptive)) return null;
  const { atLeast, sequence } = search(adversary, settings);
  return { atLeast, queries: sequence && playOut(adversary, settings, asking(sequence)).queries };
});

function search(adversary: ActiveAdversary, settings: Settings): Fewest {
  const positions = Array.from({ length: Number(settings.n) }, (_, at) => BigInt(at + 1));
  if (!adversary.fixed) {
    const graph = new StateGraph(adversary, positions);
    // An adaptive adversary whose state never changes is really a fixed list, so it gets the faster search.
    if (graph.movesFrom(graph.start).some((move) => move?.next !== graph.start))
      return fewestAdaptive(adversary, settings, graph);
  }
  return fewestAmong(settings, playOut(adversary, settings, asking(positions)).queries);
}
