import type { Fault } from "../game/types.js";
import type { Limits } from "./job.js";

export const timeoutFault = ({ timeout }: Limits): Fault => ({
  cause: "timeout",
  message: `The algorithm was still running after ${timeout} s. Look for an endless loop, try a smaller --n, or raise --timeout.`,
});

export const memoryFault = ({ memory }: Limits): Fault => ({
  cause: "memory",
  message: `The algorithm used more than ${memory} MiB of memory. Look for something that grows with n or without end, or raise --memory.`,
});

/** Seconds for a single call to an adversary. Its time is not the algorithm's, but it must end too. */
export const adversaryTimeout = ({ timeout }: Limits): number => Math.max(timeout, 5);

export const MIB = 2 ** 20;
