// How the screens are opened, and what they give back when the user leaves.
import type { Duel } from "../duel/duel.js";
import type { SavedDuel } from "../duel/from-certificate.js";
import type { AlgorithmSource } from "../players/load.js";
import type { Choice } from "./live/choice.js";

export type Start =
  | { readonly screen: "watch" | "play" | "reply"; readonly choice?: Choice }
  | { readonly screen: "scoreboard"; readonly choice: Choice; readonly sources: readonly AlgorithmSource[] }
  | { readonly screen: "learn"; readonly theorems: readonly string[] }
  | { readonly screen: "certificate"; readonly saved: SavedDuel };

/** What stands in place of a duel's verdict: a scoreboard's, or `refused` if the duel could not be played. */
export type Status = "passed" | "refuted" | "fault" | "unfinished" | "refused";

export interface Ending {
  readonly status?: Status;
  /** The last duel that reached a verdict. */
  readonly duel: Duel | null;
  /** Ctrl-C counts as SIGINT. */
  readonly signal: NodeJS.Signals | null;
}
