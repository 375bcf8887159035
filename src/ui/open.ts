import type { Ending, Start } from "./start.js";
import type { Terminal } from "./terminal/mount.js";

/**
 * Environment variables that React and Ink read when they are imported. React's production build draws a
 * frame far faster. Ink is made to write colours always, and `Display` strips them if they are unwanted.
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
