// Reads the memory use and activity of a process and its descendants from Linux's /proc. On other systems
// they appear idle and use no memory.
import { readdirSync, readFileSync } from "node:fs";

export const residentBytes = (pid: number): number =>
  treeOf(pid).reduce((sum, one) => sum + ownResidentBytes(one), 0);

/** The memory of one process, without its descendants. */
export const ownResidentBytes = (pid: number): number =>
  1024 * Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);

/** Whether a thread is computing, or is kept from it only by the lack of a free processor. */
export const isThreadBusy = (thread: string): boolean => /^State:\s*R/m.test(readProc(`${thread}/status`));

export const isBusy = (pid: number): boolean => treeOf(pid).flatMap(threadsOf).some(isThreadBusy);

/** The number of the system call `read`, followed by the descriptor of stdin. */
const READING_STDIN = process.arch === "x64" ? "0 0x0 " : "63 0x0 ";

/** Whether one of their threads waits for its input, and none computes. */
export const awaitsInput = (pid: number): boolean =>
  treeOf(pid)
    .flatMap(threadsOf)
    .some((thread) => readProc(`${thread}/syscall`).startsWith(READING_STDIN)) && !isBusy(pid);

/** Linux reports CPU time in ticks of this length. */
const TICK_MS = 10;

/** The CPU time of one process, with that of its children that have ended. */
export function cpuMsOfOne(pid: number): number {
  const field = statOf(pid);
  return TICK_MS * (field(14) + field(15) + field(16) + field(17)) || 0;
}

export const cpuMsOf = (pid: number): number => treeOf(pid).reduce((sum, one) => sum + cpuMsOfOne(one), 0);

/** Gives the fields by their numbers in proc(5). The second is a name in brackets, which may hold spaces. */
export function statOf(pid: number): (field: number) => number {
  const stat = readProc(`${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return (field) => Number(fields[field - 3]);
}

/** A process and its descendants. */
export function treeOf(pid: number): number[] {
  // Linux lists a child under the thread that started it.
  const children = threadsOf(pid).flatMap((thread) =>
    readProc(`${thread}/children`).split(" ").filter(Boolean),
  );
  return [pid, ...children.map(Number).flatMap(treeOf)];
}

function threadsOf(pid: number): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`).map((thread) => `${pid}/task/${thread}`);
  } catch {
    return [];
  }
}

/** Gives no text if the process has gone, or is not ours to read. */
export function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return "";
  }
}
