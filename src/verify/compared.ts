// Where a bound stands beside the best that is known at its setting. At a huge n this takes a second, so it is done
// in tasks, away from the screens.

import type { Settings } from "../game/types.js";
import type { Task } from "../players/tasks.js";
import { boundsOf, fewestNeeded, type Model, mostForced, solvedFigures } from "./bounds/known.js";
import { listsThatProve } from "./counting.js";
import type { KnownAtSetting, Proof } from "./results.js";

/** Gives null under --min or --max, where no bound is known. */
export const comparedTask: Task<Model, KnownAtSetting | null> = {
  name: "verify-compared",
  run(_, settings, model) {
    const forced = mostForced(boundsOf(settings), model);
    if (forced === undefined) return null;
    const needed = fewestNeeded(settings)[model];
    return {
      forced: String(forced.queries),
      adversary: forced.by,
      needed: String(needed.queries),
      algorithm: needed.by,
    };
  },
};

export interface ProofWanted {
  readonly bound: bigint;
  /** What has proved it so far. With neither, counting is tried. */
  readonly found: { by: "formula" } | { by: "search"; assumesSorted: boolean } | null;
  /** The solver has already been run at this setting, so it costs nothing to ask it. */
  readonly isSolved?: boolean;
}

/** How the bound is known to hold for the problem itself, and whether it is exact. */
export const proofTask: Task<ProofWanted, Proof | null> = {
  name: "verify-proof",
  run(_, settings, wanted) {
    const lists = wanted.found ? null : listsThatProve(settings, wanted.bound);
    const proof = wanted.found ?? (lists === null ? null : ({ by: "counting", lists } as const));
    return proof && { ...proof, metBy: algorithmThatMeets(settings, wanted) };
  },
};

/** The built-in that never needs more queries than the bound, if there is one. */
function algorithmThatMeets(settings: Settings, { bound, found, isSolved }: ProofWanted): string | null {
  const needed = fewestNeeded(settings)[found?.by === "formula" ? "randomized" : "deterministic"];
  const known = { forced: { queries: bound, by: "" }, needed };
  const { queries, by } = (isSolved ? solvedFigures(settings, known) : known).needed;
  return queries <= bound ? by : null;
}
