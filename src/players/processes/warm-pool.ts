// Starting Python or Java takes far longer than a short run, so their processes are kept between runs.
// The host cancels the global timers after each run, so this one is imported.
import { clearTimeout, setTimeout } from "node:timers";

const IDLE_MS = 3000;
/** A process that was slow to start may stay idle for this many times as long. */
const IDLE_PER_START = 20;

export interface Warm {
  /** Ends the process. It must also tell its pool to `forget` it. */
  close(): void;
}

/** Keeps at most one idle process for each program, and closes one that stays idle for a few seconds. */
export class WarmPool<Process extends Warm> {
  private readonly idle = new Map<string, { readonly warm: Process; readonly timer: NodeJS.Timeout }>();

  /** Hands out the program's idle process, if it has one. */
  take(program: string): Process | undefined {
    const warm = this.idle.get(program)?.warm;
    if (warm) this.forget(program, warm);
    return warm;
  }

  /** Takes back a process whose run has ended. It is closed if the program already has an idle one. */
  keep(program: string, warm: Process, startMs = 0): void {
    const idleMs = Math.max(IDLE_MS, IDLE_PER_START * startMs);
    if (this.idle.has(program)) warm.close();
    else this.idle.set(program, { warm, timer: setTimeout(() => warm.close(), idleMs).unref() });
  }

  forget(program: string, warm: Process): void {
    const entry = this.idle.get(program);
    if (entry?.warm !== warm) return;
    clearTimeout(entry.timer);
    this.idle.delete(program);
  }
}

/** Splits a stream into its text and the numbers of its "MARK number" lines, wherever the chunks are cut. */
export function splitAtMarks(
  mark: string,
  onText: (text: string) => void,
  onMark: (number: number) => void,
): (chunk: string) => void {
  let held = "";
  return (chunk) => {
    let rest = held + chunk;
    held = "";
    while (rest !== "") {
      const whole = rest.indexOf(mark);
      const at = whole >= 0 ? whole : rest.lastIndexOf(mark[0]!);
      if (at < 0 || (whole < 0 && !mark.startsWith(rest.slice(at)))) return onText(rest);
      if (at > 0) onText(rest.slice(0, at));
      const end = rest.indexOf("\n", at);
      if (end < 0) {
        held = rest.slice(at);
        return;
      }
      onMark(Number(rest.slice(at + mark.length, end)));
      rest = rest.slice(end + 1);
    }
  };
}
