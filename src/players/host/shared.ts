// The memory that the host's main thread shares with its watchdog: a few counters, and the unsent part of the
// journal. The journal is the stream of lines in which the host reports queries and events to its parent.
import { writeSync } from "node:fs";
import type { Limits } from "../job.js";
import { killOwnFamily } from "../processes/kill.js";

/** The descriptor on which the host reports. Unlike `process.send`, a write to it cannot be left queued. */
export const JOURNAL_FD = 3;

export const Slot = {
  turn: 0,
  handovers: 1,
  job: 2,
  program: 3,
  lock: 4,
  written: 5,
  sent: 6,
  /** This run's time limit in milliseconds, if it is shorter than the host's limit. Otherwise 0. */
  hurry: 7,
} as const;

export interface HostSetup {
  readonly limits: Limits;
  readonly parent: number;
}

const SLOTS = 8;
const CAPACITY = 1 << 16;

export class Shared {
  readonly slots: Int32Array;
  private readonly bytes: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(4 * SLOTS + CAPACITY)) {
    this.slots = new Int32Array(memory, 0, SLOTS);
    this.bytes = Buffer.from(memory, 4 * SLOTS);
  }

  /**
   * Buffers a line, which is 30 times cheaper than sending it. Only the main thread may call this. If that
   * thread hangs, the watchdog sends the buffer.
   */
  append(line: string): void {
    let written = this.slots[Slot.written]!;
    if (written + line.length > CAPACITY) {
      this.locked(() => {
        this.sendPending();
        this.slots[Slot.written] = this.slots[Slot.sent] = 0;
      });
      written = 0;
    }
    if (line.length > CAPACITY) this.send(line);
    else Atomics.store(this.slots, Slot.written, written + this.bytes.write(line, written, "latin1"));
  }

  /** Sends all that was appended, and then this line. */
  send(line = ""): void {
    this.locked(() => {
      this.sendPending();
      this.write(Buffer.from(line, "latin1"));
    });
  }

  /** Ends the host, its program, and whatever either of them started. */
  endAll(): void {
    killOwnFamily(this.slots[Slot.program]);
  }

  private sendPending(): void {
    const written = Atomics.load(this.slots, Slot.written);
    this.write(this.bytes.subarray(this.slots[Slot.sent], written));
    this.slots[Slot.sent] = written;
  }

  private write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      try {
        done += writeSync(JOURNAL_FD, bytes, done);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") this.endAll();
      }
    }
  }

  private locked(work: () => void): void {
    while (Atomics.compareExchange(this.slots, Slot.lock, 0, 1) !== 0)
      Atomics.wait(this.slots, Slot.lock, 1, 1);
    try {
      work();
    } finally {
      // Unlock by assignment and not with Atomics, since after a stack overflow even one more call may fail.
      this.slots[Slot.lock] = 0;
    }
  }
}
