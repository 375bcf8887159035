// A time limit counts CPU time, with a longer limit on the wall clock behind it.
import { expect, it } from "vitest";
import { TimeLimit } from "../../../src/players/processes/time-limit.js";
import { folder, sumduelJson } from "../../helpers/cli.js";

it.each([
  ["computes alone", 100, true, [1.1, 1]],
  ["computes in four threads", 400, true, [1.1, 1]],
  ["gets a twentieth of a processor", 5, true, [20.1, 1]],
  ["sleeps", 0, false, [5.1, 5]],
])("stops a player that %s", (_, cpuMs, isBusy, expected) => {
  const limit = new TimeLimit();
  let [ticks, passed] = [0, null as number | null];
  for (; passed === null; ticks++) passed = limit.charge({ wallMs: 100, cpuMs, isBusy: () => isBusy }, 1);
  expect([ticks / 10, passed]).toEqual(expected);
});

const SLEEPERS = {
  "a.js": (seconds) =>
    `export default async (list) => { await new Promise((wake) => setTimeout(wake, ${seconds} * 1000)); return list.query(1); }`,
  "a.py": (seconds) => `import time\ndef f(a):\n    time.sleep(${seconds})\n    return a[0]`,
};

it.runIf(process.platform === "linux").each(Object.entries(SLEEPERS))(
  "lets %s sleep past the limit, but not for ever",
  async (name, sleeper) => {
    const duel = async (seconds) =>
      (await sumduelJson(`duel ${name} --n 1 --timeout 0.3`, { cwd: folder({ [name]: sleeper(seconds) }) }))
        .json;
    const [brief, endless] = await Promise.all([duel(0.5), duel(600)]);
    expect(brief.verdict).toBe("survived");
    expect(endless.message).toContain("still running after 1.5 s");
  },
);
