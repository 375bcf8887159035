// Arithmetic on long numbers can hold the main thread for a minute with no chance to show progress.
// A second thread then says that the work goes on.
import type { Options } from "../options/options.js";

const LARGE_N = 1n << 64n;
const SMALL_EPSILON = "0.005";
const QUIET_SECONDS = 4;

/** Counts the main thread's progress updates, so that the second thread can tell when they stop. */
let shown: Int32Array | undefined;

// The thread measures processor time, so that waiting for a user's code or being suspended is not counted.
const THREAD = `
const { shown, seconds, erase } = require("node:worker_threads").workerData;
const used = () => process.cpuUsage().user / 1e6;
let [seen, since, wait] = [0, used(), seconds];
setInterval(() => {
  if (Atomics.load(shown, 0) !== seen) [seen, since] = [Atomics.load(shown, 0), used()];
  if (used() - since < wait) return;
  [since, wait] = [used(), Math.min(2 * wait, 30)];
  const line = "Still working after " + Math.round(process.uptime()) + " s. Ctrl-C stops it.\\n";
  require("node:fs").writeSync(2, erase + line);
}, 250);`;

export function noteProgress(): void {
  if (shown) Atomics.add(shown, 0, 1);
}

/** Starting a thread noticeably slows a quick command, so one is started only if the settings may be slow. */
export function mayBeSlow(options: Options): boolean {
  const all = <Value>(one: Value | undefined, several: readonly Value[] = []): Value[] =>
    one === undefined ? [...several] : [one, ...several];
  const { n, maxN, epsilon, ratio, min, max, threshold, series, formula, list } = options;
  return (
    (formula ?? list) !== undefined ||
    all(n ?? maxN, series?.n).some((size) => size > LARGE_N) ||
    all(epsilon, series?.epsilon).some((value) => value.lt(SMALL_EPSILON) || value.den > LARGE_N) ||
    [...all(ratio, series?.ratio), min, max, threshold].some(
      (value) => value && (value.num > LARGE_N || value.den > LARGE_N),
    )
  );
}

/** Starts the thread that prints "Still working". It runs until the process exits, and never delays that. */
export function startHeartbeat(): void {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  shown = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { shown, seconds: QUIET_SECONDS, erase: process.stderr.isTTY ? "\r\x1b[K" : "" };
  // If stderr has closed, there is nobody to tell.
  new Worker(THREAD, { eval: true, workerData }).on("error", () => {}).unref();
}
