// Ctrl-C, `kill` and a closed terminal all ask a long command to stop and keep what it has finished.

import { closeSync } from "node:fs";
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function closeStreams(): void {
  for (const descriptor of [0, 1, 2]) closeSync(descriptor);
}

/**
 * Calls `stop` at the first such signal, with the exit code that a shell gives for it. We listen until the
 * process ends, since a signal often comes twice, and the second must not cut the saving short.
 */
export function onInterrupt(stop: (exitCode: number) => void): void {
  let stopped = false;
  for (const signal of SIGNALS)
    process.on(signal, () => {
      if (stopped) return;
      stopped = true;
      // As it exits, Node restores the terminal's settings, and aborts if the terminal is gone.
      if (signal === "SIGHUP") process.once("exit", closeStreams);
      stop(128 + constants.signals[signal]);
    });
}
