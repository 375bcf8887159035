// Where runs take place: in this process for our own code and for functions, else in a warm host process.
import { USAGE_ERRORS, UsageError } from "../base/errors.js";
import type { ExactLike } from "../exact/exact.js";
import { readCount, readNumber } from "../exact/read-number.js";
import { Breakdown } from "../game/breakdown.js";
import type { Fault, Problem, Settings } from "../game/types.js";
import type { Request } from "../plugins/host/messages.js";
import type { AdversaryCode, AlgorithmCode, Bundle, Limits, RunOptions, RunResult } from "../plugins/job.js";
import { UNSUPERVISED } from "../plugins/monitor.js";
import { openOpponent } from "../plugins/open-opponent.js";
import { NOTHING_MORE, runJob } from "../plugins/run-job.js";
import type { Outcome, Sandbox } from "../plugins/sandbox.js";
import type { Task } from "../plugins/tasks.js";
import type { Contender, Rival } from "./players.js";

export const DEFAULT_LIMITS: Limits = { timeout: 10, memory: 1024 };

export interface LimitOptions {
  /** Seconds for one run of the algorithm, not counting the adversary's time. */
  readonly timeout?: ExactLike;
  /** MiB. */
  readonly memory?: ExactLike;
}

export interface ArenaOptions extends LimitOptions {
  /** Run built-ins in the host too, so that this process stays free to draw and to hear Ctrl-C. */
  readonly isolateAll?: boolean;
}

/** Thrown to whoever still waits on an arena that has been closed. */
export class ArenaClosed extends Error {}

export class Arena {
  readonly limits: Limits;
  private readonly isolateAll: boolean;
  private sandbox: Sandbox | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor({
    timeout = DEFAULT_LIMITS.timeout,
    memory = DEFAULT_LIMITS.memory,
    isolateAll = false,
  }: ArenaOptions = {}) {
    const seconds = readNumber("--timeout", timeout, "10 or 0.5").toNumber();
    if (!(seconds > 0 && seconds <= 1e9))
      throw new UsageError("--timeout must be a number of seconds above 0, and at most 1e9.");
    this.limits = { timeout: seconds, memory: Math.min(readCount("--memory", memory, 32), 2 ** 30) };
    this.isolateAll = isolateAll;
  }

  /** One run. A player that breaks down gives a fault; a setting that it cannot take throws a UsageError. */
  async run(
    contender: Contender,
    rival: Rival,
    settings: Settings,
    options: RunOptions = {},
  ): Promise<RunResult> {
    const broken = rival.broken ?? contender.broken;
    if (broken) return { ...NOTHING_MORE, queries: [], answer: null, ...broken };
    const job = {
      algorithm: contender.code,
      adversary: rival.code,
      settings,
      limits: this.limits,
      ...options,
    };
    const codes = [contender.code, rival.code];
    const result = this.isolates(codes)
      ? resultOf(await this.call({ op: "run", job }))
      : await runJob(job, UNSUPERVISED);
    if (result.fault === null) return result;
    const blamed = result.fault.cause === "adversary" ? rival.code : contender.code;
    return { ...result, fault: await placed(result.fault, blamed) };
  }

  /** Does a task with a fresh copy of the adversary. Throws a Breakdown if the adversary breaks down. */
  async inspect<Input, Result>(
    task: Task<Input, Result>,
    rival: Rival,
    settings: Settings,
    input: Input,
  ): Promise<Result> {
    const { code, broken } = rival;
    try {
      if (broken) throw new Breakdown("adversary", broken.fault.message, "");
      if (!this.isolates([code]))
        return task.run(await openOpponent(code, settings, UNSUPERVISED), settings, input);
      const outcome = await this.call({ op: "task", name: task.name, adversary: code, settings, input });
      const fault = faultOf(outcome);
      if (fault) throw new Breakdown("adversary", fault.message, fault.stack ?? "");
      return outcome.value as Result;
    } catch (error) {
      throw error instanceof Breakdown
        ? new Breakdown("adversary", (await placed(error.fault, code)).message, "")
        : error;
    }
  }

  /** Evaluates a module once, to learn its problem or that its top level breaks down. */
  async describe(
    bundle: Bundle,
    player: "algorithm" | "adversary",
  ): Promise<{ problem: Problem | null } & Pick<Contender, "broken">> {
    const outcome = await this.call({ op: "describe", bundle, player });
    const fault = faultOf(outcome);
    const broken = fault && {
      fault: await placed(fault, { kind: "module", bundle }),
      output: outcome.output.text,
    };
    return { problem: outcome.value as Problem | null, broken };
  }

  /** Starts the host, if it is not running. Call it early, and it starts while a plug-in compiles. */
  async warm(): Promise<Sandbox> {
    const { Sandbox } = await import("../plugins/sandbox.js");
    if (this.closed) throw new ArenaClosed();
    if (!this.sandbox?.usable) this.sandbox = new Sandbox(this.limits);
    return this.sandbox;
  }

  /** Ends the host and all that it started. Whatever still waits on it gets an ArenaClosed. */
  close(): void {
    this.closed = true;
    this.sandbox?.close();
  }

  /** A function cannot be sent to another process, so it keeps the other player here too. */
  private isolates(codes: readonly (AlgorithmCode | AdversaryCode)[]): boolean {
    if (codes.some(({ kind }) => kind === "function")) return false;
    return this.isolateAll || codes.some(({ kind }) => kind === "module" || kind === "program");
  }

  private call(request: Request): Promise<Outcome> {
    const turn = this.queue.then(async () => {
      const outcome = await (await this.warm()).call(request);
      if (this.closed) throw new ArenaClosed();
      return outcome;
    });
    this.queue = turn.catch(() => {});
    return turn;
  }
}

/** Runs `work` with an arena, and leaves no process behind. */
export async function withArena<Result>(
  options: ArenaOptions,
  work: (arena: Arena) => Promise<Result>,
): Promise<Result> {
  const arena = new Arena(options);
  try {
    return await work(arena);
  } finally {
    arena.close();
  }
}

function faultOf({ stop }: Outcome): Fault | null {
  if (stop === null || "cause" in stop) return stop;
  throw new (USAGE_ERRORS[stop.name] ?? UsageError)(stop.message);
}

function resultOf(outcome: Outcome): RunResult {
  const { queries, bound, output } = outcome;
  const finished = (outcome.value as RunResult | null) ?? { ...NOTHING_MORE, answer: null, fault: null };
  const fault = faultOf(outcome) ?? finished.fault;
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
