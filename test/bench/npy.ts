// `sum` on a large .npy file against a small one. Both are written in full, and both are in the page cache.
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { endianness, tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, type Row, timeProcesses } from "./measure.js";
import { npyHeader } from "./npy-header.js";

const ENTRIES_A_MIB = 2 ** 17;

/** Writes x(i) = i as doubles. */
function write(path: string, mebibytes: number): string {
  writeFileSync(path, npyHeader(endianness() === "LE" ? "<f8" : ">f8", `(${mebibytes * ENTRIES_A_MIB},)`));
  const chunk = new Float64Array(ENTRIES_A_MIB);
  for (let written = 0; written < mebibytes; written++) {
    for (let at = 0; at < chunk.length; at++) chunk[at] = written * ENTRIES_A_MIB + at + 1;
    appendFileSync(path, new Uint8Array(chunk.buffer), { flush: written === mebibytes - 1 });
  }
  return path;
}

export const npy: Row = {
  name: "npy",
  run() {
    const folder = mkdtempSync(join(tmpdir(), "sumduel-bench-"));
    // While a listener is there, Ctrl-C fails the timed process and the folder is still removed.
    process.once("SIGINT", () => process.exit(130));
    try {
      const sum = (mebibytes: number) => [CLI, "sum", write(join(folder, `${mebibytes}.npy`), mebibytes)];
      const [measured, base] = timeProcesses(21, sum(1024), sum(1));
      return [
        { work: "sum on a 1 GB .npy", baseline: "a 1 MB one", unit: "ms", measured, base, atMost: 1.5 },
      ];
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  },
};
