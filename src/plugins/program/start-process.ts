// A program's process, as a run sees it: a fresh one, or a fork of a warm interpreter.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { writeSync } from "node:fs";
import type { Program } from "../job.js";
import { killGroup, OWN_GROUP } from "../kill-group.js";

export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

/** None of these is called before the function that starts the process has returned. */
export interface Listener {
  /** It leads the process group `pid`, and may now be written to. */
  started(pid: number): void;
  stdout(text: string): void;
  stderr(text: string): void;
  failed(error: Error): void;
  /** It has gone, and all that it printed has been heard. */
  ended(exit: Exit): void;
}

export interface Running {
  write(text: string): void;
  closeInput(): void;
  /** Ends it and all that it started. */
  kill(): void;
  /** Stops listening: a process that left the group could hold the pipes open for ever. */
  abandon(): void;
  /** Makes it print on stderr which line it is on. */
  askForStack?(): void;
}

export function startProcess(
  { command, args }: Program,
  env: NodeJS.ProcessEnv,
  listener: Listener,
): Running {
  const child = args
    ? spawn(command, args, { ...OWN_GROUP, env })
    : spawn(command, { ...OWN_GROUP, env, shell: true });
  const kill = (): void => killGroup(child.pid);
  queueMicrotask(() => listener.started(child.pid ?? 0));
  child.stdout.setEncoding("utf8").on("data", listener.stdout);
  child.stderr.setEncoding("utf8").on("data", listener.stderr);
  child.on("exit", kill).on("error", listener.failed);
  child.on("close", (code, signal) => listener.ended({ code, signal }));
  return {
    write: writerTo(child),
    closeInput: () => child.stdin.end(),
    kill,
    abandon() {
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    },
  };
}

/**
 * Writes to a child's stdin. The stream's bookkeeping costs as much as the referee's work on a query, so a
 * reply goes straight to the descriptor, where Node shows one and nothing is queued ahead of it.
 */
export function writerTo({ stdin }: ChildProcessWithoutNullStreams): (text: string) => void {
  // A program may exit without reading its input.
  stdin.on("error", () => {});
  const fd = (stdin as { _handle?: { fd?: number } })._handle?.fd ?? -1;
  return (text) => {
    if (!stdin.writable) return;
    let written = 0;
    try {
      if (fd >= 0 && stdin.writableLength === 0) written = writeSync(fd, text);
    } catch {
      // The pipe is full or closed, and the stream deals with both.
    }
    if (written < Buffer.byteLength(text)) stdin.write(Buffer.from(text).subarray(written));
  };
}
