import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { auditCertificate } from "../../../src/certificate/audit.js";
import { certify } from "../../../src/duel/certify.js";
import { codeAt } from "../../../src/duel/views/code.js";
import { readOptions } from "../../../src/options/options.js";
import { Runner } from "../../../src/players/runner.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { Coach } from "../../../src/ui/seat/coach.js";
import { finish, reply, startSeat, undo } from "../../../src/ui/seat/seat-game.js";
import { folder } from "../../helpers/cli.js";
import { needs } from "../../helpers/tools.js";

const table = {
  runner: new Runner({ isolateAll: true }),
  coach: new Coach(),
  signal: new AbortController().signal,
};
afterAll(() => {
  table.runner.close();
  table.coach.close();
});

const start = (algorithm, options = {}, on = table) =>
  startSeat(on, { algorithm, options: readOptions("play", { n: 8, ...options }) });
const file = (name, code) => join(folder({ [name]: code }), name);

async function replyAll(seat, valueAt) {
  while (seat.asked) seat = await reply(seat, Exact.from(valueAt(seat.asked.position)));
  return seat;
}

function judged({ verdictScene: { duel } }) {
  expect(auditCertificate(certify(duel)).stands).toBe(true);
  return duel;
}

test("Python that takes an array asks with its line, and loses by stopping early", async () => {
  needs("python3");
  const seat = await start(
    file("ends.py", "def total(values):\n    first = values[0]\n    return 4 * (first + values[-1])\n"),
  );
  const second = await reply(seat, Exact.from(1));
  expect([second.asked.position, codeAt(second.view, second.asked.run.queries, 2).line]).toEqual([8n, 3]);
  expect(judged(await reply(second, Exact.from(9))).verdict).toBe("forced");
  expect(undo(second)).toBe(seat);
});

test("a randomised algorithm flips the same coins after each reply", async () => {
  const seat = await replyAll(await start("uniform-sample", { n: 1000 }), (position) => position);
  expect(seat.varies).toBe(false);
  expect(judged(seat)).toMatchObject({ randomized: true, verdict: "forced", queries: seat.replies });
});

test("an algorithm that does not repeat itself is judged on a run that fits the replies", async () => {
  const counter = file("runs.txt", "");
  const code = `import { appendFileSync, statSync } from "node:fs";
    export default (list) => {
      appendFileSync(${JSON.stringify(counter)}, ".");
      const first = 1 + (statSync(${JSON.stringify(counter)}).size % 3);
      return list.query(first) + list.query(8);
    };`;
  const seat = await replyAll(await start(file("drifts.js", code)), (position) => position);
  expect(seat.varies).toBe(true);
  expect(seat.replies).toEqual(expect.arrayContaining(judged(seat).queries));
});

test("a crash or a hang ends the game only if the person's own replies cause it", async () => {
  const code = `export default (list) => {
    const top = list.query(8);
    if (top === 0) throw new Error("empty");
    if (top === 3) for (;;);
    return list.query(1);
  };`;
  const runner = new Runner({ isolateAll: true, timeout: 1 });
  try {
    const seat = await start(file("frail.js", code), {}, { ...table, runner });
    const after = (value) => reply(seat, Exact.from(value));
    expect((await after(5)).asked.position).toBe(1n);
    expect(certify(judged(await after(0))).cause).toBe("crash");
    expect(certify(judged(await after(3))).cause).toBe("timeout");
  } finally {
    runner.close();
  }
});

test("a reply outside the promise is refused", async () => {
  const seat = await reply(await start("bracket", { ratio: 4 }), Exact.from(100));
  await expect(reply(seat, Exact.from(10))).rejects.toThrow(/further apart than --ratio 4/);
  await expect(reply(seat, Exact.from(-1))).rejects.toThrow(/is negative/);
});

test.each([
  ["optimal", {}, 6],
  ["ladder-region", { n: "1e9" }, 8],
  ["fu", { n: "1e6" }, 64],
  ["scan", { n: 6000 }, 6000],
])("a built-in finishes against %s, and forces at least par", async (algorithm, options, par) => {
  const first = await start(algorithm, options);
  const duel = judged(await finish(first));
  expect(duel.verdict).toBe("survived");
  expect(duel.queries.length).toBeGreaterThanOrEqual(par);
});

test("with one query less than par, the best algorithm loses", async () => {
  const duel = judged(await finish(await start("optimal", { budget: "bound-1" })));
  expect([duel.verdict, duel.queries.length]).toEqual(["forced", 5]);
});
