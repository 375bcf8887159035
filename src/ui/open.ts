// The way in for the command line.
import { setTimeout as delay } from "node:timers/promises";
import { CompileError, type UsageError } from "../base/errors.js";
import type { Duel } from "../duel/duel.js";
import type { SavedDuel } from "../duel/from-certificate.js";
import { localView, SILENT } from "../scene/adversary-view.js";
import { verdictSceneOf } from "../scene/verdict-scene.js";
import { type Choice, OPENING } from "./live/choice.js";
import { Home } from "./screens/home.js";
import { Play } from "./screens/play.js";
import { Replay } from "./screens/replay.js";
import { Watch } from "./screens/watch.js";
import { Shell } from "./shell.js";

export type Start =
  | { readonly screen: "watch" | "play"; readonly choice?: Choice }
  | { readonly screen: "certificate"; readonly saved: SavedDuel };

export interface Ending {
  /** The last duel that reached a verdict. */
  readonly duel: Duel | null;
  /** Ctrl-C counts as SIGINT. */
  readonly signal: NodeJS.Signals | null;
}

/** Long enough for a wrong call to be refused without the screen flashing up first. */
const FIRST_LOOK_MS = 250;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Home, with the first screen on top of it. `settled` comes once that has something to show. */
export function createShell(start: Start): { shell: Shell; settled: Promise<void> } {
  const shell = new Shell((start.screen !== "certificate" && start.choice) || OPENING);
  shell.open(new Home(shell));
  const settled = new Promise<void>((resolve) => {
    const onFirst = (refusal: UsageError | null): void => {
      // A wrong call is refused as by any command. Code that does not compile is fixed with the screen up.
      const fixable = start.screen === "watch" && refusal instanceof CompileError;
      if (refusal && !fixable) shell.fail(refusal);
      else resolve();
    };
    if (start.screen !== "certificate") {
      shell.open(start.screen === "watch" ? new Watch(shell, onFirst) : new Play(shell, onFirst));
      return;
    }
    const { duel, builtIn } = start.saved;
    const adversaryView = builtIn ? localView(builtIn, duel.queries) : SILENT;
    shell.open(new Replay(shell).show(verdictSceneOf(duel, adversaryView)));
    resolve();
  });
  return { shell, settled };
}

/** Runs the screens on this process's terminal until the user leaves. */
export async function openPlayground(start: Start): Promise<Ending> {
  const { shell, settled } = createShell(start);
  const onSignal = (signal: NodeJS.Signals): void => shell.quit(signal);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  let unmount: (() => void) | undefined;
  try {
    await Promise.race([settled, shell.ended, delay(FIRST_LOOK_MS)]);
    const { mount } = await loadInk();
    unmount = mount(shell, process);
    return { signal: await shell.ended, duel: shell.lastDuel };
  } finally {
    shell.quit();
    unmount?.();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

/** React picks its build as it loads, and the production one draws a frame in far less time. */
export async function loadInk(): Promise<typeof import("./terminal/mount.js")> {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = "production";
  try {
    return await import("./terminal/mount.js");
  } finally {
    // Plug-ins inherit the environment, and must see the user's own.
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}
