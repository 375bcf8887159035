/**
 * Tracks the timers that code sets, and returns a function that cancels them. Correct code can leave one
 * pending, as with `Promise.race`. It must not fire in the next play or force a restart of the host.
 */
export function trackTimers(): () => void {
  const timers = new Set<NodeJS.Timeout>();
  const tracking = <Start extends (...args: never[]) => unknown>(start: Start): Start =>
    new Proxy(start, {
      apply(target, self, args) {
        const timer = Reflect.apply(target, self, args) as NodeJS.Timeout;
        timers.add(timer);
        return timer;
      },
    });
  globalThis.setTimeout = tracking(setTimeout);
  globalThis.setInterval = tracking(setInterval);
  return () => {
    for (const timer of timers) clearTimeout(timer);
    timers.clear();
  };
}
