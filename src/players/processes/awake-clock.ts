// A clock for time limits. Callers read it many times a second, so a long gap means that this process was
// suspended (as by Ctrl-Z) or was waiting on a suspended one. Such a gap is not counted in full.

const LONGEST_GAP_MS = 250;

/** Gives the milliseconds since it was made. */
export function awakeClock(): () => number {
  let [last, awake] = [performance.now(), 0];
  return () => {
    const now = performance.now();
    awake += Math.min(now - last, LONGEST_GAP_MS);
    last = now;
    return awake;
  };
}
