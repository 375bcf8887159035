// A stray is a process that a user's code started and that left its process group, as `setsid` does. Killing the
// group misses it. On Linux we find it in /proc in two ways, and both find only descendants: it is still below its
// leader in the tree of processes, or it has inherited the leader's mark, which is a variable in the environment.
import type { ChildProcess } from "node:child_process";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readlinkSync } from "node:fs";
import { readProc, statOf, treeOf } from "./process-tree.js";

const VARIABLE = "SUMDUEL_RUN";
/** Up to this many new process ids are tried one by one, which is quicker than listing every process. */
const FEW = 64;
/** A chain of processes that each start another could otherwise keep us here for ever. */
const MOST_ROUNDS = 50;
const EXEC_WAIT_MS = 100;

/** It is read once, before any code of the user's can change the environment. */
const ownMark = process.env[VARIABLE] ?? "";

/** A mark that no other process has. It extends our own, so whoever ends our strays ends the new leader's too. */
export const newMark = (): string => `${ownMark}${process.pid}.${process.hrtime.bigint()}/`;

export const withMark = (env: NodeJS.ProcessEnv, mark: string): NodeJS.ProcessEnv => ({
  ...env,
  [VARIABLE]: mark,
});

/** Ends a child, its group if it leads one, and the processes that are still below it. */
export function killTree({ pid, exitCode, signalCode }: ChildProcess): void {
  // Once a process has exited, its id may go to a stranger, so we must not look below it.
  if (pid && exitCode === null && signalCode === null) killFound(pid, () => treeOf(pid));
  killGroup(pid);
}

/** As `killTree`, and also ends the strays whose parents have gone. The child was started with this mark. */
export function killFamily(child: ChildProcess, mark: string): void {
  const { pid } = child;
  killTree(child);
  if (pid) killFound(pid, () => marked(mark, pid));
}

/** Ends this process, which must be a host, and all that it started. `program` leads its program's group. */
export function killOwnFamily(program: number | undefined): void {
  const { pid } = process;
  if (ownMark !== "") killFound(pid, () => [...treeOf(pid), ...marked(ownMark, pid)]);
  killGroup(program);
  killGroup(pid);
}

/**
 * Ends the strays of code that ran in this host, since `lastPid()` gave `since`. A warm interpreter is spared,
 * because its mark is longer than ours.
 */
export function killOwnStrays(since: number): void {
  if (ownMark !== "") killFound(process.pid, () => marked(`${ownMark}\0`, since));
}

/** The id that Linux gave out last, or 0 if it does not say. */
export const lastPid = (): number => Number(readProc("sys/kernel/ns_last_pid"));

/** Kills what `find` gives, apart from one group. It looks again, since a process may fork while we look. */
function killFound(sparedGroup: number, find: () => number[]): void {
  if (!isProcOurs()) return;
  const killed = new Set<number>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = find().filter((pid) => !killed.has(pid) && isOutside(sparedGroup, pid));
    if (found.length === 0) return;
    for (const pid of found.flatMap(treeOf)) {
      killed.add(pid);
      killGroup(pid);
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has gone already.
      }
    }
  }
}

/** In some sandboxes /proc numbers the processes differently, and its ids would name strangers. */
function isProcOurs(): boolean {
  try {
    return process.platform === "linux" && readlinkSync("/proc/self") === String(process.pid);
  } catch {
    return false;
  }
}

const isOutside = (group: number, pid: number): boolean => pid !== group && groupOf(pid) !== group;

/** The processes whose mark begins with this text. Those that began before the id `since` may be left out. */
const marked = (text: string, since: number): number[] =>
  startedAfter(since).filter((pid) => `\0${environmentOf(pid)}`.includes(`\0${VARIABLE}=${text}`));

function startedAfter(since: number): number[] {
  const count = lastPid() - since;
  if (since === 0 || count < 0 || count > FEW)
    return readdirSync("/proc").map(Number).filter(Number.isInteger);
  return Array.from({ length: count }, (_, at) => since + 1 + at).filter((pid) => existsSync(`/proc/${pid}`));
}

/** A process shows no environment while it is in the middle of `exec`, so we wait for that to end. */
function environmentOf(pid: number): string {
  const environment = readProc(`${pid}/environ`);
  if (environment !== "") return environment;
  for (let waited = 0; waited < EXEC_WAIT_MS && isInExec(pid); waited++)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  return readProc(`${pid}/environ`);
}

function isInExec(pid: number): boolean {
  const field = statOf(pid);
  const [memorySize, startOfCode] = [field(23), field(26)];
  return memorySize > 0 && startOfCode === 0;
}

const groupOf = (pid: number): number => statOf(pid)(5);

/** Starts a child as the leader of its own group. On Windows that would open a console, and is not needed. */
export const OWN_GROUP = { detached: process.platform !== "win32", windowsHide: true } as const;

/** Ends a process that was started with OWN_GROUP, and all that it started. */
export function killGroup(pid: number | undefined): void {
  if (!pid) return;
  try {
    if (OWN_GROUP.detached) process.kill(-pid, "SIGKILL");
    else spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
  } catch {
    // It has gone already.
  }
}
