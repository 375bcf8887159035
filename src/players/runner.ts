// The runner carries out runs. Built-ins and functions run in this process. Users' files run in the host, a
// child process that is kept alive between runs.

import { Breakdown } from "../game/breakdown.js";
import type { Settings } from "../game/types.js";
import type { Options } from "../options/options.js";
import { DEFAULTS } from "../options/settings.js";
import { receivedError } from "../support/messages/errors.js";
import { causeOf, type Fault } from "../support/messages/faults.js";
import type { Host, HostResponse } from "./host/host.js";
import type { Request } from "./host/messages.js";
import {
  type Bundle,
  type Description,
  EMPTY_RECORD,
  type Job,
  type Limits,
  type RunOptions,
  type RunRecord,
  type TimedRun,
  UNSUPERVISED,
} from "./job.js";
import { adversaryKind } from "./kinds/adversary-kinds.js";
import { algorithmKind } from "./kinds/algorithm-kinds.js";
import type { PlayerKind } from "./kinds/kind.js";
import type { LoadedAdversary, LoadedAlgorithm } from "./players.js";
import { batchPace, runUnsupervised, startAdversary } from "./run-job.js";
import type { Task } from "./tasks.js";

export interface RunnerOptions extends Pick<Options, "timeout" | "memory"> {
  /** Runs built-ins in the host too, so that this process stays free to draw the screen and handle Ctrl-C. */
  readonly isolateAll?: boolean;
}

/** One run of a batch. */
export interface RunOrder extends RunOptions {
  readonly adversary: LoadedAdversary;
  readonly settings: Settings;
  /** A time limit in seconds for this run, if it should be shorter than the runner's. */
  readonly timeout?: number;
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

  /**
   * Carries out one run. A player that breaks down gives a fault; a setting that it cannot take throws a
   * UsageError.
   */
  async run(
    algorithm: LoadedAlgorithm,
    adversary: LoadedAdversary,
    settings: Settings,
    options: RunOptions = {},
  ): Promise<RunRecord> {
    return (await this.runAll(algorithm, [{ adversary, settings, ...options }]))[0]!;
  }

  /**
   * Carries out these runs in order, with a single message to the host. The batch stops early at its first
   * breakdown, or once it has taken long, so that the caller can react. At least one run is always returned.
   */
  async runAll(algorithm: LoadedAlgorithm, orders: readonly RunOrder[]): Promise<TimedRun[]> {
    const { adversary: first } = orders[0]!;
    const broken = first.broken ?? algorithm.broken;
    if (broken) return [{ ...EMPTY_RECORD, queries: [], answer: null, ...broken }];
    const { code } = algorithm;
    const jobs = orders.map(({ adversary, timeout = this.limits.timeout, ...rest }) => ({
      algorithm: code,
      adversary: adversary.code,
      limits: { ...this.limits, timeout: Math.min(timeout, this.limits.timeout) },
      // V8 is many times slower to add properties after a spread, and a check makes thousands of jobs.
      ...rest,
    }));
    const runs = await this.play(jobs);
    const { isBuiltIn, program } = algorithmKind(code);
    if (isBuiltIn || (program === null && !runs.some(({ drewRandom }) => drewRandom))) return runs;
    const { confirmed } = await import("./confirm/confirm.js");
    return confirmed(jobs, runs, async (job) => (await this.play([job]))[0]!);
  }

  /** Carries out a batch of jobs that share one algorithm. */
  private async play(jobs: readonly Job[]): Promise<TimedRun[]> {
    const algorithm = algorithmKind(jobs[0]!.algorithm);
    const runs = this.isolates([algorithm, ...jobs.map(({ adversary }) => adversaryKind(adversary))])
      ? (await this.callAll(jobs.map((job) => ({ op: "run", job })))).map(resultOf)
      : await runInThisProcess(jobs);
    for (const [at, run] of runs.entries()) {
      if (run.fault === null) continue;
      const blamed = causeOf(run.fault) === "adversary" ? adversaryKind(jobs[at]!.adversary) : algorithm;
      runs[at] = { ...run, fault: await withUsersLine(run.fault, blamed) };
    }
    return runs;
  }

