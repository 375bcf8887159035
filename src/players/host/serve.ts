// The host is a child process that runs users' code. The adversary runs here too, so a query is a plain
// function call. If the host must die, it first reports why, and the runner then starts another.
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { Breakdown, thrownBy } from "../../game/breakdown.js";
import { errorToSend, UsageError } from "../../support/messages/errors.js";
import type { Role } from "../../support/messages/faults.js";
import { describeValue } from "../../support/plain-text.js";
import { MIB, type Monitor, type RunRecord, Turn } from "../job.js";
import { algorithmKind } from "../kinds/algorithm-kinds.js";
import { killOwnStrays, lastPid } from "../processes/kill.js";
import { Output } from "../processes/output.js";
import { batchPace, runJob, startAdversary } from "../run-job.js";
import type { Task } from "../tasks.js";
import { removeLeftovers, trackTimers, watchBuiltIns } from "./leftovers.js";
import { encodeEvent, encodeQuery, type HostEvent, type Request, revive } from "./messages.js";
import { type HostSetup, Shared, Slot } from "./shared.js";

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
  let [singly, queries, stopped] = [0, 0, false];
  const stop = (error: Breakdown | UsageError): void => {
    stopped = true;

    send({ type: "stop", reason: error instanceof Breakdown ? error.fault : errorToSend(error) });
  };
  const monitor: Monitor = {
    hand(turn) {
      const before = slots[Slot.turn] as Turn;
      slots[Slot.turn] = turn;
      slots[Slot.handovers]!++;
      return before;
    },
    onQuery(query) {
      queries++;
      if (singly-- > 0) shared.send(encodeQuery(query));
      else shared.append(encodeQuery(query));
    },
    onStop: stop,
    onBound(bound) {
      if (bound !== null) shared.append(encodeEvent({ type: "bound", bound }));
    },
    onProgram(pid) {
      slots[Slot.program] = pid;
      send({ type: "program", pid });
    },
  };

  let busy = false;
  let isLoading = false;
  guardExits(
    () => isLoading,
    () => (slots[Slot.turn] === Turn.adversary ? "adversary" : "algorithm"),
    (reason) => {
      // An error that the user's code causes after it has answered must not be blamed on the next run.
      if (!busy) return;
      flushOutput();
      stop(reason);
      shared.endAll();
    },
  );
  process.on("disconnect", () => shared.endAll());

  const cancelTimers = trackTimers();
  // Looking for leftovers takes longer than a short run. So it is done once a batch, until some are found.
  let leavesState = false;
  /** The newest process on the machine when this batch began. */
  let pidBefore = 0;
  const waiting = (): number =>
    process.getActiveResourcesInfo().filter((kind) => !/Pipe|Process|Close/.test(kind)).length;
  const handle = async (request: Request, isFirst: boolean, isLast: () => boolean): Promise<boolean> => {
    [busy, stopped, isLoading] = [true, false, request.op === "describe"];
    const job = request.op === "run" ? request.job : null;
    // A program runs in its own process, so its crash cannot lose the queries that are buffered here.
    singly = job?.careful && algorithmKind(job.algorithm).startsAs === "call" ? SENT_SINGLY : 0;
    slots[Slot.job]!++;
    slots[Slot.hurry] = job && job.limits.timeout < setup.limits.timeout ? job.limits.timeout * 1000 : 0;
    watchBuiltIns();
    const waitingBefore = waiting();
    let value: unknown = null;
    try {
      value = await perform(request, monitor, findTask);
      if (job) value = { ...(value as RunRecord), queries: [] };
    } catch (error) {
      stop(error instanceof UsageError ? error : thrownBy("algorithm", error));
    }
    busy = false;
    cancelTimers();
    flushOutput();
    const leftOpen = waiting() > waitingBefore;
    const last = leftOpen || stopped || isLast();
    if (last) killOwnStrays(pidBefore);
    const hadLeftovers = (last || leavesState) && removeLeftovers();
    const spoilt = hadLeftovers && !leavesState && !isFirst;
    leavesState ||= hadLeftovers;
    const bloated = last && process.memoryUsage.rss() - baseline > (setup.limits.memory * MIB) / 2;
    shared[last ? "send" : "append"](
      encodeEvent({ type: "done", value, spent: leftOpen || bloated, last, spoilt }),
    );
    return last;
  };

  process.on("message", async (requests: Request[]) => {
    const pace = batchPace();
    queries = 0;
    pidBefore = lastPid();
    // Stop the channel from keeping the event loop alive. If the user's promise can never settle, the loop
    // then empties and "beforeExit" reports it at once.
    process.channel?.unref();
    for (const [at, request] of requests.entries()) {
      if (await handle(revived(request), at === 0, () => at === requests.length - 1 || pace(queries))) break;
      // A rejection that this run left unhandled must surface now, and not in the next run.
      await new Promise((resolve) => setImmediate(resolve));
    }
    process.channel?.ref();
  });
}

/** Restores a request's exact numbers. It skips the algorithm, which a batch shares and which holds none. */
function revived(request: Request): Request {
  if (request.op !== "run") return revive(request);
  const { algorithm, ...rest } = request.job;
  return { op: "run", job: { algorithm, ...revive(rest) } };
}

/** Catches each way in which a user's code can end the process, and reports it as a fault. */
function guardExits(isLoading: () => boolean, player: () => Role, die: (reason: Breakdown) => void): void {
  const instead =
    (name: string) =>
    (...args: unknown[]): never => {
      const call = `process.${name}(${args.map(describeValue).join(", ")})`;
      const reason = new Breakdown({
        kind: isLoading() ? "exited-on-load" : "called-exit",
        role: player(),
        call,
      });
      die(reason);
      throw reason;
    };
  process.exit = instead("exit");
  process.abort = instead("abort");
  process.on("uncaughtException", (error) => die(thrownBy(player(), error)));
  process.on("unhandledRejection", (error) => die(thrownBy(player(), error)));
  process.on("beforeExit", () =>
    die(new Breakdown({ kind: "promise-never-settles", role: player(), endless: true })),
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

/** Past this many characters in one request, output is gathered here and only its end is sent. */
const SENT_AT_ONCE = 20_000;

/**
 * Reroutes stdout and stderr, so that output arrives in order with the queries and a flood fills no pipe.
 * Gives a function to call at the end of each request.
 */
function captureOutput(send: (text: string) => void): () => void {
  let [sent, rest] = [0, new Output()];
  const write = (chunk: string | Uint8Array, ...more: unknown[]): boolean => {
    const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
    const now = text.slice(0, Math.max(0, SENT_AT_ONCE - sent));
    sent += now.length;
    if (now !== "") send(now);
    rest.add(text.slice(now.length));
    const done = more.at(-1);
    if (typeof done === "function") done();
    return true;
  };
  process.stdout.write = process.stderr.write = write;
  return () => {
    if (rest.text !== "") send(rest.text);
    [sent, rest] = [0, new Output()];
  };
}
