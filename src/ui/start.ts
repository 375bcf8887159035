// How the screens are opened, and what they give back when the user leaves.
import type { Duel } from "../duel/duel.js";
import type { SavedDuel } from "../duel/from-certificate.js";
import type { Choice } from "./live/choice.js";

export type Start =
  | { readonly screen: "watch" | "play" | "reply"; readonly choice?: Choice }
  | { readonly screen: "learn"; readonly theorems: readonly string[] }
  | { readonly screen: "certificate"; readonly saved: SavedDuel };

export interface Ending {
  /** The last duel that reached a verdict. */
  readonly duel: Duel | null;
  /** Ctrl-C counts as SIGINT. */
  readonly signal: NodeJS.Signals | null;
}
