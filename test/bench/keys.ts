// How long a key waits for its frame at 80×24, anywhere in a duel of a million queries.
// And how long q waits while that duel is being recorded.

import { once } from "node:events";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { median, type Row } from "./measure.js";
import { inOwnProcess, open } from "./terminal.js";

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

async function timeKeys(choice: (typeof DUELS)[number]): Promise<{ times: number[]; deafest: number }> {
  const { stdin, stdout, ended, shows } = await open(choice);
  await shows("Running the duel");
  // Whenever q came, it would wait at most as long as the event loop was ever held up.
  const held = monitorEventLoopDelay({ resolution: 5 });
  held.enable();
  await shows("of 1,000,000");
  await delay(20);
  held.disable();
  stdin.write("g");
  await shows("paused");
  const times: number[] = [];
  for (const key of KEYS) {
    // The pace of a key that is held down.
    await delay(30);
    const [frame, start] = [once(stdout, "data"), performance.now()];
    stdin.write(key);
    await frame;
    times.push(performance.now() - start);
  }
  stdin.write("q");
  await ended;
  return { times, deafest: held.max / 1e6 };
}

const SELF = fileURLToPath(import.meta.url);

export const keys: Row = {
  name: "keys",
  run() {
    const runs = DUELS.map((_, at): Awaited<ReturnType<typeof timeKeys>> => inOwnProcess(SELF, at));
    const times = runs.flatMap((run) => run.times);
    const allowance = { baseline: "a set limit", unit: "ms", atMost: 1 };
    return [
      { ...allowance, work: "key press to screen, median", measured: median(times), base: 20 },
      { ...allowance, work: "key press to screen, worst", measured: Math.max(...times), base: 50 },
      {
        ...allowance,
        work: "wait to quit, worst",
        measured: Math.max(...runs.map((run) => run.deafest)),
        base: 500,
      },
    ];
  },
};

if (process.argv[1] === SELF) console.log(JSON.stringify(await timeKeys(DUELS[Number(process.argv[2])])));
