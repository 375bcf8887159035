// Reads the memory use and activity of a process and its descendants from Linux's /proc. On other systems
// they appear idle and use no memory.
import { readdirSync, readFileSync } from "node:fs";

export const residentBytes = (pid: number): number =>
  treeOf(pid).reduce((sum, one) => sum + ownResidentBytes(one), 0);

/** The memory of one process, without its descendants. */
export const ownResidentBytes = (pid: number): number =>
  1024 * Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);

/** Whether any of their threads is computing, and not waiting. */
export const isBusy = (pid: number): boolean =>
  treeOf(pid)
    .flatMap(threadsOf)
    .some((thread) => /^State:\s*R/m.test(readProc(`${thread}/status`)));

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
