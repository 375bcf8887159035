import { oneLine } from "../support/plain-text.js";
import { forLocale } from "../support/text/ascii.js";
import { noteProgress } from "./heartbeat.js";

const TERMINAL_MS = 100;
/** When stderr is not a terminal, every update adds a line, so updates come only this often. */
const LOG_MS = 5000;

export interface Progress {
  /** Most updates are never shown, so text that is slow to make may be given as a function. */
  show(text: string | (() => string)): void;
  /** Call it before printing anything else. */
  clear(): void;
}

/** One line on stderr that says what long work is doing. */
export function startProgress(): Progress {
  const { stderr } = process;
  let [last, shown] = [performance.now(), false];
  return {
    show(words) {
      noteProgress();
      if (performance.now() - last < (stderr.isTTY ? TERMINAL_MS : LOG_MS)) return;
      last = performance.now();
      shown = stderr.isTTY;
      const text = forLocale(typeof words === "string" ? words : words(), process);
      stderr.write(
        stderr.isTTY ? `\r${oneLine(text, (stderr.columns || 80) - 2)}\x1b[K` : `${oneLine(text)}\n`,
      );
    },
    clear() {
      if (shown) stderr.write("\r\x1b[K");
      shown = false;
    },
  };
}

/** Shows the latest progress message on a timer, so that the user hears something even during a long task. */
export async function withSteadyProgress<Result>(
  progress: Progress,
  work: (tell: (words: string) => void) => Promise<Result>,
): Promise<Result> {
  let latest = "starting";
  const ticking = setInterval(() => progress.show(latest), 1.2 * TERMINAL_MS);
  try {
    return await work((words) => {
      latest = words;
    });
  } finally {
    clearInterval(ticking);
    progress.clear();
  }
}