  /** Does a task with a fresh copy of the adversary. Throws a Breakdown if the adversary breaks down. */
  async inspect<Input, Result>(
    task: Task<Input, Result>,
    adversary: LoadedAdversary,
    settings: Settings,
    input: Input,
  ): Promise<Result> {
    const { code, broken } = adversary;
    const kind = adversaryKind(code);
    try {
      if (broken) throw new Breakdown(broken.fault, "");
      if (!this.isolates([kind]))
        return task.run(await startAdversary(code, settings, UNSUPERVISED), settings, input);
      const response = await this.call({ op: "task", name: task.name, adversary: code, settings, input });
      const fault = faultOf(response);
      if (fault) throw new Breakdown(fault, fault.stack ?? "");
      return response.value as Result;
    } catch (error) {
      throw error instanceof Breakdown
        ? new Breakdown({ ...(await withUsersLine(error.fault, kind)), role: "adversary" }, "")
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
      fault: await withUsersLine(fault, { bundles: [bundle] }),
      output: response.output.text,
    };
    return { problems: null, about: {}, ...(response.value as Description | null), broken };
  }

  /** Starts the host, if it is not running. Call it early, and it starts while a user's file compiles. */
  async warm(): Promise<Host> {
    const { Host } = await import("./host/host.js");
    if (this.closed) throw new RunnerClosed();
    if (!this.host?.usable) this.host = new Host(this.limits);
    return this.host;
  }

  /** Ends the host and all that it started. Whatever still waits on it gets a RunnerClosed. */
  close(): void {
    this.closed = true;
    this.host?.close();
  }

  /** Whether to use the host. A function cannot be sent there, so it keeps the other player here too. */
  private isolates(kinds: readonly PlayerKind[]): boolean {
    if (kinds.some(({ runsIn }) => runsIn === "caller")) return false;
    return this.isolateAll || kinds.some(({ runsIn }) => runsIn === "host");
  }

  private async call(request: Request): Promise<HostResponse> {
    return (await this.callAll([request]))[0]!;
  }

  private callAll(requests: readonly Request[]): Promise<HostResponse[]> {
    const turn = this.queue.then(async () => {
      const responses = await (await this.warm()).call(requests);
      if (this.closed) throw new RunnerClosed();
      return responses.length > 0 ? responses : (await this.warm()).call(requests.slice(0, 1));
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

async function runInThisProcess(jobs: readonly Job[]): Promise<TimedRun[]> {
  const [runs, isLong] = [[] as TimedRun[], batchPace()];
  let queries = 0;
  for (const job of jobs) {
    const run = await runUnsupervised(job);
    runs.push(run);
    queries += run.queries.length;
    if (run.fault || isLong(queries)) break;
  }
  return runs;
}

function faultOf({ stop }: HostResponse): Fault | null {
  if (stop === null || "kind" in stop) return stop;
  throw receivedError(stop);
}

function resultOf(response: HostResponse): TimedRun {
  const { queries, bound, output } = response;
  const finished: Omit<TimedRun, "queries"> = (response.value as TimedRun | null) ?? {
    ...EMPTY_RECORD,
    answer: null,
    fault: null,
  };
  const fault = faultOf(response) ?? finished.fault;
  return {
    queries,
    bound,
    fault,
    answer: fault ? null : finished.answer,
    drewRandom: finished.drewRandom,
    drewInCall: finished.drewInCall,
    ms: finished.ms,
    trace: finished.trace,
    coverage: finished.coverage,
    output: finished.output + output.text,
    notes: [...finished.notes, ...output.notes],
  };
}

/** Adds the user's file and line to a fault, if it came from their JavaScript or TypeScript. */
async function withUsersLine(fault: Fault, { bundles }: Pick<PlayerKind, "bundles">): Promise<Fault> {
  if (bundles === null) return { ...fault, stack: undefined };
  const { locate } = await import("./module/source-place.js");
  return locate(fault, bundles);
}
