// The way in for the command line.
import type { Duel } from "../duel/duel.js";
import type { SavedDuel } from "../duel/from-certificate.js";
import type { Choice } from "./live/choice.js";
import type { Terminal } from "./terminal/mount.js";

export type Start =
  | { readonly screen: "watch" | "play"; readonly choice?: Choice }
  | { readonly screen: "learn"; readonly theorems: readonly string[] }
  | { readonly screen: "certificate"; readonly saved: SavedDuel };

export interface Ending {
  /** The last duel that reached a verdict. */
  readonly duel: Duel | null;
  /** Ctrl-C counts as SIGINT. */
  readonly signal: NodeJS.Signals | null;
}

/**
 * React and Ink read these as they load. React's production build draws a frame in far less time. Ink is
 * to write colours always, and the display takes them out where they are not wanted.
 */
const WHILE_LOADING = { NODE_ENV: "production", FORCE_COLOR: "2" };

/** Runs the screens on a terminal until the user leaves. */
export async function openPlayground(start: Start, terminal: Terminal = process): Promise<Ending> {
  const own = Object.keys(WHILE_LOADING).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, WHILE_LOADING);
  const { runOnTerminal } = await import("./terminal/mount.js").finally(() => {
    // Plug-ins inherit the environment, and must see the user's own.
    for (const [name, value] of own) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  });
  return runOnTerminal(start, terminal);
}
