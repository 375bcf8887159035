// Holds one run of a program to its time limit.
import { awaitsInput, cpuMsOf, cpuMsOfOne, isBusy } from "../processes/process-tree.js";
import { TimeLimit, WAITING_FACTOR } from "../processes/time-limit.js";

/** Starting an interpreter and importing its libraries is no part of a run, and gets at least this long. */
const START_SECONDS = 30;
/** A program is stuck once this many looks in a row have found it waiting for a reply that is not due. */
const STUCK_LOOKS = 4;

export class ProgramClock {
  private readonly limit = new TimeLimit();
  private pid: number | null = null;
  private startedAt: number;
  /** The wall time and the CPU time up to which the program has been charged. */
  private charged = { wallMs: 0, cpuMs: 0 };
  private stuckLooks = 0;

  constructor(
    private readonly clock: () => number,
    private readonly seconds: number,
  ) {
    this.startedAt = clock();
  }

  /** A process that `isReused` has CPU time from earlier runs. */
  start(pid: number, isReused: boolean): void {
    [this.pid, this.startedAt] = [pid, this.clock()];
    this.charged = { wallMs: 0, cpuMs: isReused ? cpuMsOfOne(pid) : 0 };
  }

  /** Leaves out time that was not the program's. */
  excuse(ms: number): void {
    this.startedAt += ms;
  }

  /** Gives the limit in seconds that the program has passed, or null. `lastHeard` is when it last asked. */
  limitPassed(lastHeard: number): number | null {
    const { pid, seconds, charged } = this;
    const wallMs = this.clock() - this.startedAt;
    if (pid === null) {
      const allowed = Math.max(START_SECONDS, WAITING_FACTOR * seconds);
      return wallMs > 1000 * allowed ? allowed : null;
    }
    if (wallMs <= 1000 * seconds) return null;
    // Only Linux tells us another process's CPU time. Elsewhere the wall clock must serve.
    if (process.platform !== "linux") return seconds;
    const cpuMs = Math.max(charged.cpuMs, cpuMsOf(pid));
    // No more time would help a program that waits for us while we wait for it.
    const isSilent = this.clock() - lastHeard > 1000 * seconds;
    this.stuckLooks = isSilent && cpuMs === charged.cpuMs && awaitsInput(pid) ? this.stuckLooks + 1 : 0;
    if (this.stuckLooks >= STUCK_LOOKS) return seconds;
    this.charged = { wallMs, cpuMs };
    const tick = { wallMs: wallMs - charged.wallMs, cpuMs: cpuMs - charged.cpuMs, isBusy: () => isBusy(pid) };
    return this.limit.charge(tick, seconds);
  }
}
