// All that someone who looks at a duel is shown, beyond its record: both players' sides.
import type { AdversaryView } from "./adversary-view.js";
import type { AlgorithmView } from "./algorithm-view.js";
import type { Duel } from "./duel.js";
import { viewOf } from "./load-view.js";
import type { Match } from "./players.js";
import type { Runner } from "./runner.js";
import { traceDuel } from "./trace-duel.js";

export interface Views {
  readonly adversaryView: AdversaryView;
  readonly algorithmView: AlgorithmView | null;
}

/** `onArrival` is called when more of a user's adversary has come from the host. */
export async function viewsOf(
  runner: Runner,
  match: Match,
  duel: Duel,
  onArrival?: () => void,
): Promise<Views> {
  return {
    algorithmView: await traceDuel(runner, match.algorithm, duel),
    adversaryView: viewOf(runner, match, duel.queries, onArrival),
  };
}
