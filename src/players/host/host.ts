// The parent's side of the host process. It guards against mistakes, not malice: the host has the user's
// rights.
import { type ChildProcess, spawn } from "node:child_process";
import { createRequire } from "node:module";
import type { Readable } from "node:stream";
import { getHeapStatistics } from "node:v8";
import type { Query } from "../../game/types.js";
import type { SentError } from "../../support/messages/errors.js";
import { causeOf, type Fault } from "../../support/messages/faults.js";
import type { Exit } from "../../support/messages/wording.js";
import { type Limits, MIB, memoryFault } from "../job.js";
import { killFamily, killGroup, newMark, OWN_GROUP, withMark } from "../processes/kill.js";
import { Output } from "../processes/output.js";
import { decodeLine, type HostEvent, type Request } from "./messages.js";
import { type HostSetup, JOURNAL_FD } from "./shared.js";

/** All that came of one request, even if the host died over it. */
export interface HostResponse {
  /** Null if the request did not run to its end. */
  value: unknown;
  stop: Fault | SentError | null;
  bound: bigint | null;
  readonly queries: Query[];
  readonly output: Output;
}

/** How long to wait before killing the host, if the user's code catches the error that should stop it. */
const GRACE_MS = 1000;
/** Room for the host's own heap. */
const HOST_MIB = 96;
/**
 * Below this memory limit V8 is given a heap size, or garbage could exceed the limit before it is collected.
 */
const ROOMY_MIB = 1024;

/** One host process, which is reused from request to request. It takes one batch at a time. */
export class Host {
  /** False once the host has died or been told to. */
  usable = true;
  private readonly child: ChildProcess;
  private readonly mark = newMark();
  private program = 0;
  private current: {
    response: HostResponse;
    readonly finished: HostResponse[];
    readonly alone: boolean;
    resolve(responses: HostResponse[]): void;
    grace?: NodeJS.Timeout;
  } | null = null;

  constructor(private readonly limits: Limits) {
    const setup: HostSetup = { limits, parent: process.pid };
    const host = createRequire(import.meta.url).resolve("#host");
    // Any V8 flag disables Node's code cache and slows the start, so the heap size is set only if needed.
    const heap = limits.memory + HOST_MIB;
    const tooSmall = heap * MIB > getHeapStatistics().heap_size_limit;
    const flags = [
      "--no-warnings",
      ...(tooSmall || limits.memory < ROOMY_MIB ? [`--max-old-space-size=${heap}`] : []),
    ];
    this.child = spawn(process.execPath, [...flags, host, JSON.stringify(setup)], {
      ...OWN_GROUP,
      env: withMark(process.env, this.mark),
      stdio: ["ignore", "pipe", "pipe", "pipe", "ipc"],
      serialization: "advanced",
    });
    // Only writes that bypass process.stdout arrive here, such as V8's message on a fatal error.
    for (const pipe of [this.child.stdout, this.child.stderr]) {
      pipe?.setEncoding("utf8").on("data", (text: string) => this.current?.response.output.add(text));
    }
    let pending = "";
    (this.child.stdio[JOURNAL_FD] as Readable).setEncoding("latin1").on("data", (chunk: string) => {
      const lines = chunk.split("\n");
      lines[0] = pending + lines[0];
      pending = lines.pop()!;
      for (const line of lines) this.hear(decodeLine(line));
    });
    this.child.on("error", this.close).on("exit", this.close);
    this.child.on("close", (code, signal) => this.died({ code, signal }));
    process.on("exit", this.close);
  }

  /**
   * Sends a batch and returns the responses, which may stop short of its end. A lone request always gets one.
   */
  call(requests: readonly Request[]): Promise<HostResponse[]> {
    return new Promise((resolve) => {
      this.current = { response: blankResponse(), finished: [], alone: requests.length === 1, resolve };
      this.child.send(requests);
    });
  }

  readonly close = (): void => {
    if (!this.usable) return;
    this.usable = false;
    process.off("exit", this.close);
    killFamily(this.child, this.mark);
    killGroup(this.program);
    // A process that left the group could hold the pipes open for ever.
    setTimeout(() => {
      for (const pipe of this.child.stdio) pipe?.destroy();
    }, GRACE_MS).unref();
  };

  private hear(event: HostEvent | Query): void {
    if (this.current === null) return;
    const { response } = this.current;
    if (!("type" in event)) {
      if (response.stop === null) response.queries.push(event);
      return;
    }
    switch (event.type) {
      case "output":
        response.output.add(event.text);
        return;
      case "bound":
        response.bound = event.bound;
        return;
      case "program":
        this.program = event.pid;
        return;
      case "stop":
        response.stop ??= event.reason;
        this.current.grace ??= setTimeout(this.close, GRACE_MS);
        return;
      case "stack":
        if (response.stop && "kind" in response.stop)
          response.stop = { stack: event.stack, ...response.stop };
        return;
      case "done":
        response.value = event.value;
        // If the watchdog stopped the run, it is about to kill the host, even though the run finished.
        if (event.spent || (response.stop && (isFatal(response.stop) || !event.last))) this.close();
        if (event.spoilt) this.current.finished.length = 0;
        if (event.last || response.stop) this.settle(!event.spoilt);
        else {
          this.current.finished.push(response);
          this.current.response = blankResponse();
        }
    }
  }

  private died(exit: Exit): void {
    if (this.current === null) return;
    const { response } = this.current;
    if (
      response.stop === null &&
      /heap out of memory|Fatal JavaScript (invalid|out of memory)/.test(response.output.text)
    ) {
      response.stop = memoryFault(this.limits);
      response.output.cutFrom(/\s*(<--- Last few GCs|FATAL ERROR|#\n# Fatal)/);
    }
    // A host that dies suddenly loses its unsent reports, so we cannot tell which request killed it.
    if (response.stop === null && !this.current.alone) {
      this.settle(false);
      return;
    }
    response.stop ??= {
      kind: "process-ended",
      exit,
    };
    this.settle();
  }

  private settle(withCurrent = true): void {
    const { response, finished, resolve, grace } = this.current!;
    clearTimeout(grace);
    this.current = null;
    resolve(withCurrent ? [...finished, response] : finished);
  }
}

const blankResponse = (): HostResponse => ({
  value: null,
  stop: null,
  bound: null,
  queries: [],
  output: new Output(),
});

const isFatal = (stop: Fault | SentError): boolean =>
  "kind" in stop && ["timeout", "memory", "adversary"].includes(causeOf(stop));
