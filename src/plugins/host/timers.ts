/**
 * Keeps track of the timers that code sets, and gives a function that cancels them. A time-out that lost a
 * `Promise.race` is ordinary code, and must not fire in the next run or cost a new host.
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
