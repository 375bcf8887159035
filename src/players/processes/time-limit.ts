// The rule for time. A player is stopped once it has used the limit in CPU time, so a busy machine costs it nothing.
// Behind that stands a longer limit on the wall clock, for code that waits for ever.

/** The limit on the wall clock is this many times the limit on CPU time. */
export const WAITING_FACTOR = 5;

export function ownCpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** What a player did since it was last charged. */
export interface Tick {
  readonly wallMs: number;
  readonly cpuMs: number;
  /** Whether it is computing, or would be if a processor were free. */
  isBusy(): boolean;
}

/** The time that one run, or one call of an adversary, has used. */
export class TimeLimit {
  private wallMs = 0;
  private cpuMs = 0;
  /** The wall time that it spent in the queue for a processor, or on one, after the limit. */
  private excusedMs = 0;

  /** Gives the limit in seconds that the player has now passed, or null. */
  charge({ wallMs, cpuMs, isBusy }: Tick, seconds: number): number | null {
    this.wallMs += wallMs;
    this.cpuMs += cpuMs;
    // Threads that work side by side, such as a garbage collector's, must not use up the limit early.
    if (this.wallMs <= 1000 * seconds) return null;
    if (this.cpuMs > 1000 * seconds) return seconds;
    if (isBusy()) this.excusedMs += wallMs;
    const longer = Number((WAITING_FACTOR * seconds).toPrecision(12));
    return this.wallMs - this.excusedMs > 1000 * longer ? longer : null;
  }
}
