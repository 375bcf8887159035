// The host: a child process that runs users' code, with the adversary beside it so that a query is a call.
// Whatever it cannot survive, it reports before it dies; the host then starts another.

import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { UsageError } from "../../base/errors.js";
import { Breakdown, describeValue, thrownBy } from "../../game/breakdown.js";
import type { PlayRecord } from "../job.js";
import { MIB, type Monitor, Turn } from "../job.js";
import { runJob } from "../run-job.js";
import { startAdversary } from "../start-adversary.js";
import type { Task } from "../tasks.js";
import { captureOutput } from "./capture-output.js";
import type { Request } from "./messages.js";
import { encodeEvent, encodeQuery, type HostEvent, revive } from "./messages.js";
import { type HostSetup, Shared, Slot } from "./shared.js";
import { trackTimers } from "./timers.js";

const SENT_SINGLY = 2_000;

export function serve(setup: HostSetup, findTask: TaskFinder): void {
  const shared = new Shared();
  const { slots } = shared;
  const baseline = process.memoryUsage.rss();
  const workerData = { ...setup, baseline, memory: shared.memory };
  new Worker(createRequire(import.meta.url).resolve("#watchdog"), {
    workerData,
    stdout: true,
    stderr: true,
  }).unref();

  const send = (event: HostEvent): void => shared.send(encodeEvent(event));
  const flushOutput = captureOutput((text) => shared.append(encodeEvent({ type: "output", text })));
  const stop = (error: Breakdown | UsageError): void => {
    const refusal = { message: error.message, name: error.name };
    send({ type: "stop", reason: error instanceof Breakdown ? error.fault : refusal });
  };
  let singly = 0;
  const monitor: Monitor = {
    hand(turn) {
      const before = slots[Slot.turn] as Turn;
      slots[Slot.turn] = turn;
      slots[Slot.handovers]!++;
      return before;
    },
    onQuery: (query) => (singly-- > 0 ? shared.send(encodeQuery(query)) : shared.append(encodeQuery(query))),
    onStop: stop,
    onBound: (bound) => shared.append(encodeEvent({ type: "bound", bound })),
    onProgram(pid) {
      slots[Slot.program] = pid;
      send({ type: "program", pid });
    },
  };

  let busy = false;
  guardExits(
    () => (slots[Slot.turn] === Turn.adversary ? "adversary" : "algorithm"),
    (reason) => {
      // What the user's code does after it has answered is no concern of the next run.
      if (!busy) return;
      flushOutput();
      stop(reason);
      shared.endAll();
    },
  );
  process.on("disconnect", () => shared.endAll());

  const cancelTimers = trackTimers();
  const globals = new Set(Object.keys(globalThis));
  const waiting = (): number =>
    process.getActiveResourcesInfo().filter((kind) => !/Pipe|Process|Close/.test(kind)).length;
  process.on("message", async (request: Request) => {
    busy = true;
    singly = request.op === "run" && request.job.careful ? SENT_SINGLY : 0;
    slots[Slot.job]!++;
    // With nothing else to wait for, a promise that can never settle shows at once as an empty event loop.
    process.channel?.unref();
    const waitingBefore = waiting();
    let value: unknown = null;
    try {
      value = await perform(revive(request), monitor, findTask);
      if (request.op === "run") value = { ...(value as PlayRecord), queries: [] };
    } catch (error) {
      stop(error instanceof UsageError ? error : thrownBy("algorithm", error));
    }
    busy = false;
    cancelTimers();
    process.channel?.ref();
    flushOutput();
    for (const key of Object.keys(globalThis)) if (!globals.has(key)) Reflect.deleteProperty(globalThis, key);
    const bloated = process.memoryUsage.rss() - baseline > (setup.limits.memory * MIB) / 2;
    send({ type: "done", value, spent: bloated || waiting() > waitingBefore });
  });
}

/** Turns each way in which a user's code can end the process into a reason. */
function guardExits(player: () => "algorithm" | "adversary", die: (reason: Breakdown) => void): void {
  const blame = (cause: "crash" | "timeout", words: string): Breakdown =>
    new Breakdown(
      player() === "adversary" ? "adversary" : cause,
      `The ${player()} ${words}`,
      undefined,
      cause === "timeout",
    );
  const instead =
    (name: string) =>
    (...args: unknown[]): never => {
      const reason = blame(
        "crash",
        `called process.${name}(${args.map(describeValue).join(", ")}). It must return its result instead.`,
      );
      die(reason);
      throw reason;
    };
  process.exit = instead("exit");
  process.abort = instead("abort");
  process.on("uncaughtException", (error) => die(thrownBy(player(), error)));
  process.on("unhandledRejection", (error) => die(thrownBy(player(), error)));
  process.on("beforeExit", () =>
    die(blame("timeout", "waits on a promise that never settles: nothing is left that could resolve it.")),
  );
}

type TaskFinder = (name: string) => Promise<Task<never, unknown>>;

/** Carries out a request in this process. Throws a Breakdown or a UsageError where it cannot. */
async function perform(request: Request, monitor: Monitor, findTask: TaskFinder): Promise<unknown> {
  if (request.op === "run") return runJob(request.job, monitor);
  if (request.op === "task") {
    const task = await findTask(request.name);
    const adversary = await startAdversary(request.adversary, request.settings, monitor);
    return task.run(adversary, request.settings, request.input as never);
  }
  const { evaluate } = await import("../module/evaluate.js");
  const before = monitor.hand(Turn[request.player]);
  try {
    return (await evaluate(request.bundle)).description;
  } catch (error) {
    throw error instanceof UsageError ? error : thrownBy(request.player, error);
  } finally {
    monitor.hand(before);
  }
}
