// Controls Runner.java, a JVM that stays running between runs and loads the program afresh for each.
import { randomUUID } from "node:crypto";
import { clearTimeout, setTimeout } from "node:timers";
import { MIB } from "../job.js";
import { ownResidentBytes } from "../processes/process-tree.js";
import { splitAtMarks, WarmPool } from "../processes/warm-pool.js";
import type { Program } from "../program/program.js";
import { baseEnvironment } from "../program/protocol.js";
import { type Listener, type Running, startProcess } from "../program/start-process.js";

// The host cancels the global timers after each run.

/** How long a run that is told to stop gets to do so, before its JVM is killed. */
const STOP_MS = 250;
/** One of these bytes closes each run's input. Input.java reads them. */
const [END, STOP] = ["\x00", "\x01"];

const pool = new WarmPool<WarmJava>();

export function startInWarmJava(
  program: Program,
  variables: Record<string, string>,
  listener: Listener,
): Running {
  const key = program.warmJvm!.args.join(" ");
  return (pool.take(key) ?? new WarmJava(program, key)).begin(variables, listener);
}

interface Run {
  readonly listener: Listener;
  isInputOpen: boolean;
  /** How many of stdout and stderr have shown the end of this run. */
  pipesEnded: number;
}

class WarmJava {
  private readonly jvm: Running;
  private readonly mostGrowth: number;
  private pid = 0;
  /** Its memory once it had started, or null until then. */
  private bytesAtStart: number | null = null;
  private isKilled = false;
  private run: Run | null = null;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    { command, warmJvm }: Program,
    private readonly key: string,
  ) {
    this.mostGrowth = warmJvm!.mostGrowth * MIB;
    const mark = randomUUID();
    this.jvm = startProcess({ command, args: [...warmJvm!.args, mark] }, baseEnvironment(), {
      started: (pid) => {
        this.pid = pid;
      },
      stdout: splitAtMarks(
        `\0${mark}`,
        (text) => this.run?.listener.stdout(text),
        (status) => (this.bytesAtStart === null ? this.ready() : this.pipeEnded(status)),
      ),
      stderr: splitAtMarks(
        `\0${mark}`,
        (text) => this.run?.listener.stderr(text),
        (status) => this.pipeEnded(status),
      ),
      failed: (error) => this.run?.listener.failed(error),
      ended: (exit) => {
        this.forget();
        this.takeRun()?.listener.ended(exit);
      },
    });
    // An idle JVM must not keep this process alive. It exits when we do, since its input then ends.
    this.jvm.unref?.();
  }

  begin(variables: Record<string, string>, listener: Listener): Running {
    const run = { listener, isInputOpen: true, pipesEnded: 0 };
    this.run = run;
    const request = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
    this.jvm.write(`${request.join(" ")}\n`);
    if (this.bytesAtStart !== null) queueMicrotask(() => listener.started(this.pid));
    return {
      write: (text) => run.isInputOpen && this.jvm.write(text),
      closeInput: () => this.closeInput(run, END),
      kill: () => this.run === run && this.stop(run),
      abandon: () => {
        this.close();
        this.jvm.abandon();
      },
    };
  }

  private ready(): void {
    this.bytesAtStart = ownResidentBytes(this.pid);
    this.run?.listener.started(this.pid);
  }

  private closeInput(run: Run, last: string): void {
    if (run.isInputOpen) this.jvm.write(last);
    run.isInputOpen = false;
  }

  /** Most programs are about to end or to read when they are stopped, so the JVM can usually be kept. */
  private stop(run: Run): void {
    if (run.isInputOpen && this.isReusable()) {
      this.closeInput(run, STOP);
      this.timer = setTimeout(() => this.close(), STOP_MS).unref();
    } else this.close();
  }

  private isReusable(): boolean {
    const { isKilled, bytesAtStart, pid } = this;
    return !isKilled && bytesAtStart !== null && ownResidentBytes(pid) - bytesAtStart < this.mostGrowth;
  }

  private pipeEnded(code: number): void {
    if (!this.run || ++this.run.pipesEnded < 2) return;
    const run = this.takeRun()!;
    clearTimeout(this.timer);
    this.closeInput(run, END);
    if (this.isReusable()) pool.keep(this.key, this);
    else this.close();
    run.listener.ended({ code, signal: null });
  }

  private takeRun(): Run | null {
    const { run } = this;
    this.run = null;
    return run;
  }

  private forget(): void {
    pool.forget(this.key, this);
    clearTimeout(this.timer);
  }

  close(): void {
    this.forget();
    this.isKilled = true;
    this.jvm.kill();
  }
}
