// Time for limits. Whoever holds this clock reads it many times a second, so a long gap means that the process
// was suspended, as by Ctrl-Z, or blocked on one that was. That time is nobody's.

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
