// Controls runner.py, a Python interpreter that stays running between runs and forks once for each run.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import { constants } from "node:os";
import { now } from "../limits.js";
import { killFamily, killGroup, newMark, withMark } from "../processes/kill.js";
import { readFrom, writerTo } from "../processes/pipes.js";
import { splitAtMarks, WarmPool } from "../processes/warm-pool.js";
import type { Program } from "../program/program.js";
import { baseEnvironment } from "../program/protocol.js";
import type { Listener, Running } from "../program/start-process.js";

const pool = new WarmPool<WarmPython>();

export function startFork(program: Program, listener: Listener): Running {
  return (pool.take(program.python!.id) ?? new WarmPython(program)).begin(listener);
}

class WarmPython {
  private readonly mark = randomUUID();
  private readonly strayMark = newMark();
  private readonly id: string;
  /** It stays in our process group, so whatever ends the host ends it too. Each fork has its own group. */
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly write: (text: string) => void;
  private listener: Listener | null = null;
  /** The process id of the current fork, or 0 if there is none. */
  private fork = 0;
  /** How many of stdout and stderr have shown the end of this run. */
  private pipesEnded = 0;
  private readonly spawnedAt = now();
  /** How long the interpreter took to start and to import the libraries. */
  private startMs: number | undefined;

  constructor({ command, args, python }: Program) {
    this.id = python!.id;
    const env = withMark({ ...baseEnvironment(), SUMDUEL_FORK_MARK: this.mark }, this.strayMark);
    this.child = spawn(command, args!, { env });
    const { child } = this;
    this.write = writerTo(child.stdin);
    const mark = `\0${this.mark}`;
    const onStdout = splitAtMarks(
      mark,
      (text) => this.fork && this.listener?.stdout(text),
      (number) => (this.fork === 0 ? this.forked(number) : this.pipeEnded(number)),
    );
    const onStderr = splitAtMarks(
      mark,
      (text) => this.listener?.stderr(text),
      (number) => this.pipeEnded(number),
    );
    const stdout = readFrom(child.stdout, onStdout);
    child.stderr.setEncoding("utf8").on("data", onStderr);
    child.on("error", (error) => this.listener?.failed(error));
    child.on("exit", () => this.close());
    child.on("close", (code, signal) => this.takeListener()?.ended({ code, signal }));
    // An idle interpreter must not keep this process alive. During a run, the run's own timer does that.
    for (const handle of [child, child.stdin as Socket, stdout, child.stderr as Socket]) handle.unref();
  }

  begin(listener: Listener): Running {
    this.listener = listener;
    if (this.fork) queueMicrotask(() => listener.started(this.fork));
    return {
      write: this.write,
      closeInput: () => this.child.stdin.end(),
      kill: () => (this.fork ? killGroup(this.fork) : this.close()),
      abandon: () => {
        this.close();
        for (const pipe of this.child.stdio) pipe?.destroy();
      },
      askForStack: () => {
        try {
          if (this.fork) process.kill(this.fork, "SIGUSR2");
        } catch {
          // It has gone already.
        }
      },
    };
  }

  private forked(pid: number): void {
    this.fork = pid;
    this.startMs ??= now() - this.spawnedAt;
    this.listener?.started(pid);
  }

  private pipeEnded(status: number): void {
    if (++this.pipesEnded < 2) return;
    const listener = this.takeListener();
    const signal = Object.entries(constants.signals).find(([, number]) => number === -status)?.[0];
    listener?.ended(
      status < 0 ? { code: null, signal: signal ?? `signal ${-status}` } : { code: status, signal: null },
    );
    [this.fork, this.pipesEnded] = [0, 0];
    if (listener && this.child.stdin.writable) {
      this.write("\0");
      pool.keep(this.id, this, this.startMs);
    } else this.close();
  }

  private takeListener(): Listener | null {
    const { listener } = this;
    this.listener = null;
    return listener;
  }

  close(): void {
    pool.forget(this.id, this);
    killFamily(this.child, this.strayMark);
    killGroup(this.fork);
    // A fork that has not yet reported its id cannot be killed, but it exits when its input ends.
    this.child.stdin.destroy();
    this.child.kill("SIGTERM");
  }
}
