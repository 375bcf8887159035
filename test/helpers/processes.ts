import { execFileSync } from "node:child_process";
import { expect, vi } from "vitest";
import { needs } from "./tools.js";

const PATIENCE = { timeout: 60_000, interval: 25 };

export const eventually = (check) => vi.waitFor(check, PATIENCE);

/** A process that has ended but has not been reaped counts as gone. */
function isRunning(pid) {
  try {
    return !execFileSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).startsWith("Z");
  } catch (error) {
    if (error.code === "ENOENT") throw error;
    return false;
  }
}

export function expectGone(pids) {
  needs("ps");
  return eventually(() => expect(pids.filter(isRunning)).toEqual([]));
}
