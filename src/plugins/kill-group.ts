import { spawnSync } from "node:child_process";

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
