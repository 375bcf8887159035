import { readdirSync, readFileSync } from "node:fs";

/** Bytes that a process and its descendants hold. Only Linux tells, through /proc; elsewhere this is 0. */
export function residentBytes(pid: number): number {
  try {
    const kibibytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0;
    // Linux lists a child under the thread that started it.
    const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) => childrenOf(pid, thread));
    return children.reduce((sum, child) => sum + residentBytes(child), Number(kibibytes) * 1024);
  } catch {
    return 0;
  }
}

function childrenOf(pid: number, thread: string): number[] {
  try {
    return readFileSync(`/proc/${pid}/task/${thread}/children`, "latin1")
      .split(" ")
      .filter(Boolean)
      .map(Number);
  } catch {
    return [];
  }
}
