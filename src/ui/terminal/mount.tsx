import { render } from "ink";
import { App } from "../app.js";
import type { Result, Session } from "../shell.js";
import type { Ending, Start } from "../start.js";
import { Display } from "./display.js";
import { Keyboard } from "./keyboard.js";
import { hasScreenReader, SpokenDisplay } from "./spoken-display.js";

export interface Terminal {
  readonly stdin: NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
}

/**
 * The longest wait before taking over the terminal. It gives a usage error time to be reported without the
 * screen flashing up first.
 */
const FIRST_LOOK_MS = 250;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Shows the screens on the alternate screen until the user leaves, and puts the terminal back. */
export async function runOnTerminal(start: Start, { stdin, stdout }: Terminal): Promise<Ending> {
  const isSpoken = hasScreenReader(process.env);
  const [display, keyboard] = [
    isSpoken ? new SpokenDisplay(stdout) : new Display(stdout),
    new Keyboard(stdin),
  ];
  let [result, open]: [Result, boolean] = [null, true];
  const show = (): void => {
    clearTimeout(firstLook);
    if (open) display.show();
  };
  const firstLook = setTimeout(show, FIRST_LOOK_MS);

  const resume = (): void => {
    // Node skips a mode that it believes is set already, and the shell may have changed it.
    stdin.setRawMode(false).setRawMode(true);
    show();
  };
  const stop = (pid: number): void => {
    display.restore();
    stdin.setRawMode(false);
    process.off("SIGTSTP", onStop);
    // This returns when the job is continued, or at once where no shell could continue it.
    process.kill(pid, "SIGTSTP");
    process.on("SIGTSTP", onStop);
    resume();
  };
  const onStop = (): void => stop(process.pid);

  let session!: Session;
  const ended = new Promise<NodeJS.Signals | null>((quit, fail) => {
    session = {
      isSpoken,
      quit,
      fail,
      ready: show,
      // Pid 0 stops the whole process group, as Ctrl-Z normally does. The group may include a parent such as
      // npx, which must stop too for the shell to get the terminal back.
      suspend: () => process.platform !== "win32" && stop(0),
      onVerdict(latest) {
        result = latest;
      },
    };
  });
  const listeners = [
    ...SIGNALS.map((signal) => [signal, () => session.quit(signal)] as const),
    ...(process.platform === "win32"
      ? []
      : ([
          ["SIGTSTP", onStop],
          ["SIGCONT", resume],
        ] as const)),
  ];
  for (const [signal, listener] of listeners) process.on(signal, listener);

  const ink = render(<App start={start} session={session} />, {
    stdin: keyboard as unknown as NodeJS.ReadStream,
    stdout: display as unknown as NodeJS.WriteStream,
    // In this mode Ink hands over each frame whole and at once, which is what the display wants.
    debug: true,
    // Ink's own mode for screen readers ignores the layout, and reads out every picture.
    isScreenReaderEnabled: false,
    exitOnCtrlC: false,
    patchConsole: false,
  });
  ink.waitUntilExit().catch(session.fail);
  try {
    const signal = await ended;
    return typeof result === "string" ? { signal, duel: null, status: result } : { signal, duel: result };
  } finally {
    open = false;
    clearTimeout(firstLook);
    display.restore();
    keyboard.close();
    ink.unmount();
    for (const [signal, listener] of listeners) process.off(signal, listener);
  }
}
