// Runs a compiler, or another tool that prepares a program, and leaves nothing of it behind.

import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompileError } from "../../support/messages/errors.js";
import type { Exit } from "../../support/messages/wording.js";
import { awakeClock } from "../processes/awake-clock.js";
import { killGroup, OWN_GROUP } from "../processes/kill.js";
import type { Loading } from "./program.js";
import { baseEnvironment } from "./protocol.js";

export interface ToolResult {
  readonly exit: Exit;
  readonly stdout: string;
  readonly stderr: string;
}

const MOST_KEPT = 1_000_000;
const POLL_MS = 100;
const running = new Set<number | undefined>();
let scratch: string | undefined;
let listening = false;

/**
 * Gives null if the tool cannot be started. `source` is the user's file, for the message at the time limit.
 */
export function runTool(
  [command, ...args]: readonly string[],
  source: string,
  { seconds, stillWanted }: Loading,
  { cwd, env }: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<ToolResult | null> {
  return new Promise((resolve, reject) => {
    const child = spawn(command!, args, {
      ...OWN_GROUP,
      cwd,
      env: { ...baseEnvironment(), ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    running.add(child.pid);
    updateListeners();
    const said = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text: string) => {
        if (said[name].length < MOST_KEPT) said[name] += text;
      });
    }
    const giveUp = (reason: unknown): void => {
      reject(reason);
      killGroup(child.pid);
      for (const pipe of child.stdio) pipe?.destroy();
    };
    const clock = awakeClock();
    const deadline = clock() + seconds * 1000;
    const poll = setInterval(() => {
      if (clock() < deadline) stillWanted?.().catch(giveUp);
      else giveUp(new CompileError({ kind: "compile-timeout", file: source, seconds }));
    }, POLL_MS);
    child.on("error", () => resolve(null));
    child.on("close", (code, signal) => {
      clearInterval(poll);
      running.delete(child.pid);
      updateListeners();
      resolve({ exit: { code, signal }, ...said });
    });
  });
}

/** A new folder that lasts as long as this process. */
export function scratchFolder(): string {
  scratch ??= mkdtempSync(join(tmpdir(), "sumduel-"));
  updateListeners();
  return mkdtempSync(join(scratch, "build-"));
}

function cleanUp(): void {
  for (const pid of running) killGroup(pid);
  if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

function onSignal(signal: NodeJS.Signals): void {
  // If nobody else handles the signal, it ends the process without an exit event, so clean up first.
  process.off(signal, onSignal);
  if (process.listenerCount(signal) > 0) return;
  cleanUp();
  process.kill(process.pid, signal);
}

/**
 * Listens only while there is something to clean up, since a listener makes Ctrl-C wait for the event loop.
 */
function updateListeners(): void {
  const needed = running.size > 0 || scratch !== undefined;
  if (needed === listening) return;
  listening = needed;
  const change = needed ? "on" : "off";
  process[change]("exit", cleanUp);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process[change](signal, onSignal);
}
