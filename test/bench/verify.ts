// `verify` from the command line, the Verify screen's first result, and a step in the game tree.
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { CLI, median, type Row, runNode, timeProcesses } from "./measure.js";
import { inOwnProcess, open } from "./terminal.js";

const SETTINGS = [
  { vs: "blocks", n: "100" },
  { vs: "polygon", n: "100" },
  { vs: "region", n: "100" },
  { vs: "negative", n: "16" },
];
const [ENTER, ESCAPE, LEFT] = ["\r", "\x1b", "\x1b[D"];

async function timeScreens(options: object): Promise<{ first: number; steps: number[] }> {
  const { stdin, ended, shows } = await open({ algorithm: "fu", options }, "play");
  async function timed(key: string, wanted: string): Promise<number> {
    await delay(200);
    const [frame, start] = [shows(wanted), performance.now()];
    stdin.write(key);
    await frame;
    return performance.now() - start;
  }
  await shows("0 queries");
  await timed(ESCAPE, "What to do");
  const first = await timed("V", "Each run");
  const known = " takes ";
  await timed("t", known);
  const steps: number[] = [];
  for (let round = 0; round < 3; round++) {
    steps.push(await timed(ENTER, known), await timed("u", known));
    await timed(LEFT, known);
  }
  stdin.write("q");
  await ended;
  return { first, steps };
}

const SELF = fileURLToPath(import.meta.url);

export const verify: Row = {
  name: "verify",
  run() {
    const runs = SETTINGS.map((_, at): Awaited<ReturnType<typeof timeScreens>> => inOwnProcess(SELF, at));
    const [proof] = timeProcesses(3, [CLI, ..."verify polygon --n 1e6 --d 1.01".split(" ")]);
    const limit = { baseline: "a set limit", unit: "ms", atMost: 1 };
    return [
      { ...limit, work: "every built-in", measured: runNode([CLI, "verify"]).ms, base: 16_600 },
      { ...limit, work: "the proof of 501", measured: proof!, base: 3000 },
      {
        ...limit,
        work: "first result on screen, median",
        measured: median(runs.map(({ first }) => first)),
        base: 300,
      },
      {
        ...limit,
        work: "a step in the tree, median",
        measured: median(runs.flatMap(({ steps }) => steps)),
        base: 16,
      },
    ];
  },
};

if (process.argv[1] === SELF)
  console.log(JSON.stringify(await timeScreens(SETTINGS[Number(process.argv[2])]!)));
