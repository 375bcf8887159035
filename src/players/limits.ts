// Enforces the time and memory limits on code that runs in this process.

import type { Script } from "node:vm";
import type { ActiveAdversary } from "../game/active-adversary.js";
import { Breakdown } from "../game/breakdown.js";
import { bitsOf, sideWorkMeter } from "../game/size.js";
import { type Limits, MIB, memoryFault, timeoutFault } from "./job.js";

const CHECK_EVERY = 1024;
/** Long numbers make each step slow, so they bring the next check forward. */
const CHECK_EVERY_BITS = 2 ** 18;
/** Processor time and memory each take a system call to read. */
const CHECK_AT_MOST_EVERY_MS = 5;
/**
 * Reading the clock takes as long as a built-in adversary's reply, so only one reply in this many is timed.
 */
const TIME_EVERY = 61;

/** The time in milliseconds. It avoids `performance`, whose loading would add 2 ms to every start. */
export const now = (): number => process.uptime() * 1000;

/** Checks the time and memory limits as the adversary replies. That is enough, since a built-in is always asking. */
export function underClock(adversary: ActiveAdversary, limits: Limits): ActiveAdversary {
  const period = adversary.untrusted ? 1 : TIME_EVERY;
  const lap = stopwatch();
  let [algorithmMs, adversaryMs] = [0, 0];
  let [replies, bits] = [0, 0];
  let heapAtStart: number | undefined;
  let nextCheck = 0;

  const checkLimits = (): void => {
    bits = 0;
    if (now() < nextCheck) return;
    nextCheck = now() + CHECK_AT_MOST_EVERY_MS;
    const { wallMs, processorMs } = lap();
    // A built-in never waits, so charge it at most the processor time. A pause by Ctrl-Z is then free.
    algorithmMs += Math.max(0, Math.min(wallMs - adversaryMs, processorMs));
    adversaryMs = 0;
    if (algorithmMs > limits.timeout * 1000) {
      throw new Breakdown({ kind: "built-in-too-slow", seconds: limits.timeout });
    }
    const { heapUsed } = process.memoryUsage();
    heapAtStart ??= heapUsed;
    if (heapUsed - heapAtStart > limits.memory * MIB) throw new Breakdown(memoryFault(limits));
  };
  const timed: ActiveAdversary["reply"] = (state, position) => {
    if (++replies % CHECK_EVERY === 0 || bits > CHECK_EVERY_BITS) checkLimits();
    const started = replies % period === 0 ? now() : null;
    const result = adversary.reply(state, position);
    if (started !== null) adversaryMs += (now() - started) * period;
    bits += bitsOf({ index: position, value: result[0] });
    return result;
  };
  return { ...adversary, reply: timed };
}

/** Ends a run once its numbers have cost too much work. That is counted in bits, so no clock is read. */
export function underWorkLimit(adversary: ActiveAdversary): ActiveAdversary {
  const isOutgrown = sideWorkMeter();
  const metered: ActiveAdversary["reply"] = (state, position) => {
    const result = adversary.reply(state, position);
    if (!isOutgrown({ index: position, value: result[0] })) return result;
    throw new Breakdown({ kind: "numbers-too-long" }, "");
  };
  return { ...adversary, reply: metered };
}

/** Each call gives the time since the one before. */
function stopwatch(): () => { wallMs: number; processorMs: number } {
  let [started, used] = [now(), process.cpuUsage()];
  return () => {
    const [wallMs, { user, system }] = [now() - started, process.cpuUsage(used)];
    [started, used] = [now(), process.cpuUsage()];
    return { wallMs, processorMs: (user + system) / 1000 };
  };
}

const LONGEST_VM_TIMEOUT_MS = 2 ** 31;
let caller: { readonly script: Script; readonly context: { call?: () => unknown } } | undefined;

/**
 * Calls a user's function in this process, and stops it at the time limit. The call goes through a `vm`
 * script, because a script's timeout can interrupt synchronous code.
 */
export function interruptible<Result>(call: () => Result, limits: Limits): Result {
  const vm = process.getBuiltinModule("node:vm");
  caller ??= { script: new vm.Script("call()"), context: vm.createContext() };
  caller.context.call = call;
  try {
    const timeout = Math.min(Math.ceil(limits.timeout * 1000), LONGEST_VM_TIMEOUT_MS);
    return caller.script.runInContext(caller.context, { timeout });
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new Breakdown(timeoutFault(limits), "");
  }
}
