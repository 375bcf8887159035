// The interface to a program's process, which is new, a fork of a running Python, or a running JVM.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import type { Exit } from "../../support/messages/wording.js";
import { killFamily, killTree, newMark, OWN_GROUP, withMark } from "../processes/kill.js";
import { readFrom, writerTo } from "../processes/pipes.js";
import type { Program } from "./program.js";

/** None of these is called before the function that starts the process has returned. */
export interface Listener {
  /** It leads the process group `pid`, and may now be written to. */
  started(pid: number): void;
  stdout(text: string): void;
  stderr(text: string): void;
  failed(error: Error): void;
  /** The process has exited, and all of its output has been delivered. */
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
  /** Lets this process exit while the program still runs. */
  unref?(): void;
}

export function startProcess(
  { command, args }: Program,
  env: NodeJS.ProcessEnv,
  listener: Listener,
): Running {
  const mark = newMark();
  const options = { ...OWN_GROUP, env: withMark(env, mark) };
  const child = args ? spawn(command, args, options) : spawn(command, { ...options, shell: true });
  queueMicrotask(() => listener.started(child.pid ?? 0));
  const stdout = readFrom(child.stdout, listener.stdout);
  child.stderr.setEncoding("utf8").on("data", listener.stderr);
  child.on("exit", () => killFamily(child, mark)).on("error", listener.failed);
  child.on("close", (code, signal) => listener.ended({ code, signal }));
  return {
    write: writerTo(child.stdin),
    closeInput: () => child.stdin.end(),
    kill: () => killTree(child),
    abandon() {
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    },
    unref() {
      for (const handle of [child, child.stdin as Socket, stdout, child.stderr as Socket]) handle.unref();
    },
  };
}
