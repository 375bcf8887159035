// How long a key waits for its frame at 80×24, anywhere in a duel of a million queries.
// The keys go in through Ink's input and the frame is timed as it leaves for the terminal.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { readOptions } from "../../src/options/options.js";
import { median, type Row } from "./measure.js";

const DUELS = [
  { algorithm: "scan", options: { vs: "negative", n: "1e6" } },
  { algorithm: "uniform-sample", options: { vs: "blocks", n: "1e12", budget: "1e6" } },
];
const [RIGHT, LEFT, UP, DOWN, PAGE_UP, PAGE_DOWN, ENTER] = [
  "\x1b[C",
  "\x1b[D",
  "\x1b[A",
  "\x1b[B",
  "\x1b[5~",
  "\x1b[6~",
  "\r",
];
const repeat = (count: number, keys: string[]): string[] => Array.from({ length: count }, () => keys).flat();

/** Each key changes the screen: through the duel by tenths, the verdict, the list of queries, and the lists. */
const KEYS = [
  ...repeat(9, [PAGE_DOWN, RIGHT, LEFT]),
  ...["G", LEFT, LEFT, "z", "z", "g", "G", LEFT, PAGE_UP],
  ...["l", DOWN, PAGE_UP, "G", "g", PAGE_DOWN, ENTER],
  ...["G", DOWN, ENTER, PAGE_DOWN, "G", UP, "g"],
];

async function timeKeys(choice: (typeof DUELS)[number]): Promise<number[]> {
  const { createShell, loadInk } = await import("../../src/ui/open.js");
  const { mount } = await loadInk();
  const { shell, settled } = createShell({
    screen: "watch",
    choice: {
      ...choice,
      options: readOptions("watch", { ...choice.options, timeout: 600 }),
      underBound: false,
    },
  });
  await Promise.race([settled, shell.ended]);
  if (shell.lastDuel?.queries.length !== 1_000_000)
    throw new Error("The duel is not a million queries long.");
  const nothing = (): void => {};
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  const stdout = Object.assign(new PassThrough(), { isTTY: true, columns: 80, rows: 24 }).resume();
  shell.press("g");
  const unmount = mount(shell, { stdin, stdout } as never);
  while (stdin.listenerCount("readable") === 0) await nextTurn();
  const times: number[] = [];
  for (const key of KEYS) {
    await nextTurn();
    const [frame, start] = [once(stdout, "data"), performance.now()];
    stdin.write(key);
    await frame;
    times.push(performance.now() - start);
  }
  unmount();
  shell.quit();
  return times;
}

const SELF = fileURLToPath(import.meta.url);

/** Each duel gets a process of its own, as a user's does, so that no other benchmark's heap is in its way. */
export const keys: Row = {
  name: "keys",
  run() {
    const times = DUELS.flatMap((_, at): number[] =>
      JSON.parse(execFileSync(process.execPath, ["--import", "tsx", SELF, String(at)], { encoding: "utf8" })),
    );
    const allowance = { baseline: "the allowance", unit: "ms", base: 50, atMost: 1 };
    return [
      { ...allowance, work: "key to frame, median", measured: median(times) },
      { ...allowance, work: "key to frame, worst", measured: Math.max(...times) },
    ];
  },
};

if (process.argv[1] === SELF) console.log(JSON.stringify(await timeKeys(DUELS[Number(process.argv[2])])));
