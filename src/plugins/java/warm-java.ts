// Controls Runner.java, a JVM that stays running between plays and loads the program afresh for each.
import { randomUUID } from "node:crypto";
// The host cancels the global timers after each play.
import { clearTimeout, setTimeout } from "node:timers";
import { MIB } from "../job.js";
import { ownResidentBytes } from "../program/process-tree.js";
import type { Program } from "../program/program.js";
import { baseEnvironment } from "../program/protocol.js";
import { type Listener, type Running, startProcess } from "../program/start-process.js";
import { splitAtMarks } from "../python/warm-python.js";

const IDLE_MS = 3000;
/** How long a play that is told to stop gets to do so, before its JVM is killed. */
const STOP_MS = 250;
/** One of these bytes closes each play's input. Input.java reads them. */
const [END, STOP] = ["\x00", "\x01"];

const idle = new Map<string, WarmJava>();

export function startInWarmJava(
  program: Program,
  variables: Record<string, string>,
  listener: Listener,
): Running {
  const key = program.warmJvm!.args.join(" ");
  const warm = idle.get(key) ?? new WarmJava(program, key);
  idle.delete(key);
  return warm.run(variables, listener);
}

interface Play {
  readonly listener: Listener;
  isInputOpen: boolean;
  /** How many of stdout and stderr have shown the end of this play. */
  pipesEnded: number;
}

class WarmJava {
  private readonly jvm: Running;
  private readonly mostGrowth: number;
  private pid = 0;
  /** Its memory once it had started, or null until then. */
  private bytesAtStart: number | null = null;
  private isKilled = false;
  private play: Play | null = null;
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
        (text) => this.play?.listener.stdout(text),
        (status) => (this.bytesAtStart === null ? this.ready() : this.pipeEnded(status)),
      ),
      stderr: splitAtMarks(
        `\0${mark}`,
        (text) => this.play?.listener.stderr(text),
        (status) => this.pipeEnded(status),
      ),
      failed: (error) => this.play?.listener.failed(error),
      ended: (exit) => {
        this.forget();
        this.takePlay()?.listener.ended(exit);
      },
    });
    // An idle JVM must not keep this process alive. It exits when we do, since its input then ends.
    this.jvm.unref?.();
  }

  run(variables: Record<string, string>, listener: Listener): Running {
    clearTimeout(this.timer);
    const play = { listener, isInputOpen: true, pipesEnded: 0 };
    this.play = play;
    const request = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
    this.jvm.write(`${request.join(" ")}\n`);
    if (this.bytesAtStart !== null) queueMicrotask(() => listener.started(this.pid));
    return {
      write: (text) => play.isInputOpen && this.jvm.write(text),
      closeInput: () => this.closeInput(play, END),
      kill: () => this.play === play && this.stop(play),
      abandon: () => {
        this.kill();
        this.jvm.abandon();
      },
    };
  }

  private ready(): void {
    this.bytesAtStart = ownResidentBytes(this.pid);
    this.play?.listener.started(this.pid);
  }

  private closeInput(play: Play, last: string): void {
    if (play.isInputOpen) this.jvm.write(last);
    play.isInputOpen = false;
  }

  /** Most programs are about to end or to read when they are stopped, so the JVM can usually be kept. */
  private stop(play: Play): void {
    if (play.isInputOpen && this.isReusable()) {
      this.closeInput(play, STOP);
      this.timer = setTimeout(() => this.kill(), STOP_MS).unref();
    } else this.kill();
  }

  private isReusable(): boolean {
    const { isKilled, bytesAtStart, pid } = this;
    return !isKilled && bytesAtStart !== null && ownResidentBytes(pid) - bytesAtStart < this.mostGrowth;
  }

  private pipeEnded(code: number): void {
    if (!this.play || ++this.play.pipesEnded < 2) return;
    const play = this.takePlay()!;
    clearTimeout(this.timer);
    this.closeInput(play, END);
    if (this.isReusable() && !idle.has(this.key)) {
      idle.set(this.key, this);
      this.timer = setTimeout(() => this.kill(), IDLE_MS).unref();
    } else this.kill();
    play.listener.ended({ code, signal: null });
  }

  private takePlay(): Play | null {
    const { play } = this;
    this.play = null;
    return play;
  }

  private forget(): void {
    if (idle.get(this.key) === this) idle.delete(this.key);
    clearTimeout(this.timer);
  }

  private kill(): void {
    this.forget();
    this.isKilled = true;
    this.jvm.kill();
  }
}
