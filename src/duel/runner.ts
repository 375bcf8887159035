// Where runs take place: in this process for our own code and for functions, else in a warm host process.

import { USAGE_ERRORS, UsageError } from "../base/errors.js";
import type { Fault, Settings } from "../core/types.js";
import { Breakdown } from "../game/breakdown.js";
import type { Options } from "../options/options.js";
import { DEFAULTS } from "../options/settings.js";
import type { Host, HostResponse } from "../plugins/host/host.js";
import type { Request } from "../plugins/host/messages.js";
import type { AdversaryCode, AlgorithmCode, Bundle, Limits, PlayRecord, RunOptions } from "../plugins/job.js";
import { type Description, UNSUPERVISED } from "../plugins/job.js";
import { NOTHING_MORE, runJob } from "../plugins/run-job.js";
import { startAdversary } from "../plugins/start-adversary.js";
import type { Task } from "../plugins/tasks.js";
import type { LoadedAdversary, LoadedAlgorithm } from "./players.js";

export interface RunnerOptions extends Pick<Options, "timeout" | "memory"> {
  /** Run built-ins in the host too, so that this process stays free to draw and to hear Ctrl-C. */
  readonly isolateAll?: boolean;
}

/** Thrown to whoever still waits on a runner that has been closed. */
export class RunnerClosed extends Error {}

export class Runner {
  readonly limits: Limits;
  private readonly isolateAll: boolean;
  private host: Host | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor({
    timeout = DEFAULTS.timeout,
    memory = DEFAULTS.memory,
    isolateAll = false,
  }: RunnerOptions = {}) {
    this.limits = { timeout, memory: Math.min(memory, 2 ** 30) };
    this.isolateAll = isolateAll;
  }

  /** One run. A player that breaks down gives a fault; a setting that it cannot take throws a UsageError. */
  async run(
    algorithm: LoadedAlgorithm,
    adversary: LoadedAdversary,
    settings: Settings,
    options: RunOptions = {},
  ): Promise<PlayRecord> {
    const broken = adversary.broken ?? algorithm.broken;
    if (broken) return { ...NOTHING_MORE, queries: [], answer: null, ...broken };
    const job = {
      algorithm: algorithm.code,
      adversary: adversary.code,
      settings,
      limits: this.limits,
      ...options,
    };
    const codes = [algorithm.code, adversary.code];
    const result = this.isolates(codes)
      ? resultOf(await this.call({ op: "run", job }))
      : await runJob(job, UNSUPERVISED);
    if (result.fault === null) return result;
    const blamed = result.fault.cause === "adversary" ? adversary.code : algorithm.code;
    return { ...result, fault: await placed(result.fault, blamed) };
  }

  /** Does a task with a fresh copy of the adversary. Throws a Breakdown if the adversary breaks down. */
  async inspect<Input, Result>(
    task: Task<Input, Result>,
    adversary: LoadedAdversary,
    settings: Settings,
    input: Input,
  ): Promise<Result> {
    const { code, broken } = adversary;
    try {
      if (broken) throw new Breakdown("adversary", broken.fault.message, "");
      if (!this.isolates([code]))
        return task.run(await startAdversary(code, settings, UNSUPERVISED), settings, input);
      const response = await this.call({ op: "task", name: task.name, adversary: code, settings, input });
      const fault = faultOf(response);
      if (fault) throw new Breakdown("adversary", fault.message, fault.stack ?? "");
      return response.value as Result;
    } catch (error) {
      throw error instanceof Breakdown
        ? new Breakdown("adversary", (await placed(error.fault, code)).message, "")
        : error;
    }
  }

  /** Evaluates a module once, to learn what it says of itself or that its top level breaks down. */
  async describe(
    bundle: Bundle,
    player: "algorithm" | "adversary",
  ): Promise<Description & Pick<LoadedAlgorithm, "broken">> {
    const response = await this.call({ op: "describe", bundle, player });
    const fault = faultOf(response);
    const broken = fault && {
      fault: await placed(fault, { kind: "module", bundle }),
      output: response.output.text,
    };
    return { problems: null, about: {}, ...(response.value as Description | null), broken };
  }

  /** Starts the host, if it is not running. Call it early, and it starts while a plug-in compiles. */
  async warm(): Promise<Host> {
    const { Host } = await import("../plugins/host/host.js");
    if (this.closed) throw new RunnerClosed();
    if (!this.host?.usable) this.host = new Host(this.limits);
    return this.host;
  }

  /** Ends the host and all that it started. Whatever still waits on it gets an RunnerClosed. */
  close(): void {
    this.closed = true;
    this.host?.close();
  }

  /** A function cannot be sent to another process, so it keeps the other player here too. */
  private isolates(codes: readonly (AlgorithmCode | AdversaryCode)[]): boolean {
    if (codes.some(({ kind }) => kind === "function")) return false;
    return this.isolateAll || codes.some(({ kind }) => kind === "module" || kind === "program");
  }

  private call(request: Request): Promise<HostResponse> {
    const turn = this.queue.then(async () => {
      const response = await (await this.warm()).call(request);
      if (this.closed) throw new RunnerClosed();
      return response;
    });
    this.queue = turn.catch(() => {});
    return turn;
  }
}

/** Runs `work` with a runner, and leaves no process behind. */
export async function withRunner<Result>(
  options: RunnerOptions,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const runner = new Runner(options);
  try {
    return await work(runner);
  } finally {
    runner.close();
  }
}

function faultOf({ stop }: HostResponse): Fault | null {
  if (stop === null || "cause" in stop) return stop;
  throw new (USAGE_ERRORS[stop.name] ?? UsageError)(stop.message);
}

function resultOf(response: HostResponse): PlayRecord {
  const { queries, bound, output } = response;
  const finished = (response.value as PlayRecord | null) ?? { ...NOTHING_MORE, answer: null, fault: null };
  const fault = faultOf(response) ?? finished.fault;
  return {
    queries,
    bound,
    fault,
    answer: fault ? null : finished.answer,
    drewRandom: finished.drewRandom,
    output: finished.output + output.text,
    notes: [...finished.notes, ...output.notes],
  };
}

/** Adds the user's file and line, where the blame lies with code of theirs that we can see into. */
async function placed(fault: Fault, code: AlgorithmCode | AdversaryCode): Promise<Fault> {
  if (code.kind !== "module" && code.kind !== "function")
    return { cause: fault.cause, message: fault.message };
  const { locate } = await import("../plugins/locate.js");
  return locate(fault, code.kind === "module" ? [code.bundle] : []);
}
