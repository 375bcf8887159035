// A second thread in the host. It acts when the main thread cannot: it enforces the limits, saves the
// queries so far, and ends everything if the parent has gone. Heap limits alone would miss ArrayBuffers.
import { setFlagsFromString } from "node:v8";
import { workerData } from "node:worker_threads";
import type { Fault } from "../../support/messages/faults.js";
import { adversaryTimeout, MIB, memoryFault, Turn, timeoutFault } from "../job.js";
import { awakeClock } from "../processes/awake-clock.js";
import { isThreadBusy } from "../processes/process-tree.js";
import { ownCpuMs, TimeLimit } from "../processes/time-limit.js";
import { encodeEvent } from "./messages.js";
import { type HostSetup, Shared, Slot } from "./shared.js";

const TICK_MS = 10;
const STACK_WAIT_MS = 300;

const { limits, parent, memory, baseline } = workerData as HostSetup & {
  memory: SharedArrayBuffer;
  baseline: number;
};
const shared = new Shared(memory);
const read = (slot: number): number => Atomics.load(shared.slots, slot);

// Left alone, V8 lets garbage grow to several times the live heap, and all of it would count as used.
setFlagsFromString("--heap-growing-percent=30");

const clock = awakeClock();
let [job, handovers, lastTick, lastCpu] = [0, 0, 0, ownCpuMs()];
let [algorithm, reply] = [new TimeLimit(), new TimeLimit()];
const isMainThreadBusy = (): boolean => isThreadBusy(`${process.pid}/task/${process.pid}`);

function parentLives(): boolean {
  try {
    return process.ppid === parent && process.kill(parent, 0);
  } catch {
    return false;
  }
}

/** Time is charged to whoever has the turn at each tick, so that a query need not read the clock. */
function breach(): Fault | null {
  const [now, cpu, turn] = [clock(), ownCpuMs(), read(Slot.turn)];
  const tick = { wallMs: now - lastTick, cpuMs: cpu - lastCpu, isBusy: isMainThreadBusy };
  const isSameCall = turn === Turn.adversary && handovers === read(Slot.handovers);
  const isSameJob = job === read(Slot.job);
  if (!isSameJob) algorithm = new TimeLimit();
  if (!isSameCall) reply = new TimeLimit();

  const timeout = read(Slot.hurry) / 1000 || limits.timeout;
  const algorithmLimit = isSameJob && turn === Turn.algorithm ? algorithm.charge(tick, timeout) : null;
  const replyLimit = isSameCall ? reply.charge(tick, adversaryTimeout(limits)) : null;
  [job, handovers, lastTick, lastCpu] = [read(Slot.job), read(Slot.handovers), now, cpu];
  if (algorithmLimit !== null) return timeoutFault({ ...limits, timeout: algorithmLimit });
  if (replyLimit !== null) return { kind: "slow-call", seconds: replyLimit };
  if (turn === Turn.nobody || process.memoryUsage.rss() - baseline <= limits.memory * MIB) return null;
  // Blame the adversary only if one of its calls has lasted a whole tick, and so may have used the memory.
  return isSameCall ? { kind: "adversary-over-memory", mib: limits.memory } : memoryFault(limits);
}

/** Pauses the main thread to learn which of the user's lines it is on. */
async function reportStack(): Promise<void> {
  const { Session } = await import("node:inspector");
  const session = new Session();
  const scripts = new Map<string, string>();
  session.connectToMainThread();
  session.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params.url));
  session.on("Debugger.paused", ({ params }) => {
    const frames = params.callFrames.map(
      ({ location: at }) =>
        `  at ${scripts.get(at.scriptId)}:${at.lineNumber + 1}:${(at.columnNumber ?? 0) + 1}`,
    );
    // The paused thread may hold the journal's lock.
    Atomics.store(shared.slots, Slot.lock, 0);
    shared.send(encodeEvent({ type: "stack", stack: frames.slice(0, 50).join("\n") }));
    shared.endAll();
  });
  session.post("Debugger.enable");
  session.post("Debugger.pause");
}

const ticking = setInterval(() => {
  if (!parentLives()) shared.endAll();
  const reason = breach();
  shared.send(reason ? encodeEvent({ type: "stop", reason }) : "");
  // The send blocks both threads while the parent is not reading, so that time is charged to nobody.
  lastTick = clock();
  if (reason === null) return;
  clearInterval(ticking);
  setTimeout(() => shared.endAll(), STACK_WAIT_MS);
  reportStack().catch(() => shared.endAll());
}, TICK_MS);
