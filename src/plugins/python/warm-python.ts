// Controls runner.py, a Python interpreter that stays running between plays and forks once for each play.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import { constants } from "node:os";
// The host cancels the global timers after each play.
import { clearTimeout, setTimeout } from "node:timers";
import { killGroup } from "../kill-group.js";
import { readFrom, writerTo } from "../program/pipes.js";
import type { Program } from "../program/program.js";
import { baseEnvironment } from "../program/protocol.js";
import type { Listener, Running } from "../program/start-process.js";
import { killFamily, newMark, withMark } from "../strays.js";

const IDLE_MS = 3000;
const idle = new Map<string, WarmPython>();

export function startFork(program: Program, listener: Listener): Running {
  const { id } = program.python!;
  const warm = idle.get(id) ?? new WarmPython(program);
  idle.delete(id);
  return warm.run(listener);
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
  /** How many of stdout and stderr have shown the end of this play. */
  private pipesEnded = 0;
  private timer: NodeJS.Timeout | undefined;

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
    // An idle interpreter must not keep this process alive. During a play, the play's own timer does that.
    for (const handle of [child, child.stdin as Socket, stdout, child.stderr as Socket]) handle.unref();
  }

  run(listener: Listener): Running {
    clearTimeout(this.timer);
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
    // Keep the interpreter for the next play only if its input is still open and no other one is idle.
    if (!listener || !this.child.stdin.writable || idle.has(this.id)) {
      this.close();
      return;
    }
    this.write("\0");
    idle.set(this.id, this);
    this.timer = setTimeout(() => this.close(), IDLE_MS).unref();
  }

  private takeListener(): Listener | null {
    const { listener } = this;
    this.listener = null;
    return listener;
  }

  private close(): void {
    if (idle.get(this.id) === this) idle.delete(this.id);
    clearTimeout(this.timer);
    killFamily(this.child, this.strayMark);
    killGroup(this.fork);
    // A fork that has not yet reported its id cannot be killed, but it exits when its input ends.
    this.child.stdin.destroy();
    this.child.kill("SIGTERM");
  }
}

/** Splits a stream into its text and the numbers of its "MARK number" lines, wherever the chunks are cut. */
export function splitAtMarks(
  mark: string,
  onText: (text: string) => void,
  onMark: (number: number) => void,
): (chunk: string) => void {
  let held = "";
  return (chunk) => {
    let rest = held + chunk;
    held = "";
    while (rest !== "") {
      const whole = rest.indexOf(mark);
      const at = whole >= 0 ? whole : rest.lastIndexOf(mark[0]!);
      if (at < 0 || (whole < 0 && !mark.startsWith(rest.slice(at)))) return onText(rest);
      if (at > 0) onText(rest.slice(0, at));
      const end = rest.indexOf("\n", at);
      if (end < 0) {
        held = rest.slice(at);
        return;
      }
      onMark(Number(rest.slice(at + mark.length, end)));
      rest = rest.slice(end + 1);
    }
  };
}
